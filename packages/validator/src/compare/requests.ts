import { IGNORED_HEADERS } from '../http/parameters.ts'
import type { Operation, Parameter, RequestShape } from '../model/operation.ts'
import { parseTemplate } from '../routing/router.ts'
import { compareContent } from './content.ts'
import { comparePresence, difference, type Difference, type Side, within } from './difference.ts'
import { compareParameters } from './parameters.ts'
import type { SchemaComparer } from './schemas.ts'
import { compareSecurity } from './security.ts'

/** A path parameter's name never goes over the wire: its position from the end does. */
function keyed({ path }: Operation, { parameters }: RequestShape): Map<string, Parameter> {
  const names = parseTemplate(path)
    .flatMap((segment) => segment.names)
    .toReversed()
  const keyOf = ({ in: location, name }: Parameter) => {
    if (location === 'path') return names.includes(name) ? `path ${names.indexOf(name)}` : undefined
    if (location === 'header')
      return IGNORED_HEADERS.test(name) ? undefined : `header ${name.toLowerCase()}`
    return location === 'querystring' ? location : `${location} ${name}`
  }
  return new Map(parameters.flatMap((one) => (keyOf(one) ? [[keyOf(one)!, one] as const] : [])))
}

/** Whether the reader of a request takes all that its writer may now send. */
export function compareRequests(
  before: Operation,
  after: Operation,
  side: Side,
  schemas: SchemaComparer,
): Difference[] {
  if (!before.request || !after.request) return []
  const [old, current] = [before.request(), after.request()]
  const flow = { part: 'request', side } as const
  const at = 'request.body'
  const presence = comparePresence(old.body?.required, current.body?.required, side)
  return [
    ...compareSecurity(old.security, current.security, side),
    ...compareParameters(keyed(before, old), keyed(after, current), flow, schemas),
    ...within(old.body?.node, current.body?.node, [
      ...(presence ? [difference(presence.level, 'body-changed', at, presence)] : []),
      ...(old.body && current.body
        ? compareContent(old.body.content, current.body.content, flow, schemas)
        : []),
    ]),
  ]
}
