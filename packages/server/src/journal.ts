import { History, LIMITS, type Result } from '@mockproof/core'
import { describeResult } from '@mockproof/reporter'

export interface Call extends Pick<
  Result,
  | 'alias'
  | 'method'
  | 'url'
  | 'status'
  | 'outcome'
  | 'operation'
  | 'findings'
  | 'reason'
  | 'injected'
  | 'location'
> {
  /** In milliseconds since 1970. */
  time: number
}

const MOST_PRINTED = 1000

/** The latest calls and failures. It outlasts a reload. */
export class Journal {
  readonly calls = new History<Call>(LIMITS.history)
  readonly failures = new History<Call>(LIMITS.history)
  readonly #log: (text: string) => void
  readonly #isVerbose: boolean
  readonly #printed = new Set<string>()

  constructor(log: (text: string) => void, isVerbose: boolean) {
    this.#log = log
    this.#isVerbose = isVerbose
  }

  add(result: Result): void {
    const { alias, method, url, status, outcome, operation, findings, reason, injected, location } =
      result
    const call = {
      time: Date.now(),
      alias,
      method,
      url,
      status,
      outcome,
      operation,
      findings,
      reason,
      injected,
      location,
    }
    const isFaulty = outcome === 'failed' || outcome === 'warning'
    this.calls.add(call)
    if (isFaulty) this.failures.add(call)
    if (!isFaulty && !this.#isVerbose) return
    const text = describeResult(result).join('\n')
    if (this.#isVerbose || !this.#printed.has(text)) this.#log(text)
    if (this.#printed.size >= MOST_PRINTED) this.#printed.clear()
    this.#printed.add(text)
  }
}
