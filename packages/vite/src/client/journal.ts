import { ask, type Channel, type Decision, type Result, type Submission } from '@mockproof/core'
import type { Checked } from '../protocol.ts'

const MOST_CALLS = 200

export interface Entry extends Checked {
  submission: Submission
}

/** What the page has had checked: its mocks, and its latest calls. */
export class Journal {
  readonly mocks = new Map<string, Entry>()
  readonly calls: Entry[] = []
  readonly #channel: Channel

  constructor(channel: Channel) {
    this.#channel = channel
  }

  async check(submissions: Submission[]): Promise<Decision[]> {
    const checked = (await ask(this.#channel, { submissions })) as Checked[]
    for (const [index, submission] of submissions.entries()) {
      const entry = { ...checked[index]!, submission }
      if (submission.record.kind === 'registered') this.mocks.set(submission.record.alias, entry)
      else if (this.calls.push(entry) > MOST_CALLS) this.calls.shift()
    }
    return checked.map(({ decision }) => decision)
  }

  /** Has everything judged again, by contracts that have changed. */
  async recheck(): Promise<void> {
    const entries = [...this.mocks.values(), ...this.calls]
    const checked = (await ask(this.#channel, {
      submissions: entries.map(({ submission }) => submission),
    })) as Checked[]
    for (const [index, entry] of entries.entries()) Object.assign(entry, checked[index])
  }

  /** The verdict on each mock: its own, or for one that only a call can show, its latest call's. */
  get verdicts(): Result[] {
    return Array.from(this.mocks.values(), ({ result, provisional }) => {
      const latest =
        provisional && this.calls.findLast((call) => call.result.alias === result.alias)
      if (latest) return { ...latest.result, url: result.url }
      // A run has an end at which a mock was never called. A page that is still open has none.
      const isWaiting = result.findings.some(({ code }) => code === 'unchecked-mock')
      const reason = 'it is checked once it is called'
      return isWaiting ? { ...result, outcome: 'skipped', findings: [], reason } : result
    })
  }
}
