import { type MockRecord, RECORD_VERSION, type TestInfo } from '@mockproof/core'
import type { Trace } from '../trace.ts'
import type { Scope } from './scope.ts'

/** An MSW handler or a Playwright route that a team wrote. */
export interface OwnHandler {
  alias: string
  method: string
  url: string
  trace: Trace
  isCalled(): boolean
}

/** Has the checker note a handler that gave no response to check. */
export function recordHandler(
  scope: Scope,
  test: TestInfo | undefined,
  { alias, method, url, trace }: Omit<OwnHandler, 'isCalled'>,
  handler: NonNullable<MockRecord['handler']>,
): void {
  const record: MockRecord = {
    version: RECORD_VERSION,
    kind: 'registered',
    alias,
    request: { method, url },
    response: { status: 200, dynamic: true },
    test,
    handler,
  }
  void scope.submit(record, trace)
}

/**
 * The handlers of which no response has been recorded yet. Each test file tells of those that it
 * has not called, and the report lists the ones that no other file has called either.
 */
export class HandlerLog {
  /** Whether each has been recorded as uncalled. */
  readonly #open = new Map<OwnHandler, boolean>()

  add(handler: OwnHandler): void {
    this.#open.set(handler, false)
  }

  /** The record of a response shows that its handler was called. */
  answered(handler: OwnHandler): void {
    this.#open.delete(handler)
  }

  /** Records what has changed since the last time, as part of `test`. */
  flush(scope: Scope, test = scope.test): void {
    for (const [handler, isRecorded] of this.#open) {
      if (handler.isCalled()) {
        recordHandler(scope, test, handler, 'called')
        this.#open.delete(handler)
      } else if (!isRecorded) {
        recordHandler(scope, test, handler, 'uncalled')
        this.#open.set(handler, true)
      }
    }
  }
}
