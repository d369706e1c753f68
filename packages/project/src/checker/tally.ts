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
import { weigh } from '../config/severity.ts'
import type { Checker, Judgement } from './checker.ts'
import { unusedContract } from './unused-contract.ts'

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

function merge(first: Result, { findings }: Result): Result {
  // A pattern and a call to it spell their one undocumented path in two ways.
  const added = findings.filter(({ code }) => code !== 'undocumented-operation')
  if (added.length === 0) return first
  const all = distinctFindings([...first.findings, ...added])
  return { ...first, findings: all, outcome: outcomeOf(all) }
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

  add(judgement: Judgement): void {
    const { result, served, provisional, content, entry } = judgement
    const { test, contract, operation } = result
    if (served) this.#served.add(mockKey(result))
    const key = digest([mockKey(result), test, contract, operation, content, provisional])
    const known = this.#judgements.get(key)
    this.#judgements.set(key, {
      result: known ? merge(known.result, result) : result,
      provisional,
      entry,
    })
  }

  /** A run of only some tests is `partial`: an unused contract is then no sign of a wrong base. */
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
    return {
      version: 1,
      summary: summarize(results),
      contracts: tallies.map(({ entry: { source, mode }, own }) => ({
        source,
        mode,
        ...summarize(own),
      })),
      notices: weigh([...notices, ...unused], checker.config.severity),
      results,
    }
  }
}
