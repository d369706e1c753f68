import {
  anyItem,
  isError,
  type MostFailing,
  type Rank,
  type Result,
  subjectOf,
} from '@mockproof/core'

const MOST = 5

function rank(results: Result[], namesOf: (result: Result) => string[]): Rank[] {
  const counts = new Map<string, number>()
  for (const name of results.flatMap((result) => [...new Set(namesOf(result))])) {
    counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  const ranks = Array.from(counts, ([name, count]) => ({ name, count }))
  return ranks.toSorted((a, b) => b.count - a.count).slice(0, MOST)
}

/** The routes, fields and codes that most failures have: where one fix fixes the most. */
export function mostFailing(results: readonly Result[]): MostFailing {
  const failed = results.filter(({ outcome }) => outcome === 'failed')
  const errors = ({ findings }: Result) => findings.filter(isError)
  return {
    routes: rank(failed, (result) => [subjectOf(result)]),
    fields: rank(failed, (result) => errors(result).map(({ at }) => anyItem(at))),
    codes: rank(failed, (result) => errors(result).map(({ code }) => code)),
  }
}
