import { collectPairs, type PathParams, type RecordedRequest, splitUrl } from '@mockproof/core'
import { isSameOrigin } from './assets.ts'
import { parseWire, readWire, recordWire } from './body.ts'
import { hasDocument } from './cookies.ts'
import type { Scope } from './scope.ts'
import type { MockedRequest } from './types.ts'

export interface Captured {
  /** Each reader gets its own copy, so that a resolver cannot change what a wait reports. */
  view: () => MockedRequest
  recorded: RecordedRequest
}

export async function capture(
  scope: Scope,
  request: Request,
  params: PathParams,
): Promise<Captured> {
  const { method, url, credentials } = request
  const headers = Object.fromEntries(
    Array.from(request.headers, ([name, value]) => [name.toLowerCase(), value]),
  )
  const partial = hasDocument() || scope.session.isRemote
  const cookie =
    hasDocument() &&
    (credentials === 'include' || (credentials !== 'omit' && isSameOrigin(url))) &&
    scope.cookies.header
  if (cookie) headers['cookie'] = cookie
  const wire = method === 'GET' || method === 'HEAD' ? '' : await readWire(request.clone())
  const type = headers['content-type']
  return {
    view: () => ({
      method,
      url,
      params: { ...params },
      query: collectPairs(new URLSearchParams(splitUrl(url).query)),
      headers: { ...headers },
      body: parseWire(wire, type),
    }),
    recorded: {
      method,
      url,
      params,
      headers,
      ...recordWire(wire, type),
      ...(partial && { partial }),
    },
  }
}
