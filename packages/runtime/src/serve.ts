import { type Decision, messageOf, type RecordedResponse } from '@mockproof/core'
import { isAsset } from './assets.ts'
import { parseWire } from './body.ts'
import { capture, type Captured } from './capture.ts'
import { defer, within } from './clock.ts'
import { hasDocument } from './cookies.ts'
import { sentHeaders } from './framing.ts'
import type { Mock } from './mock.ts'
import { joinHeaders, NETWORK_ERROR, type Reply, replyWith } from './reply.ts'
import type { Scope, Taken } from './scope.ts'
import { errorAt } from './trace.ts'
import type { Exchange } from './types.ts'
import { answerUnmocked } from './unmocked.ts'

async function resolve(scope: Scope, mock: Mock, request: Captured): Promise<Reply | undefined> {
  const own = () => mock.fixedReply ?? scope.cookies.watch(() => mock.reply(request.view()))
  try {
    return await (scope.simulation?.answer(scope, mock, request, own) ?? own())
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
  const mode = mock.requests?.mode
  const isHeld = scope.session.settings.holdResponses || mode === 'warn' || mode === 'strict'
  const recordOf = (response: RecordedResponse) =>
    mock.record({ kind: 'served', request: request.recorded, response, test: scope.test })
  // A request that will be refused must change no state.
  const isRefused =
    isHeld &&
    scope.simulation &&
    (mock.options.status ?? 200) < 400 &&
    (await scope.ask('vet', recordOf((await NETWORK_ERROR.content).recorded))).rejection
  const reply = isRefused ? NETWORK_ERROR : await resolve(scope, mock, request)
  if (!reply) return NETWORK_ERROR
  const { injected } = reply
  const record = reply.content.then(({ recorded }) => ({
    ...recordOf(recorded),
    ...(injected && { injected: true, skipContract: `injected by ${injected}` }),
  }))
  const verdict = scope.submit(record, mock.trace, isHeld)
  return isHeld ? obey(reply, await verdict, mock.method) : reply
}

function send(scope: Scope, reply: Reply, method: string): Response {
  const { status, statusText, body } = reply
  if (status === 0) return Response.error()
  const all = sentHeaders(reply, method)
  const isPageCookie = ([name]: string[]) => name === 'set-cookie' && hasDocument()
  for (const [, cookie] of all.filter(isPageCookie)) scope.cookies.set(cookie)
  const init = { status, statusText, headers: all.filter((one) => !isPageCookie(one)) }
  return scope.session.toResponse?.(body, init) ?? new Response(body, init)
}

async function toExchange(
  { view }: Captured,
  { status, headers, content }: Reply,
): Promise<Exchange> {
  const joined = joinHeaders(headers)
  const body = parseWire((await content).wire, joined['content-type'])
  return { request: view(), response: { status, headers: joined, body } }
}

async function firstWilling(scope: Scope, request: Request): Promise<Taken | undefined> {
  const { recorded } = await capture(scope, request, {})
  for (const taken of scope.takers(request.method, request.url)) {
    if ((await taken.mock.extras.takes?.(recorded)) ?? true) return taken
  }
  return undefined
}

/** Answers a request with a mock that takes it. */
export async function serveFrom(
  scope: Scope,
  request: Request,
  { mock, params }: Taken,
): Promise<Response> {
  const { calls } = scope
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
  return send(scope, reply, request.method)
}

/**
 * Answers a request from the scope's mocks. It gives no response if the request is to go through.
 * `onMiss` is for an API call that no mock takes.
 */
export async function serve(
  scope: Scope,
  request: Request,
  onMiss: (
    scope: Scope,
    request: Request,
  ) => Promise<Response> | Response | undefined = answerUnmocked,
): Promise<Response | undefined> {
  const { method, url } = request
  const { calls } = scope
  let taken = scope.find(method, url)
  if (taken?.mock.extras.takes) taken = await scope.track(firstWilling(scope, request))
  if (!taken && onMiss === answerUnmocked && isAsset(request, scope.session.settings.basePaths))
    return undefined
  calls.seen.push({ method, url, alias: taken?.mock.alias })
  scope.session.onCall?.()
  if (taken) return serveFrom(scope, request, taken)
  // A server has the contracts to answer from yet.
  if (scope.simulation && !scope.session.isServer)
    await scope.simulation.notice(await capture(scope, request, {}))
  return onMiss(scope, request)
}
