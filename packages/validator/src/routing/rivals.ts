import { type Finding, isError, splitUrl } from '@mockproof/core'
import { leniently } from '../load/broken-rule.ts'
import { memoize } from '../memoize.ts'
import type { Operation, Parameter } from '../model/operation.ts'
import { parsePathKey, pathOf } from '../model/path-key.ts'
import type { Match } from './router.ts'

/** What an operation's key asks of a request, beyond its path. */
interface Condition {
  name: string
  /** Undefined where any value will do. */
  value: string | undefined
  in: 'query' | 'header'
  /** It speaks for its operation where it is met, and not against it where it is absent. */
  isOptional?: boolean
}

/** A name in a fragment counts if it is one of the operation's parameters. Else it is a mere label. */
export const conditionsOf = memoize((operation: Operation): Condition[] => {
  const { query, fragment, optional } = parsePathKey(operation.path)
  const parameters = fragment.length > 0 ? leniently(() => operation.request?.())?.parameters : []
  return [
    ...query.map(([name, value]): Condition => ({ name, value, in: 'query' })),
    ...optional.map((name): Condition => ({
      name,
      value: undefined,
      in: 'query',
      isOptional: true,
    })),
    ...fragment.flatMap(([name, value]): Condition[] => {
      const place = parameters?.find((one) => one.name.toLowerCase() === name.toLowerCase())?.in
      if (place === 'query' || place === 'header') return [{ name, value, in: place }]
      return value === undefined ? [] : [{ name, value, in: 'query', isOptional: true }]
    }),
  ]
})

/** What is known of an exchange, to choose among operations that share a method and a path. */
export interface Evidence {
  /** The URL is a mock's pattern, which takes any query that it does not spell out. */
  isPattern?: boolean
  /** Absent where they are not known. */
  headers?: Map<string, string>
  checkRequest: (match: Match) => Finding[]
  checkResponse: (match: Match) => Finding[]
}

function countConditions({ operation }: Match, query: URLSearchParams, { headers }: Evidence) {
  const counts = { met: 0, missing: 0, contradicted: 0 }
  for (const { name, value, in: place, isOptional } of conditionsOf(operation)) {
    if (place === 'header' && !headers) continue
    const actual =
      place === 'query' ? query.getAll(name) : [headers!.get(name.toLowerCase()) ?? []].flat()
    if (actual.length === 0) counts.missing += isOptional ? 0 : 1
    else if (value === undefined || actual.includes(value)) counts.met++
    else counts.contradicted++
  }
  return counts
}

/** A status that is not listed leaves a response unchecked, which is no sign that it fits. */
function weigh(findings: Finding[]): number {
  const misfits = findings.filter((one) => isError(one) || one.code === 'undocumented-status')
  return misfits.length + findings.length / 1000
}

/** How many of an operation's required parameters are there. */
function countRequired(
  operation: Operation,
  query: URLSearchParams,
  { headers }: Evidence,
): number {
  const parameters = leniently(() => operation.request?.())?.parameters ?? []
  const isThere = ({ name, in: place }: Parameter) =>
    place === 'query' ? query.has(name) : place === 'header' && headers?.has(name.toLowerCase())
  return parameters.filter((one) => one.required && isThere(one)).length
}

/** The rival that fits best: by what their keys ask, then by the request, then by the response. */
export function chooseRival(rivals: Match[], url: string, evidence: Evidence): Match {
  const { path, query } = splitUrl(url)
  const search = new URLSearchParams(query)
  const count = memoize((match: Match) => countConditions(match, search, evidence))
  const costs: ((match: Match) => number)[] = [
    (match) => count(match).contradicted + (evidence.isPattern ? 0 : count(match).missing),
    (match) => -count(match).met,
    ({ operation }) => Number(pathOf(operation).endsWith('/') !== path.endsWith('/')),
    (match) => evidence.checkRequest(match).filter(isError).length,
    (match) => weigh(evidence.checkResponse(match)),
    (match) => count(match).missing,
    ({ operation }) => -countRequired(operation, search, evidence),
    ({ operation }) => conditionsOf(operation).length,
  ]
  let left = rivals
  for (const cost of costs) {
    if (left.length === 1) break
    const all = left.map(cost)
    const least = Math.min(...all)
    left = left.filter((_, index) => all[index] === least)
  }
  return left[0]!
}
