import { ABSENT, childPath, isError, isObject, type JsonObject } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import { validate } from '../schema/validate.ts'
import { variantsOf } from '../schema/variants.ts'
import { contextAt } from './context.ts'
import type { Generator } from './generator.ts'

function faultCount(schemas: Schema[], value: unknown): number {
  const options = { strict: schemas.length === 1, side: 'response' } as const
  return schemas.flatMap((schema) => validate(schema, value, '', options)).filter(isError).length
}

/**
 * Merges a user's values over a generated one. A list takes the place of the generated list. An
 * object with nothing under it, or of another branch, is given the required properties that it lacks.
 * What the user wrote always stands, valid or not: the contract's check is what speaks of that.
 */
export function override(
  generator: Generator,
  schemas: Schema[],
  base: unknown,
  given: unknown,
  at: string,
): unknown {
  if (typeof given !== 'object' || given === null) return given
  const variants = variantsOf(schemas)
  if (!isObject(given)) {
    const list = variants.find(({ kind }) => kind === 'array')
    return (given as unknown[]).map((item, index) =>
      override(generator, list?.member(index) ?? [], undefined, item, childPath(at, index)),
    )
  }
  function merge(under: unknown, memberOf: (name: string) => Schema[]): JsonObject {
    const entries = new Map(Object.entries(isObject(under) ? under : {}))
    for (const [name, value] of Object.entries(given as JsonObject)) {
      const path = childPath(at, name)
      if (value === ABSENT || value === undefined) entries.delete(name)
      else entries.set(name, override(generator, memberOf(name), entries.get(name), value, path))
    }
    return Object.fromEntries(entries)
  }
  const objects = variants.filter(({ kind }) => kind === 'object')
  const candidates = objects.flatMap((variant) => {
    const memberOf = (name: string) => variant.member(name)
    const context = contextAt(at, { isLean: true, isFresh: true })
    const lean = generator.makeVariant(variant, schemas, context)
    return [
      ...(isObject(base) ? [merge(base, memberOf)] : []),
      ...(isObject(base) && objects.length === 1 ? [] : [merge(lean?.value, memberOf)]),
    ]
  })
  const ranked = candidates.map((value) => ({
    value,
    faults: candidates.length > 1 ? faultCount(schemas, value) : 0,
  }))
  return ranked.toSorted((a, b) => a.faults - b.faults)[0]?.value ?? merge(base, () => [])
}
