import { type MockRecord, type PathParams, RECORD_VERSION } from '@mockproof/core'
import { capture } from './capture.ts'
import { replyWith } from './reply.ts'
import type { Scope } from './scope.ts'
import type { Trace } from './trace.ts'
import type { MockOptions } from './types.ts'

/** An exchange, with the response in any form that a mock may give. */
export interface Witnessed extends Pick<MockOptions, 'status' | 'responseHeaders'> {
  alias: string
  /** With its body unread. */
  request: Request
  params?: PathParams
  response: unknown
  /** Why the response's body cannot be had. */
  bodyUnavailable?: string
  /** It came from a server, and from no mock. */
  real?: boolean
}

async function toRecord(scope: Scope, seen: Witnessed): Promise<MockRecord> {
  const { alias, request, params = {}, response, bodyUnavailable, real } = seen
  const [{ recorded }, { content }] = await Promise.all([
    capture(scope, request, params),
    replyWith(response, seen, request.method),
  ])
  return {
    version: RECORD_VERSION,
    kind: 'served',
    alias,
    request: recorded,
    response: { ...(await content).recorded, ...(bodyUnavailable && { bodyUnavailable }) },
    test: scope.test,
    real,
  }
}

/** Has a response checked that something other than our mocks gave. `trace` is where it was made. */
export function witness(scope: Scope, trace: Trace, seen: Witnessed | Promise<Witnessed>): void {
  // A `Response` has to be copied before its owner goes on to read it.
  const record =
    seen instanceof Promise ? seen.then((ready) => toRecord(scope, ready)) : toRecord(scope, seen)
  void scope.submit(record, trace, false)
}
