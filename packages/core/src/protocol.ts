import type { MockRecord } from './records.ts'

export const UNMOCKED_POLICIES = ['fail', 'warn', 'passthrough'] as const
export type UnmockedPolicy = (typeof UNMOCKED_POLICIES)[number]

/** What the runtime needs to know of the config. It holds no schema, so it is cheap to send. */
export interface RuntimeSettings {
  onUnmocked: UnmockedPolicy
  /** Some contract is in `block` mode, so `mockRequest` waits for its verdict. */
  holdMocks: boolean
  /** Some verdict can change a response, so each one waits for it. */
  holdResponses: boolean
  /** The path prefixes that contracts cover. */
  basePaths: string[]
  /** The names that the contracts give to credentials. */
  secretNames: string[]
}

/** A record, and the call stack of its mock for the checker to map to a line of source. */
export interface Submission {
  record: MockRecord
  stack: string
}

/** What the runtime is to do about one record. */
export interface Decision {
  /** The message that fails the test. Of failures with one `key`, the longest says all. */
  failure?: { key: string; message: string }
  /** The mock or its response must not be served. */
  blocked?: boolean
  /** The answer to give in place of the mock's. */
  rejection?: { status: number; body: unknown }
  /** The value of the X-Validation-Warning header. */
  warning?: string
}

/** The runtime's one way to the validator: a decision for each submission, in order. */
export type Check = (submissions: Submission[]) => Promise<Decision[]>
