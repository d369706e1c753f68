import { IGNORED_HEADERS } from '../http/parameters.ts'
import { describeCredential } from '../http/security.ts'
import type { Credential, Operation, Parameter, RequestShape } from '../model/operation.ts'
import { parseTemplate } from '../routing/router.ts'
import { compareContent } from './content.ts'
import { comparePresence, difference, type Difference } from './difference.ts'
import { compareParameters } from './parameters.ts'
import type { SchemaComparer } from './schemas.ts'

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

function needsOf(credentials: Credential[]): string[] {
  return credentials.flatMap((credential) => {
    const isHeader = credential.kind === 'key' && credential.in === 'header'
    const name = describeCredential(
      isHeader ? { ...credential, name: credential.name.toLowerCase() } : credential,
    )
    return [name, ...credential.scopes.map((scope) => `the scope "${scope}"`)]
  })
}

function compareSecurity(before: RequestShape, after: RequestShape): Difference[] {
  const [old, current] = [before, after].map(({ security: { alternatives } }) =>
    alternatives.length > 0 ? alternatives.map(needsOf) : [[]],
  ) as [string[][], string[][]]
  const suffice = (held: string[][], asked: string[][]) =>
    held.every((own) => asked.some((needs) => needs.every((need) => own.includes(need))))
  if (suffice(old, current) && suffice(current, old)) return []
  const show = (all: string[][]) =>
    [...new Set(all.map((needs) => needs.join(' and ') || 'nothing'))].join(', or ')
  const level = suffice(old, current) ? 'compatible' : 'breaking'
  const message = `needed ${show(old)}; now needs ${show(current)}`
  const at = 'request.security'
  return [{ level, code: 'security-changed', at, message, expected: old, actual: current }]
}

/** Whether the new version takes every request that the old one took. */
export function compareRequests(
  before: Operation,
  after: Operation,
  schemas: SchemaComparer,
): Difference[] {
  if (!before.request || !after.request) return []
  const [old, current] = [before.request(), after.request()]
  const at = 'request.body'
  const presence = comparePresence(old.body?.required, current.body?.required, 'request')
  return [
    ...compareSecurity(old, current),
    ...compareParameters(keyed(before, old), keyed(after, current), 'request', schemas),
    ...(presence ? [difference(presence.level, 'body-changed', at, presence)] : []),
    ...(old.body && current.body
      ? compareContent(old.body.content, current.body.content, { side: 'request', at }, schemas)
      : []),
  ]
}
