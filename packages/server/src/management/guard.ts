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

const bare = (host: string) => host.toLowerCase().replaceAll(/^\[|\]$/g, '')

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'))
}

/** A name that another site has pointed at this machine would make that site's pages our own. */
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
  if (!isOwnHost(host, access))
    return problem(
      403,
      'The management API does not answer to this Host. Name it with --allow-host.',
    )
  const origin = headers.get('origin')
  const isForeign =
    (origin !== null && origin.replace(/^https?:\/\//, '') !== host) ||
    /^(?:cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '')
  const isLink = isPage && method === 'GET' && headers.get('sec-fetch-dest') === 'document'
  if (isForeign && !isLink)
    return problem(403, "The management API does not answer other sites' pages.")
  if (isPage) return undefined

  const { token } = access
  if (token === undefined) {
    return isLoopback(bare(access.host))
      ? undefined
      : problem(
          401,
          'Off loopback the management API needs a token. Start the server with MOCKPROOF_TOKEN set.',
          {},
          { 'www-authenticate': 'Bearer' },
        )
  }
  const given = /^bearer (.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? ''
  if (timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', token, 'buffer')))
    return undefined
  return problem(
    401,
    'Send the token as "Authorization: Bearer".',
    {},
    { 'www-authenticate': 'Bearer' },
  )
}
