import type { Check, Decision, MockRecord } from '@mockproof/core'
import { framesOf, type Trace } from './trace.ts'

interface Letter {
  record: MockRecord
  trace: Trace
  resolve: (decision: Decision) => void
  reject: (error: unknown) => void
}

/** Sends records to the checker, in batches where a message is costly. */
export class Outbox {
  readonly #check: Check
  readonly #batch: number
  #letters: Letter[] = []

  constructor(check: Check, batch = 1) {
    this.#check = check
    this.#batch = batch
  }

  /** Unless it is `urgent`, it settles only after a `flush`. */
  post(record: MockRecord, trace: Trace, urgent: boolean): Promise<Decision> {
    return new Promise((resolve, reject) => {
      if (this.#letters.push({ record, trace, resolve, reject }) >= this.#batch || urgent)
        this.flush()
    })
  }

  flush(): void {
    const letters = this.#letters
    if (letters.length === 0) return
    this.#letters = []
    const submissions = letters.map(({ record, trace }) => ({
      record,
      stack: framesOf(trace),
      responseStack: trace.response && framesOf(trace.response),
      routeStack: trace.route && framesOf(trace.route),
    }))
    this.#check(submissions).then(
      (decisions) => letters.forEach(({ resolve }, index) => resolve(decisions[index]!)),
      (error: unknown) => letters.forEach(({ reject }) => reject(error)),
    )
  }
}
