import { sentences } from './wording.ts'

export type ErrorCode =
  | 'cannot-generate'
  | 'contract-violation'
  | 'invalid-baseline'
  | 'invalid-config'
  | 'invalid-document'
  | 'invalid-example'
  | 'invalid-mock'
  | 'invalid-records'
  | 'invalid-simulation'
  | 'invalid-usage'
  | 'invalid-use-case'
  | 'not-intercepting'
  | 'resolver-failed'
  | 'unknown-alias'
  | 'unknown-name'
  | 'unknown-operation'
  | 'unmocked-request'
  | 'unwritable-file'
  | 'wait-timeout'

// The package can be loaded twice in one page (pre-bundled and not), so `instanceof` goes by a mark.
const MARK = Symbol.for('mockproof.error')

/**
 * Every error that mockproof raises. `code` is stable; the message is written for people.
 *
 * @example
 * await expect(waitForRequest('getUser')).rejects.toMatchObject({ code: 'wait-timeout' })
 */
export class MockproofError extends Error {
  override readonly name = 'MockproofError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
    Object.defineProperty(this, MARK, { value: true })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Object && MARK in value
  }
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error
  return String(hasMessage ? error.message : error)
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined
}

/** An error for a call or a command line that cannot work. Its parts are sentences. */
export function usageError(...parts: (string | undefined)[]): MockproofError {
  return new MockproofError('invalid-usage', sentences(...parts))
}

/** Why a file cannot be used, thrown by code that does not know what the file is for. See `cannotRead`. */
export class Unreadable extends Error {
  readonly fix: string
  /** Such as `:3:14`. */
  readonly position: string

  constructor(cause: string, fix: string, position = '') {
    super(cause)
    this.fix = fix
    this.position = position
  }
}

/**
 * Throws an `Unreadable` as "Cannot read <subject>: <cause>. <fix>", and any other error as it is.
 * `subject` is the file's role and name, such as `the config mockproof.config.json`.
 */
export function cannotRead(code: ErrorCode, subject: string, error: unknown, note?: string): never {
  if (!(error instanceof Unreadable)) throw error
  const { position, message, fix } = error
  throw new MockproofError(
    code,
    sentences(`Cannot read ${subject}${position}: ${message}.`, fix, note),
  )
}

/** Why a `fetch` failed: the system's code, such as `ECONNREFUSED`, if it has one. */
export function fetchErrorCode(error: unknown): string | undefined {
  const code = codeOf((error instanceof Error && error.cause) || error)
  return typeof code === 'string' ? code : undefined
}

export const isTimeout = (error: unknown) => error instanceof Error && error.name === 'TimeoutError'
