import { childPath, issue, type Issue } from '@mockproof/core'

const ROUTE_RESPONSE = /^simulations\[\d+\]\.routes\[\d+\]\.response$/

function issuesOf(owner: object, at: string): Issue[] {
  if (!ROUTE_RESPONSE.test(at)) {
    const hint = 'Only the whole "response" of a route can be one. Give a value, or a template.'
    return [issue(at, 'is a function', hint)]
  }
  if (!('collection' in owner) || owner.collection === undefined) return []
  const hint = 'Keep one: a function can reach the collections.'
  return [issue(at, 'is a function beside "collection"', hint)]
}

/** The functions in a setup that have no place there. All else is checked as JSON, which hides them. */
export function functionIssues(setup: object, at = ''): Issue[] {
  return Object.entries(setup).flatMap(([key, member]: [string, unknown]) => {
    const place = childPath(at, Array.isArray(setup) ? Number(key) : key)
    if (typeof member === 'function') return issuesOf(setup, place)
    return typeof member === 'object' && member !== null ? functionIssues(member, place) : []
  })
}
