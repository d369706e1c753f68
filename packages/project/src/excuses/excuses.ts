import { count, type Finding, finding, type Result, sentences, showList } from '@mockproof/core'
import type { Exception } from '../config/config.ts'
import { type BaselineEntry, entryFor, keyOf } from './baseline.ts'
import { covers, describeException, hasExpired } from './exceptions.ts'

export type Excuse = Exception | BaselineEntry

const demote = (found: Finding): Finding => ({ ...found, severity: 'warning' })

/** The exceptions and the baseline: what keeps a finding from failing, and leaves it in sight. */
export class Excuses {
  readonly exceptions: Exception[]
  readonly #baseline: Map<string, BaselineEntry>

  constructor(exceptions: Exception[] = [], baseline: BaselineEntry[] = []) {
    this.exceptions = [...exceptions]
    this.#baseline = new Map(baseline.map((entry) => [keyOf(entry), entry]))
  }

  apply(result: Result): { result: Result; used: Excuse[]; isExcepted?: boolean } {
    if (result.findings.length === 0) return { result, used: [] }
    const exceptions = this.exceptions.filter((one) => !hasExpired(one) && covers(one, result))
    if (exceptions[0]) {
      const { reason, expiresAt } = exceptions[0]
      const findings = result.findings.map(demote)
      return {
        result: { ...result, outcome: 'skipped', findings, reason, expiresAt },
        used: exceptions,
        isExcepted: true,
      }
    }
    const entries = result.findings.map((found) =>
      found.severity === 'error' ? this.#baseline.get(keyOf(entryFor(result, found))) : undefined,
    )
    const used = entries.filter((entry) => entry !== undefined)
    if (used.length === 0) return { result, used }
    const isFailing = result.findings.some(
      ({ severity }, index) => severity === 'error' && !entries[index],
    )
    const note = isFailing ? 'This one is in the baseline.' : undefined
    const findings = result.findings.map((found, index) =>
      entries[index] ? { ...demote(found), hint: sentences(found.hint, note) || undefined } : found,
    )
    const verdict = isFailing
      ? {}
      : ({ outcome: 'skipped', reason: 'it is in the baseline' } as const)
    return { result: { ...result, findings, ...verdict }, used }
  }

  /** What has expired, and if the run was whole, what excused nothing. */
  notices(used: ReadonlySet<Excuse>, partial: boolean): Finding[] {
    const notices = this.exceptions.flatMap((exception, index) => {
      const at = `exceptions[${index}]`
      const subject = `the exception for ${describeException(exception)} (${exception.reason})`
      if (hasExpired(exception)) {
        const hint = 'Mend the mock and remove it, or give it a later date.'
        return finding('expired-exception', at, `${subject} expired on ${exception.expiresAt}`, {
          hint,
        })
      }
      if (partial || used.has(exception)) return []
      return finding('unused-exception', at, `${subject} is unused: it excused nothing`, {
        hint: 'Remove it.',
      })
    })
    const stale = partial ? [] : [...this.#baseline.values()].filter((entry) => !used.has(entry))
    if (stale.length === 0) return notices
    const names = showList(
      stale.map(({ alias, at }) => `${JSON.stringify(alias)} ${at}`),
      5,
    )
    const message = `${count(stale.length, 'entry is', 'entries are')} unused: ${names}`
    const hint = 'Run "mockproof baseline --prune" after a whole test run.'
    return [...notices, finding('unused-baseline', 'baseline', message, { hint })]
  }
}
