import { capitalize, finding, type Finding, parseCookies } from '@mockproof/core'
import { notChecked } from '../load/broken-rule.ts'
import type { Credential, RequestShape } from '../model/operation.ts'
import type { RequestMessage } from './message.ts'

/**
 * Whether the value after "Basic" is a user name and a password in base64.
 * https://www.rfc-editor.org/rfc/rfc7617#section-2
 */
export function isBasicCredential(token: string): boolean {
  return /^[A-Za-z\d+/]+={0,2}$/.test(token) && Buffer.from(token, 'base64').includes(':')
}

function isPresent(credential: Credential, { headers, query, partial }: RequestMessage): boolean {
  if (credential.kind === 'unseen') return true
  if (credential.kind === 'authorization') {
    const [, scheme, token = ''] =
      /^\s*(\S+)\s+(\S.*)$/.exec(headers.get('authorization') ?? '') ?? []
    if (scheme?.toLowerCase() !== credential.scheme) return false
    return credential.scheme !== 'basic' || isBasicCredential(token.trim())
  }
  const { in: location, name } = credential
  if (location === 'query') return Boolean(new URLSearchParams(query).get(name))
  if (partial && (location === 'cookie' || name.toLowerCase() === 'cookie')) return true
  if (location !== 'cookie') return Boolean(headers.get(name.toLowerCase())?.trim())
  return parseCookies(headers.get('cookie')).some(([cookie, value]) => cookie === name && value)
}

export function describeCredential(credential: Credential): string {
  if (credential.kind === 'unseen')
    return credential.broken ? `"${credential.id}"` : 'a client certificate'
  if (credential.kind === 'key') {
    return `the ${credential.in === 'query' ? 'query parameter' : credential.in} "${credential.name}"`
  }
  const scheme = capitalize(credential.scheme)
  return `"Authorization: ${scheme} <${scheme === 'Basic' ? 'base64 of user:password' : 'token'}>"`
}

/**
 * Checks that credentials are present and well formed. Their values are never checked or shown.
 * https://spec.openapis.org/oas/v3.1.1#security-requirement-object
 */
export function checkSecurity(
  { alternatives, node }: RequestShape['security'],
  request: RequestMessage,
): Finding[] {
  const isMet = (credentials: Credential[]) => credentials.every((one) => isPresent(one, request))
  const flawsOf = (credentials: Credential[]) =>
    credentials.flatMap((one) => (one.kind === 'unseen' && one.broken) || [])
  const met = alternatives.filter(isMet).map(flawsOf)
  if (alternatives.length === 0 || met.some(({ length }) => length === 0)) return []
  if (met[0]) return met[0].map((broken) => notChecked('request.security', broken))
  const wanted = new Set(
    alternatives.map((credentials) => credentials.map(describeCredential).join(' and ')),
  )
  const message = `missing credentials: expected ${[...wanted].join(', or ')}`
  return [finding('missing-credentials', 'request.security', message, { rule: node.address })]
}
