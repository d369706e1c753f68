import type { IncomingMessage } from 'node:http'
import { MockproofError, type RecordedRequest, type Result } from '@mockproof/core'
import { route, type Routed } from '@mockproof/project'
import { type HeaderList, type Mock, sentHeaders } from '@mockproof/runtime'
import type { Operation } from '@mockproof/validator'
import { listWithCors } from './cors.ts'
import type { Journal } from './journal.ts'
import { toResponse } from './response.ts'
import type { Service } from './service.ts'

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
  { checker }: Service,
  mock: Mock,
  { method, url }: RecordedRequest,
  { match }: Routed,
): Promise<Ready | null> {
  const reply = await mock.fixedReply
  if (!reply || reply.body instanceof ReadableStream || mock.options.delay) return null
  const { status, body, content } = reply
  const record = mock.record({
    kind: 'registered',
    request: { method, url },
    response: (await content).recorded,
  })
  const { result } = checker.admit(record).judgement
  if (result.outcome !== 'passed') return null
  return { operation: match?.operation, result, status, headers: sentHeaders(reply, method), body }
}

function mockFor(
  { scope, advisor, generated }: Service,
  request: RecordedRequest,
  routed: Routed,
): Mock | undefined {
  for (const { mock } of scope.takers(request.method, request.url)) {
    const { takes, location } = mock.extras
    if (!takes || advisor.exampleTakes(location!.file, request)) return mock
  }
  try {
    return generated.get(routed, request.headers?.['accept'] ?? '')
  } catch (error) {
    if (error instanceof MockproofError) return undefined
    throw error
  }
}

/**
 * The usual call is a sound request for a fixed response. That response is judged once, so only the
 * request is left to judge. Any other call, and so any finding, takes the whole way through `respond`.
 */
export async function shortcut(
  service: Service,
  message: IncomingMessage,
  request: RecordedRequest,
  journal: Journal,
): Promise<Response | undefined> {
  const { checker, scope } = service
  if (scope.simulation || request.headers?.['prefer'] !== undefined || request.method === 'HEAD')
    return undefined
  const routed = route(checker.entries, { kind: 'served', request })
  const mock = routed.match && mockFor(service, request, routed)
  if (!mock) return undefined
  if (!known.has(mock)) known.set(mock, await prepare(service, mock, request, routed))
  const ready = known.get(mock)
  if (!ready || ready.operation !== routed.match?.operation || !checker.isPlain(request, routed))
    return undefined
  journal.add(ready.result, () => scope.show(request.url))
  const { status, headers, body } = ready
  return toResponse(body, { status, headers: listWithCors(service, message, status, headers) })
}
