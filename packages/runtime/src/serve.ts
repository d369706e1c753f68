import { type Decision, messageOf } from '@mockproof/core'
import { isAsset } from './assets.ts'
import { parseWire } from './body.ts'
import { capture, type Captured } from './capture.ts'
import { defer, within } from './clock.ts'
import { hasDocument } from './cookies.ts'
import type { Mock } from './mock.ts'
import { joinHeaders, NETWORK_ERROR, type Reply, replyWith } from './reply.ts'
import type { Scope } from './scope.ts'
import { errorAt } from './trace.ts'
import type { Exchange } from './types.ts'
import { answerUnmocked } from './unmocked.ts'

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
  const record = reply.content.then(({ recorded: response }) =>
    mock.record({ kind: 'served', request: request.recorded, response, test: scope.test }),
  )
  const verdict = scope.submit(record, mock.trace, isHeld)
  return isHeld ? obey(reply, await verdict, mock.method) : reply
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
  const taken = scope.find(method, url)
  if (!taken && isAsset(request, scope.session.settings.basePaths)) return undefined
  calls.seen.push({ method, url, alias: taken?.mock.alias })
  scope.session.onCall?.()
  if (!taken) return answerUnmocked(scope, request)

  const { mock, params } = taken
  scope.spend(mock)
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
