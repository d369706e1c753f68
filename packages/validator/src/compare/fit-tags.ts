import type { Variant } from '../schema/variant.ts'
import { changed } from './difference.ts'
import { type Fit, type FitContext, inOrder, writersOnly } from './fit.ts'
import { BRANCHES } from './origin.ts'

/** Whether a branch is still known by each tag that its writer may give it. */
export function fitTags(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  for (const [property, tags] of writer.choices.tags) {
    const known = reader.choices.tags.get(property)
    for (const tag of tags.filter((one) => known && !known.includes(one))) {
      const description = writersOnly(context, [tag], `the value ${JSON.stringify(tag)} was`)
      fit.add('breaking', 'values-changed', description, { ...BRANCHES, property })
    }
  }
}

const shapeOf = (variant: Variant) => [...variant.members(undefined).keys()].toSorted().join()

/**
 * A tag that now selects another branch means another thing, even if each branch's properties are
 * optional and so would pass for the other's.
 */
export function fitMovedTags(
  fit: Fit,
  writers: Variant[],
  readers: Variant[],
  context: FitContext,
): void {
  const [old, current] = inOrder(context, writers, readers)
  const has = (variants: Variant[], { choices }: Variant) =>
    variants.some((one) => one.choices.name === choices.name)
  for (const was of old) {
    for (const [property, tags] of was.choices.tags) {
      for (const tag of tags) {
        const selected = current.filter(({ choices }) => choices.tags.get(property)?.includes(tag))
        const [is] = selected
        if (!is || has(selected, was)) continue
        const isRenamed = !has(current, was) && !has(old, is)
        if (isRenamed || selected.some((one) => shapeOf(one) === shapeOf(was))) continue
        const names = [was, is].map(({ choices }) => choices.name)
        const description = changed(`the branch of ${JSON.stringify(tag)}`, names)
        fit.add('breaking', 'branch-changed', description, { ...BRANCHES, property })
      }
    }
  }
}
