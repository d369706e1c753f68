import { hash } from 'node:crypto'
import {
  distinctFindings,
  type Finding,
  groupBy,
  outcomeOf,
  type Report,
  type Result,
  summarize,
} from '@mockproof/core'
import { mostFailing } from '@mockproof/reporter'
import { weigh } from '../config/severity.ts'
import type { Excuse } from '../excuses/excuses.ts'
import type { Checker } from './checker.ts'
import type { Judgement } from './judgement.ts'
import { coverageOf, lowCoverage } from './coverage.ts'
import { NO_CONTRACT, unusedContract } from './unused-contract.ts'

type Kept = Pick<Judgement, 'result' | 'provisional' | 'entry'>

const { compare } = new Intl.Collator('en', { numeric: true })

/** A short key, since a merged run holds a hundred thousand of them. */
function digest(parts: unknown[]): string {
  return hash('sha1', JSON.stringify(parts), 'base64')
}

/** Names the line that made a mock, whichever test it ran in. */
export function mockKey({ alias, location, test }: Result): string {
  return digest([alias, location ?? test?.file])
}

function merge(first: Result, second: Result): Result {
  // A pattern and a call to it spell their one undocumented path in two ways.
  const added = second.findings.filter(({ code }) => code !== 'undocumented-operation')
  if (added.length === 0) return first
  const all = distinctFindings([...first.findings, ...added])
  const outcome = outcomeOf(all)
  const excused =
    outcome === 'failed' ? undefined : [first, second].find(({ reason }) => reason !== undefined)
  return {
    ...first,
    findings: all,
    outcome: excused?.outcome ?? outcome,
    reason: excused?.reason,
    expiresAt: excused?.expiresAt,
    excerpts: second.excerpts ? { ...first.excerpts, ...second.excerpts } : first.excerpts,
  }
}

/** Workers and shards finish in any order; the report has one. */
function byTest({ result: { test: a } }: Kept, { result: { test: b } }: Kept): number {
  return (
    compare(a?.file ?? '', b?.file ?? '') ||
    compare(a?.project ?? '', b?.project ?? '') ||
    compare(a?.id ?? '', b?.id ?? '')
  )
}

/** Puts judgements together: one result for each distinct response of a mock in a test. */
export class Tally {
  readonly #judgements = new Map<string, Kept>()
  readonly #served = new Set<string>()
  readonly #used = new Set<Excuse>()

  add(judgement: Judgement): void {
    const { result, served, provisional, content, entry } = judgement
    const { test, contract, operation } = result
    for (const excuse of judgement.excuses) this.#used.add(excuse)
    if (served) this.#served.add(mockKey(result))
    const key = digest([mockKey(result), test, contract, operation, content, provisional])
    const known = this.#judgements.get(key)
    this.#judgements.set(key, {
      result: known ? merge(known.result, result) : result,
      provisional,
      entry,
    })
  }

  /** A run of only some tests is `partial`: what it has not used or covered, the others may. */
  report(checker: Checker, notices: Finding[] = [], partial = false): Report {
    const judgements = [...this.#judgements.values()]
      .filter(({ provisional, result }) => !provisional || !this.#served.has(mockKey(result)))
      .toSorted(byTest)
    const results = judgements.map(({ result }) => result)
    const byEntry = groupBy(judgements, ({ entry }) => entry)
    const tallies = checker.entries.map((entry) => ({
      entry,
      own: byEntry.get(entry)?.map(({ result }) => result) ?? [],
    }))
    const strays = results.filter(({ operation }) => operation === undefined)
    const unused = tallies
      .filter(({ own }) => own.every(({ operation }) => operation === undefined))
      .flatMap(({ entry }) => unusedContract(entry, strays, partial) ?? [])
    const uncalled = groupBy(
      results.filter((result) => !this.#served.has(mockKey(result))),
      mockKey,
    )
    const coverage = coverageOf(
      checker.entries,
      results,
      Array.from(uncalled.values(), ([first]) => first),
    )
    const { severity, minCoverage } = checker.config
    const all = [
      ...notices,
      ...unused,
      ...(checker.entries.length === 0 &&
      results.some(({ real }) => !real) &&
      !checker.config.simulations
        ? [NO_CONTRACT]
        : []),
      ...checker.excuses.notices(this.#used, partial),
      ...(partial ? [] : lowCoverage(coverage, minCoverage)),
    ]
    return {
      version: 1,
      summary: summarize(results),
      contracts: tallies.map(({ entry: { source, mode }, own }) => ({
        source,
        mode,
        ...summarize(own),
      })),
      notices: weigh(all, severity),
      mostFailing: mostFailing(results),
      coverage: checker.entries.length > 0 ? coverage : undefined,
      results,
    }
  }
}
