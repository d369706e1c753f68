import { History, LIMITS, type Result } from '@mockproof/core'
import { describeResult } from '@mockproof/reporter'

export interface Call {
  /** In milliseconds since 1970. */
  time: number
  result: Result
  url: () => string
}

const MOST_PRINTED = 1000

/** The latest calls and failures. It outlasts a reload. */
export class CallLog {
  readonly calls = new History<Call>(LIMITS.history)
  readonly failures = new History<Call>(LIMITS.history)
  readonly #log: (text: string) => void
  readonly #isVerbose: boolean
  readonly #printed = new Set<string>()

  constructor(log: (text: string) => void, isVerbose: boolean) {
    this.#log = log
    this.#isVerbose = isVerbose
  }

  /** Few calls are ever looked at, so a `url` that has to be masked is made only then. */
  add(result: Result, url = () => result.url): void {
    const call = { time: Date.now(), result, url }
    const isFaulty = result.outcome === 'failed' || result.outcome === 'warning'
    this.calls.add(call)
    if (isFaulty) this.failures.add(call)
    if (!isFaulty && !this.#isVerbose) return
    this.print(describeResult({ ...result, url: url() }).join('\n'))
  }

  /** Each text once, unless every call is asked for. */
  print(text: string): void {
    if (this.#isVerbose || !this.#printed.has(text)) this.#log(text)
    if (this.#printed.size >= MOST_PRINTED) this.#printed.clear()
    this.#printed.add(text)
  }
}
