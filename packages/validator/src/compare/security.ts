import { describeCredential } from '../http/security.ts'
import type { Credential, RequestShape } from '../model/operation.ts'
import { type Difference, notCompared, type Side } from './difference.ts'

type Security = RequestShape['security']

function needsOf(credentials: Credential[]): string[] {
  return credentials.flatMap((credential) => {
    const isHeader = credential.kind === 'key' && credential.in === 'header'
    const name = describeCredential(
      isHeader ? { ...credential, name: credential.name.toLowerCase() } : credential,
    )
    return [name, ...credential.scopes.map((scope) => `the scope "${scope}"`)]
  })
}

const isOfDocument = ({ node }: Security) => node.parent?.parent === undefined

/** Whether the credentials that a request's writer holds are still enough for its reader. */
export function compareSecurity(before: Security, after: Security, side: Side): Difference[] {
  // The document's own requirement is meant for calls to the provider, not for its webhooks.
  if (side === 'response' && isOfDocument(before) && isOfDocument(after)) return []
  const broken = [after, before]
    .flatMap(({ alternatives }) => alternatives.flat())
    .flatMap((credential) => ('broken' in credential && credential.broken) || [])
  if (broken[0]) return [notCompared('request.security', broken[0])]
  const [old, current] = [before, after].map(({ alternatives }) =>
    alternatives.length > 0 ? alternatives.map(needsOf) : [[]],
  ) as [string[][], string[][]]
  const suffice = (held: string[][], asked: string[][]) =>
    held.every((own) => asked.some((needs) => needs.every((need) => own.includes(need))))
  if (suffice(old, current) && suffice(current, old)) return []
  const show = (all: string[][]) =>
    [...new Set(all.map((needs) => needs.join(' and ') || 'nothing'))].join(', or ')
  const isSafe = side === 'request' ? suffice(old, current) : suffice(current, old)
  const message =
    side === 'request'
      ? `needed ${show(old)}; now needs ${show(current)}`
      : `came with ${show(old)}; now comes with ${show(current)}`
  return [
    {
      level: isSafe ? 'compatible' : 'breaking',
      code: 'security-changed',
      at: 'request.security',
      message,
      expected: old,
      actual: current,
      // An edit to a scheme reaches each operation through a requirement of its own.
      origin: { key: message, line: after.node.exists ? after.node : undefined },
    },
  ]
}
