import { type PathParams, RECORD_VERSION } from '@mockproof/core'
import { capture } from './capture.ts'
import { replyWith } from './reply.ts'
import type { Scope } from './scope.ts'
import type { Trace } from './trace.ts'

export interface Witnessed {
  alias: string
  /** Where the response was made. */
  trace: Trace
  /** With its body unread. */
  request: Request
  response: Response
  params?: PathParams
}

/** Has a response checked that something other than our mocks gave. It leaves both bodies unread. */
export function witness(
  scope: Scope,
  { alias, trace, request, response, params = {} }: Witnessed,
): void {
  const reading = Promise.all([
    capture(scope, request, params),
    replyWith(response, {}, request.method),
  ])
  const record = reading.then(
    async ([{ recorded }, { content }]) =>
      ({
        version: RECORD_VERSION,
        kind: 'served' as const,
        alias,
        request: recorded,
        response: (await content).recorded,
        test: scope.test,
      }) as const,
  )
  void scope.submit(record, trace, false)
}
