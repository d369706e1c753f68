import { getOrCreate, type MockedRequest } from '@mockproof/core'
import { defer, type Deferred } from '../clock.ts'
import type { Exchange } from '../types.ts'

export interface Call {
  request: () => MockedRequest
  /** Settles once the response has been sent. Bodies are parsed only for a test that asks. */
  sent: Promise<() => Promise<Exchange>>
}

interface History {
  calls: Call[]
  /** How many calls waits have taken. */
  taken: number
  waits: Deferred<Call>[]
}

/** The requests of one test, and the waits for them. */
export class Calls {
  /** Every API call, with the alias of the mock that took it. */
  readonly seen: { method: string; url: string; alias: string | undefined }[] = []
  readonly #histories = new Map<string, History>()

  add(alias: string, call: Call): void {
    const history = this.#historyOf(alias)
    history.calls.push(call)
    history.waits.shift()?.resolve(history.calls[history.taken++]!)
  }

  of(alias: string): Call[] {
    return this.#histories.get(alias)?.calls ?? []
  }

  /** The next call that no wait has taken. Cancel it, or it takes a call meant for a later wait. */
  next(alias: string): { call: Promise<Call>; cancel: () => void } {
    const history = this.#historyOf(alias)
    const wait = defer<Call>()
    if (history.taken < history.calls.length) wait.resolve(history.calls[history.taken++]!)
    else history.waits.push(wait)
    const cancel = () => {
      history.waits = history.waits.filter((other) => other !== wait)
    }
    return { call: wait.promise, cancel }
  }

  /** Keeps the calls so far from later waits. */
  skipEarlier(alias: string): void {
    const history = this.#histories.get(alias)
    if (history) history.taken = history.calls.length
  }

  #historyOf(alias: string): History {
    return getOrCreate(this.#histories, alias, () => ({ calls: [], taken: 0, waits: [] }))
  }
}
