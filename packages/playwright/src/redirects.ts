import type { Request as BrowserRequest } from '@playwright/test'

/** https://fetch.spec.whatwg.org/#redirect-status */
export const REDIRECTS = new Set([301, 302, 303, 307, 308])

/** Where a response sends the browser, if it is a redirect. */
export function targetOf({ status, headers }: Response, from: string): URL | undefined {
  const location = REDIRECTS.has(status) ? headers.get('location') : null
  return location !== null && URL.canParse(location, from) ? new URL(location, from) : undefined
}

/** https://fetch.spec.whatwg.org/#http-redirect-fetch */
export function methodAfter(status: number, method: string): string {
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'
  return becomesGet ? 'GET' : method
}

/**
 * The origin that CORS has to allow for a request. After a redirect, its header may be absent or stale.
 * https://fetch.spec.whatwg.org/#serializing-a-request-origin
 */
export function originOf(request: BrowserRequest): string | undefined {
  const previous = request.redirectedFrom()
  if (!previous) return request.headers()['origin']
  const [from, to] = [previous, request].map((one) => new URL(one.url()).origin)
  const origin = originOf(previous) ?? from
  return from === to || from === origin ? origin : 'null'
}
