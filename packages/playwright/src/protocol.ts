import path from 'node:path'
import type { Question, Submission, TestInfo } from '@mockproof/core'

/** Holds the address of the reporter's checker, which Playwright's workers inherit. */
export const SOCKET_VARIABLE = 'MOCKPROOF_SOCKET'

/** `begin` is answered with the runtime's settings, and `submit` with the decisions. */
export type Message = { begin: TestInfo } | { submit: Submission[] } | { question: Question }

/** The folder that the search for our config starts from. */
export function rootOf({ configFile }: { configFile?: string }): string {
  return configFile ? path.dirname(configFile) : process.cwd()
}
