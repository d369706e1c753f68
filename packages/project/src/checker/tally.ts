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

type Kept = Pick<Judgement, 'result' | 'provisional' | 'entry'> & { mock: string }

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

/** The results of one contract, and the notice if none of them has reached an operation. */
function byContract({ entries }: Checker, kept: Kept[], partial: boolean) {
  const groups = groupBy(kept, ({ entry }) => entry)
  const strays = kept
    .filter(({ result }) => result.operation === undefined)
    .map(({ result }) => result)
  return entries.map((entry) => {
    const own = groups.get(entry)?.map(({ result }) => result) ?? []
    const isUnused = own.every(({ operation }) => operation === undefined)
    const summary = { source: entry.source, mode: entry.mode, ...summarize(own) }
    return { summary, notice: isUnused ? unusedContract(entry, strays, partial) : undefined }
  })
}

/** Puts judgements together: one result for each distinct response of a mock in a test. */
export class Tally {
  readonly #judgements = new Map<string, Kept>()
  readonly #served = new Set<string>()
  readonly #used = new Set<Excuse>()
  readonly #texts = new Map<string, string>()

  add({ result, served, provisional, content, entry, excuses }: Judgement): void {
    const mock = mockKey(result)
    for (const excuse of excuses) this.#used.add(excuse)
    if (served) this.#served.add(mock)
    const key = digest([mock, result.test, result.contract, result.operation, content, provisional])
    const known = this.#judgements.get(key)
    if (known) known.result = merge(known.result, result)
    else this.#judgements.set(key, { result: this.#compact(result), mock, provisional, entry })
  }

  /** A run of only some tests is `partial`: what it has not used or covered, the others may. */
  report(checker: Checker, notices: Finding[] = [], partial = false): Report {
    const { entries, excuses, config } = checker
    const kept = [...this.#judgements.values()]
      .filter(({ provisional, mock }) => !provisional || !this.#served.has(mock))
      .toSorted(byTest)
    const results = kept.map(({ result }) => result)
    const contracts = byContract(checker, kept, partial)
    const uncalled = groupBy(
      kept.filter(({ mock }) => !this.#served.has(mock)),
      ({ mock }) => mock,
    )
    const coverage = coverageOf(
      entries,
      results,
      Array.from(uncalled.values(), ([first]) => first.result),
    )
    const hasNoContract =
      entries.length === 0 && !config.simulations && results.some(({ real }) => !real)
    const all = [
      ...notices,
      ...contracts.flatMap(({ notice }) => notice ?? []),
      ...(hasNoContract ? [NO_CONTRACT] : []),
      ...excuses.notices(this.#used, partial),
      ...(partial ? [] : lowCoverage(coverage, config.minCoverage)),
    ]
    return {
      version: 1,
      summary: summarize(results),
      contracts: contracts.map(({ summary }) => summary),
      notices: weigh(all, config.severity),
      mostFailing: mostFailing(results),
      coverage: entries.length > 0 ? coverage : undefined,
      results,
    }
  }

  /** Each record brings its own copies of a few texts, which add up over a merged run. */
  #compact(result: Result): Result {
    const shared = (text: string) => this.#texts.get(text) ?? (this.#texts.set(text, text) && text)
    result.method = shared(result.method)
    result.operation &&= shared(result.operation)
    for (const place of [result.test, result.location]) if (place) place.file = shared(place.file)
    return result
  }
}
