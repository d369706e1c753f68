import {
  collectPairs,
  type Decision,
  messageOf,
  type PathParams,
  type RecordedRequest,
  splitUrl,
} from '@mockproof/core'
import { isAsset, isSameOrigin } from './assets.ts'
import { parseWire, readWire, recordWire } from './body.ts'
import { defer, within } from './clock.ts'
import { hasDocument } from './cookies.ts'
import type { Mock } from './mock.ts'
import { joinHeaders, NETWORK_ERROR, type Reply, replyWith } from './reply.ts'
import type { Scope } from './scope.ts'
import { errorAt } from './trace.ts'
import type { Exchange, MockedRequest } from './types.ts'
import { answerUnmocked } from './unmocked.ts'

interface Captured {
  /** Each reader gets its own copy, so that a resolver cannot change what a wait reports. */
  view: () => MockedRequest
  recorded: RecordedRequest
}

async function capture(scope: Scope, request: Request, params: PathParams): Promise<Captured> {
  const { method, url, credentials } = request
  const headers = Object.fromEntries(
    Array.from(request.headers, ([name, value]) => [name.toLowerCase(), value]),
  )
  const partial = hasDocument()
  const cookie =
    partial &&
    (credentials === 'include' || (credentials !== 'omit' && isSameOrigin(url))) &&
    scope.cookies.header
  if (cookie) headers['cookie'] = cookie
  const wire = await readWire(request.clone())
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

async function resolve(scope: Scope, mock: Mock, request: Captured): Promise<Reply | undefined> {
  try {
    return await (mock.fixedReply ?? scope.cookies.watch(() => mock.reply(request.view())))
  } catch (error) {
    const message = `The response of the mock "${mock.alias}" failed: ${messageOf(error)}`
    scope.fail(errorAt(mock.trace, 'resolver-failed', message, error))
    return undefined
  }
}

async function obey(
  reply: Reply,
  { rejection, blocked, warning }: Decision,
  method: string,
): Promise<Reply> {
  if (rejection) return replyWith(rejection.body, rejection, method)
  if (blocked) return NETWORK_ERROR
  if (!warning) return reply
  return { ...reply, headers: [...reply.headers, ['x-validation-warning', warning]] }
}

/** The reply to send, once the checker has had its say where it has one. */
async function answer(scope: Scope, mock: Mock, request: Captured): Promise<Reply> {
  const reply = await resolve(scope, mock, request)
  if (!reply) return NETWORK_ERROR
  const mode = mock.requests?.mode
  const isHeld = scope.session.settings.holdResponses || mode === 'warn' || mode === 'strict'
  // Boxed, since a verdict that is not held comes only at the end of the test.
  const submitted = reply.content.then(({ recorded: response }) => {
    const record = mock.record({
      kind: 'served',
      request: request.recorded,
      response,
      test: scope.test,
    })
    return { decision: scope.submit(record, mock.trace, isHeld) }
  })
  void scope.track(submitted)
  return isHeld ? obey(reply, await (await submitted).decision, mock.method) : reply
}

function send(scope: Scope, { status, statusText, headers, body }: Reply): Response {
  if (status === 0) return Response.error()
  const isPageCookie = ([name]: string[]) => name === 'set-cookie' && hasDocument()
  for (const [, cookie] of headers.filter(isPageCookie)) scope.cookies.set(cookie)
  return new Response(body, {
    status,
    statusText,
    headers: headers.filter((one) => !isPageCookie(one)),
  })
}

async function toExchange(
  { view }: Captured,
  { status, headers, content }: Reply,
): Promise<Exchange> {
  const joined = joinHeaders(headers)
  const body = parseWire((await content).wire, joined['content-type'])
  return { request: view(), response: { status, headers: joined, body } }
}

/** Answers a request from the scope's mocks. It gives no response if the request is to go through. */
export async function serve(scope: Scope, request: Request): Promise<Response | undefined> {
  const { method, url } = request
  const { calls } = scope
  const taken = scope.take(method, url)
  if (!taken && isAsset(request, scope.session.settings.basePaths)) return undefined
  calls.seen.push({ method, url, alias: taken?.mock.alias })
  if (!taken) return answerUnmocked(scope, request)

  const { mock, params } = taken
  const sent = defer<() => Promise<Exchange>>()
  const [captured, reply] = await scope.track(
    capture(scope, request, params).then(async (seen) => {
      calls.add(mock.alias, { request: seen.view, sent: sent.promise })
      return [seen, await answer(scope, mock, seen)] as const
    }),
  )
  const { delay = 0 } = mock.options
  if (delay > 0) await within(delay, delay === Infinity ? new Promise(() => {}) : scope.ending)
  sent.resolve(() => toExchange(captured, reply))
  return send(scope, reply)
}
