import { count } from '@mockproof/core'
import type { Evaluation, Keyword, Step } from '../evaluation.ts'
import { mismatch } from '../expectations.ts'
import type { Spot } from '../spot.ts'

function forArrays(step: (evaluation: Evaluation, items: Spot[]) => void): Step {
  return (evaluation) => {
    const { value, spot } = evaluation
    if (!Array.isArray(value)) return
    const spots = value.map((item, index) => spot.child(index, item))
    step(evaluation, spots)
  }
}

export const items: Keyword = ({ prefixItems, restItems }) => {
  if (prefixItems.length === 0 && !restItems) return undefined
  return forArrays((evaluation, spots) => {
    for (const [index, spot] of spots.entries()) {
      const schema = prefixItems[index] ?? restItems
      if (schema) evaluation.apply(schema, spot)
    }
  })
}

export const contains: Keyword = (schema) => {
  const wanted = schema.one('contains')
  if (!wanted) return undefined
  const least = Number(schema.keywords['minContains'] ?? 1)
  const most = Number(schema.keywords['maxContains'] ?? Infinity)
  return forArrays((evaluation, spots) => {
    // The matches are not kept: `contains` picks items out, and does not describe them whole.
    const { length } = spots.filter((spot) => evaluation.attempt(wanted, spot).valid)
    if (length >= least && length <= most) return
    const amount = length < least ? `least ${count(least, 'item')}` : `most ${count(most, 'item')}`
    evaluation.fail('wrong-length', () => mismatch(`at ${amount} matching "contains"`, length))
  })
}

export const unevaluatedItems: Keyword = (schema) => {
  const rest = schema.one('unevaluatedItems')
  if (!rest) return undefined
  return forArrays((evaluation, spots) => {
    const applied = evaluation.inPlace().map((part) => part.schema)
    if (applied.some((other) => other !== schema && other.one('unevaluatedItems'))) return
    const filters = applied.flatMap((other) => other.one('contains') ?? [])
    for (const spot of spots) {
      const isEvaluated =
        applied.some((other) => other.forMember(spot.key).length > 0) ||
        filters.some((filter) => evaluation.attempt(filter, spot).valid)
      if (!isEvaluated) evaluation.apply(rest, spot)
    }
  })
}
