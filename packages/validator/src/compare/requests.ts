import { IGNORED_HEADERS } from '../http/parameters.ts'
import type { Operation, Parameter, RequestShape } from '../model/operation.ts'
import { parseTemplate } from '../routing/router.ts'
import { isSwaggerForm } from './swagger.ts'
import { compareContent } from './content.ts'
import {
  comparePresence,
  difference,
  type Difference,
  type Flow,
  notCompared,
  type Side,
  within,
} from './difference.ts'
import { compareParameters, type ParameterSet } from './parameters.ts'
import type { SchemaComparer } from './schemas.ts'
import { compareSecurity } from './security.ts'

/** A path parameter's name never goes over the wire: its position from the end does. */
function keyed({ path }: Operation, { parameters, brokenParameters }: RequestShape): ParameterSet {
  const names = parseTemplate(path)
    .flatMap((segment) => segment.names)
    .toReversed()
  const keyOf = ({ in: location, name }: Parameter) => {
    if (location === 'path') return names.includes(name) ? `path ${names.indexOf(name)}` : undefined
    if (location === 'header')
      return IGNORED_HEADERS.test(name) ? undefined : `header ${name.toLowerCase()}`
    return location === 'querystring' ? location : `${location} ${name}`
  }
  const entries = parameters.flatMap((one) => (keyOf(one) ? [[keyOf(one)!, one] as const] : []))
  return { keyed: new Map(entries), broken: brokenParameters }
}

function compareBodies(
  before: RequestShape,
  after: RequestShape,
  flow: Flow,
  schemas: SchemaComparer,
): Difference[] {
  const at = 'request.body'
  const broken = after.brokenBody ?? before.brokenBody
  if (broken) return [notCompared(at, broken)]
  const [old, current] = [before.body, after.body]
  // A Swagger form is needed if a field is, and that is told of the field.
  const isOfFields = old && current && [old, current].some(isSwaggerForm)
  const presence = !isOfFields && comparePresence(old?.required, current?.required, flow.side)
  return within(old?.node, current?.node, [
    ...(presence ? [difference(presence.level, 'body-changed', at, presence)] : []),
    ...(old && current ? compareContent(old.content, current.content, flow, schemas) : []),
  ])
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
  return [
    ...compareSecurity(old.security, current.security, side),
    ...compareParameters(keyed(before, old), keyed(after, current), flow, schemas),
    ...compareBodies(old, current, flow, schemas),
  ]
}
