import { type ErrorCode, messageOf, MockproofError } from './errors.ts'

/** Carries one message and its answer as JSON text, which keeps a key such as `__proto__` as data. */
export type Channel = (line: string) => Promise<string>

type Answer = { value: unknown } | { error: string; code?: ErrorCode }

/** Sends a message to the other end, and gives what it returned, or throws what it threw. */
export async function ask(channel: Channel, message: object): Promise<unknown> {
  const answer = JSON.parse(await channel(JSON.stringify(message))) as Answer
  if ('error' in answer)
    throw answer.code ? new MockproofError(answer.code, answer.error) : new Error(answer.error)
  return answer.value
}

/** The other end of `ask`. */
export function answering(act: (message: never) => unknown): Channel {
  return async (line) => {
    try {
      return JSON.stringify({ value: await act(JSON.parse(line) as never) })
    } catch (error) {
      return JSON.stringify({
        error: messageOf(error),
        code: error instanceof MockproofError ? error.code : undefined,
      })
    }
  }
}
