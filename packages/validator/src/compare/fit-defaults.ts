import { asText, canonicalJson } from '@mockproof/core'
import type { Variant } from '../schema/variant.ts'
import { changed } from './difference.ts'
import { type Fit, type FitContext, inOrder } from './fit.ts'

/** The outermost default of each variant. One beside a `$ref` is meant, even where it is to be ignored. */
function defaultsOf(variants: Variant[], isText: boolean): Map<string, unknown> {
  const defaults = new Map<string, unknown>()
  for (const { schemas } of variants) {
    const value = schemas.map(({ node }) => node.get('default')).find(({ exists }) => exists)?.value
    // Generators write `default: null` for a value that has none.
    if (value === undefined || value === null) continue
    defaults.set(isText && typeof value !== 'object' ? asText(value) : canonicalJson(value), value)
  }
  return defaults
}

/** A default refuses no value, but it changes what it means to leave one out. */
export function fitDefaults(
  fit: Fit,
  writers: Variant[],
  readers: Variant[],
  context: FitContext,
): void {
  const [old, current] = inOrder(context, writers, readers).map((variants) =>
    defaultsOf(variants, context.isText),
  ) as [Map<string, unknown>, Map<string, unknown>]
  const onlyIn = (own: typeof old, others: typeof old) =>
    [...own].find(([key]) => !others.has(key))?.[1]
  const [expected, actual] = [onlyIn(old, current), onlyIn(current, old)]
  if (expected === undefined && actual === undefined) return
  const show = (value: unknown) => JSON.stringify(value) ?? 'none'
  fit.add(
    expected === undefined ? 'compatible' : 'warning',
    'default-changed',
    changed('the default', [expected, actual], show),
    { keywords: ['default'] },
  )
}
