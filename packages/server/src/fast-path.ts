import type { IncomingMessage } from 'node:http'
import { MockproofError, type RecordedRequest, type Result } from '@mockproof/core'
import { routeCall, type RouteResult } from '@mockproof/project'
import { type HeaderList, type Mock, sentHeaders } from '@mockproof/runtime'
import type { Operation } from '@mockproof/validator'
import type { CallLog } from './call-log.ts'
import { listWithCors } from './cors.ts'
import { toResponse } from './response.ts'
import type { ServerState } from './state.ts'

interface Ready {
  operation: Operation | undefined
  result: Result
  status: number
  headers: HeaderList
  body: string | Uint8Array<ArrayBuffer> | null
}

/** Null for a mock whose response has findings, or is not the same each time. */
const known = new WeakMap<Mock, Ready | null>()

async function prepare(
  { checker }: ServerState,
  mock: Mock,
  { method, url }: RecordedRequest,
  { match }: RouteResult,
): Promise<Ready | null> {
  const reply = await mock.fixedReply
  if (!reply || reply.body instanceof ReadableStream || mock.options.delay) return null
  const { status, body, content } = reply
  const response = (await content).recorded
  const record = mock.record({ kind: 'registered', request: { method, url }, response })
  const { result } = checker.checkRecord(record).checked
  if (result.outcome !== 'passed') return null
  return { operation: match?.operation, result, status, headers: sentHeaders(reply, method), body }
}

function mockFor(
  { scope, examples, generated }: ServerState,
  request: RecordedRequest,
  routed: RouteResult,
): Mock | undefined {
  for (const { mock } of scope.matchingMocks(request.method, request.url)) {
    const { matchesRequest, location } = mock.extras
    if (!matchesRequest || examples.matches(location!.file, request)) return mock
  }
  try {
    return generated.get(routed, request.headers?.['accept'] ?? '')
  } catch (error) {
    if (error instanceof MockproofError) return undefined
    throw error
  }
}

/**
 * The usual call is a valid request for a fixed response. That response is checked once, so only the
 * request is left to check. Any other call, and so any finding, takes the whole way through `respond`.
 */
export async function fastPath(
  state: ServerState,
  message: IncomingMessage,
  request: RecordedRequest,
  callLog: CallLog,
): Promise<Response | undefined> {
  const { checker, scope } = state
  if (
    scope.simulations.running ||
    request.headers?.['prefer'] !== undefined ||
    request.headers?.['content-encoding'] !== undefined ||
    request.method === 'HEAD'
  )
    return undefined
  const routed = routeCall(checker.entries, request)
  const mock = routed.match && mockFor(state, request, routed)
  if (!mock) return undefined
  if (!known.has(mock)) known.set(mock, await prepare(state, mock, request, routed))
  const ready = known.get(mock)
  if (!ready || ready.operation !== routed.match?.operation || !checker.isPlain(request, routed))
    return undefined
  callLog.add(ready.result, () => scope.show(request.url))
  const { status, headers, body } = ready
  return toResponse(body, { status, headers: listWithCors(state, message, status, headers) })
}
