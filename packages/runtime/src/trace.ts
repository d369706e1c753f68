import { type ErrorCode, MockproofError } from '@mockproof/core'

/** Where a user's code called us. V8 writes the text only when it is first read. */
export interface Trace {
  readonly stack?: string
}

/** The stack above `callee`, the public function that was called. */
export function traceOf(callee: (...parameters: never[]) => unknown): Trace {
  const trace = new Error('trace')
  if ('captureStackTrace' in Error) Error.captureStackTrace(trace, callee)
  return trace
}

export function framesOf({ stack = '' }: Trace): string {
  return stack.replace(/^Error: trace\n?/, '')
}

/** An error that runners show at the user's line, and not at ours. */
export function errorAt(
  trace: Trace,
  code: ErrorCode,
  message: string,
  cause?: unknown,
): MockproofError {
  const error = new MockproofError(code, message, cause === undefined ? undefined : { cause })
  error.stack = `${error.name}: ${message}\n${framesOf(trace)}`
  return error
}
