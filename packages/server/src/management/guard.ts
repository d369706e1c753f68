import { hash, timingSafeEqual } from 'node:crypto'
import { isIP } from 'node:net'
import { problem } from '../response.ts'

export const PREFIX = '/__mockproof'

export function isManagement(url: string): boolean {
  return url.startsWith(PREFIX) && ['', '/', '?'].includes(url.charAt(PREFIX.length))
}

export interface Access {
  /** What the server is bound to. */
  host: string
  /** Other names that it may be called by. */
  allowedHosts: string[]
  token: string | undefined
}

const UNKNOWN_HOST = 'The management API does not answer to this Host. Name it with --allow-host.'
const NO_TOKEN =
  'Off loopback the management API needs a token. Start the server with MOCKPROOF_TOKEN set.'

const unauthorized = (detail: string) => problem(401, detail, {}, { 'www-authenticate': 'Bearer' })
const bare = (host: string) => host.toLowerCase().replaceAll(/^\[|\]$/g, '')

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'))
}

/**
 * Guards against DNS rebinding: a name that another site points at this machine would give that
 * site's pages our origin.
 */
function isOwnHost(header: string, { host, allowedHosts }: Access): boolean {
  const name = bare(header.replace(/:\d*$/, ''))
  const isAddress = isIP(name) > 0 && !isLoopback(bare(host))
  return isLoopback(name) || isAddress || [host, ...allowedHosts].map(bare).includes(name)
}

/** Why a request may not manage the server, if it may not. The dashboard's own files hold no data. */
export function refusalOf(
  { headers, method }: Request,
  access: Access,
  isPage: boolean,
): Response | undefined {
  const host = headers.get('host') ?? ''
  if (!isOwnHost(host, access)) return problem(403, UNKNOWN_HOST)
  const origin = headers.get('origin')
  const isForeign =
    (origin !== null && origin.replace(/^https?:\/\//, '') !== host) ||
    /^(?:cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '')
  const isLink = isPage && method === 'GET' && headers.get('sec-fetch-dest') === 'document'
  if (isForeign && !isLink)
    return problem(403, "The management API does not answer other sites' pages.")
  if (isPage) return undefined

  const { token } = access
  if (token === undefined) return isLoopback(bare(access.host)) ? undefined : unauthorized(NO_TOKEN)
  const given = /^bearer (.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? ''
  const isRight = timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', token, 'buffer'))
  return isRight ? undefined : unauthorized('Send the token as "Authorization: Bearer".')
}
