import { editDistance, replaceParameters, segmentsOf, splitUrl, toUrlTarget } from '@mockproof/core'
import type { Mock } from './mock.ts'

const LONGEST = 200

/** How far a request is from being taken by a mock. Only the order of these numbers matters. */
export function distanceTo(mock: Mock, method: string, url: string): number {
  const methodCost = mock.method === method ? 0 : 2
  if (mock.match(toUrlTarget(url))) return methodCost
  const { pattern } = mock
  const written =
    typeof pattern === 'string' ? splitUrl(pattern).path : pattern.source.replaceAll(/[\\^$]/g, '')
  const { path } = splitUrl(url)
  const actual = segmentsOf(path)
  const filled = segmentsOf(replaceParameters(written, () => '*')).map(
    (segment, index) => `/${segment === '*' ? (actual[index] ?? segment) : segment}`,
  )
  return 1 + methodCost + editDistance(filled.join('').slice(0, LONGEST), path.slice(0, LONGEST))
}

export function closest<Item>(
  items: readonly Item[],
  distance: (item: Item) => number,
  most: number,
): Item[] {
  return items
    .map((item) => ({ item, distance: distance(item) }))
    .toSorted((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ item }) => item)
}
