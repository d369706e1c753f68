import { MockproofError } from '@mockproof/core'

/**
 * Whether to colour the terminal report, by FORCE_COLOR and NO_COLOR.
 * https://no-color.org
 */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR)
  return !NO_COLOR && process.stdout.isTTY
}

/** Vite and Vitest print a startup error with its stack and fields. The message says all there is. */
export function withoutStack(error: unknown): never {
  if (!(error instanceof MockproofError)) throw error
  const bare = new Error(error.message)
  bare.stack = `MockproofError: ${error.message}`
  throw bare
}
