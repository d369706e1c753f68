import { parseCookies } from '@mockproof/core'
import { hasFilesLeftOut, markFilesLeftOut, type Scope } from '@mockproof/runtime'
import { isForMocks, type Load, serveLoad } from './loads.ts'
import { methodAfter, targetOf } from './redirects.ts'

const MOST_REDIRECTS = 20
const BODY_HEADER = /^content-(?:encoding|language|length|location|type)$/

/** https://fetch.spec.whatwg.org/#http-redirect-fetch */
async function nextRequest(request: Request, response: Response, url: URL): Promise<Request> {
  const method = methodAfter(response.status, request.method)
  const keepsBody = method === request.method
  const headers = new Headers(
    [...request.headers].filter(([name]) => keepsBody || !BODY_HEADER.test(name)),
  )
  const added = response.headers.getSetCookie().map((cookie) => cookie.split(';', 1)[0])
  const cookies = new Map(parseCookies([headers.get('cookie'), ...added].join(';')))
  if (cookies.size > 0)
    headers.set('cookie', Array.from(cookies, (one) => one.join('=')).join('; '))
  if (url.origin !== new URL(request.url).origin)
    for (const name of ['authorization', 'cookie']) headers.delete(name)
  url.username = url.password = url.hash = ''
  const body = keepsBody && request.body ? await request.arrayBuffer() : null
  const next = new Request(url, { method, headers, body })
  if (keepsBody && hasFilesLeftOut(request)) markFilesLeftOut(next)
  return next
}

function withCookies(response: Response, cookies: string[]): Response {
  if (response.type === 'error') return response
  const headers = new Headers(response.headers)
  headers.delete('set-cookie')
  for (const cookie of cookies) headers.append('set-cookie', cookie)
  return new Response(response.body, { status: response.status, headers })
}

/**
 * Follows a mock's redirects in place of a browser whose next request would get no route. It gives
 * the last mock's response, or else a redirect straight to the first URL that is to go through.
 */
export async function followRedirects(
  scope: Scope,
  first: Load,
  request: Request,
  response: Response,
): Promise<Response> {
  const cookies: string[] = []
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    // The browser will take them all to come from the first URL.
    if (new URL(request.url).hostname === new URL(first.url).hostname)
      cookies.push(...response.headers.getSetCookie())
    const target = targetOf(response, request.url)
    if (!target) return withCookies(response, cookies)
    request = await nextRequest(request, response, new URL(target))
    const { method, url } = request
    const load = { ...first, method, url, isFromPage: true }
    const next = (await isForMocks(scope, load)) && (await serveLoad(scope, load, request))
    if (!next) {
      const onward = Response.redirect(target, method === first.method ? 307 : 303)
      return withCookies(count === 0 ? response : onward, cookies)
    }
    response = next
  }
  return Response.error()
}
