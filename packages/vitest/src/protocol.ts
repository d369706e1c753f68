import type { Question, RuntimeSettings, Submission, TestInfo } from '@mockproof/core'

/** What the plugin hands to each test file. */
export interface Provided {
  settings: RuntimeSettings
  project: string
  /** Where a worker in Node reaches the checker. */
  socket: string
  /** Absent if a browser is to intercept with no service worker. */
  workerUrl: string | undefined
}

export type Message = { project: string } & (
  | { submit: Submission[] }
  | { forget: TestInfo }
  | { question: Question }
)

export const PROVIDED_KEY = 'mockproof'
export const COMMAND = 'mockproof'
