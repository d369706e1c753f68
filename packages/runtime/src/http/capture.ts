import {
  type CheckerRpc,
  collectPairs,
  type MockedRequest,
  type PathParams,
  type RecordedRequest,
  splitUrl,
} from '@mockproof/core'
import { isSameOrigin } from './assets.ts'
import { parseWire, readWire } from './body.ts'
import { type CookieJar, hasDocument } from './cookies.ts'
import { unpackBody } from './encoding.ts'
import { knownPartOf } from './left-out.ts'

/** A request that has been read, in the two forms that are needed: for the test, and for its record. */
export interface Captured {
  /** Each reader gets its own copy, so that a resolver cannot change what a wait reports. */
  view: () => MockedRequest
  recorded: RecordedRequest
}

/** Reads a copy of a request. `isRemote` is set if it comes from a page in another process. */
export async function capture(
  request: Request,
  params: PathParams,
  cookies: CookieJar,
  { rpc, isRemote }: { rpc: CheckerRpc; isRemote?: boolean },
): Promise<Captured> {
  const { method, url, credentials } = request
  const headers = Object.fromEntries(
    Array.from(request.headers, ([name, value]) => [name.toLowerCase(), value]),
  )
  const partial = hasDocument() || isRemote
  const cookie =
    hasDocument() &&
    (credentials === 'include' || (credentials !== 'omit' && isSameOrigin(url))) &&
    cookies.header
  if (cookie) headers['cookie'] = cookie
  const sent = method === 'GET' || method === 'HEAD' ? '' : await readWire(request.clone())
  const { wire: known, filesUnavailable } = knownPartOf(request, sent)
  const { wire, recorded } = await unpackBody(rpc, known, headers)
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
      ...recorded,
      ...(filesUnavailable && { filesUnavailable }),
      ...(partial && { partial }),
    },
  }
}
