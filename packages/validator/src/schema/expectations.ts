import { count, didYouMean, type FindingCode, isObject, showList, showValue } from '@mockproof/core'
import type { Fault } from './evaluation.ts'
import { FORMATS } from './formats.ts'
import type { Schema } from './schema.ts'

type Explanation = ReturnType<Fault['explain']>

// Messages end in "; got <value>", so that a secret can be cut from them.
export function mismatch(expected: string, value: unknown): Explanation {
  return { message: `expected ${expected}; got ${showValue(value)}` }
}

export function explainType(schemas: Schema[], value: unknown): Explanation {
  const types = schemas.flatMap((schema) => [...schema.types, ...(schema.nullable ? ['null'] : [])])
  const meantNullable = value === null && schemas.some(({ keywords }) => keywords['nullable'])
  return {
    ...mismatch([...new Set(types)].join(' or '), value),
    hint: meantNullable
      ? '"nullable" has no effect from OpenAPI 3.1 on: the document must add "null" to "type".'
      : undefined,
  }
}

export function explainValues(values: unknown[], value: unknown): Explanation {
  const shown = [...new Set(values.map((allowed) => JSON.stringify(allowed).slice(0, 80)))]
  const expected = shown.length > 1 ? `one of ${showList(shown)}` : (shown[0] ?? 'no value')
  const names = values.filter((allowed) => typeof allowed === 'string')
  const hint = typeof value === 'string' && shown.length > 1 ? didYouMean(value, names) : undefined
  return { ...mismatch(expected, value), hint }
}

function sizeOf(value: unknown): number {
  return isObject(value) ? Object.keys(value).length : Array.from(value as Iterable<unknown>).length
}

export interface Expectation {
  code: FindingCode
  explain(limit: unknown, value: unknown): Explanation
}

const range = (words: string): Expectation => ({
  code: 'out-of-range',
  explain: (limit, value) => mismatch(`${words} ${String(limit)}`, value),
})

const length = (words: string, noun: string, plural?: string): Expectation => ({
  code: 'wrong-length',
  explain: (limit, value) =>
    mismatch(`${words} ${count(Number(limit), noun, plural)}`, sizeOf(value)),
})

/** The keywords whose value is a number. */
export const BOUNDS: Record<string, Expectation> = {
  exclusiveMaximum: range('less than'),
  exclusiveMinimum: range('more than'),
  maximum: range('at most'),
  minimum: range('at least'),
  multipleOf: range('a multiple of'),
  maxItems: length('at most', 'item'),
  minItems: length('at least', 'item'),
  maxLength: length('at most', 'character'),
  minLength: length('at least', 'character'),
  maxProperties: length('at most', 'property', 'properties'),
  minProperties: length('at least', 'property', 'properties'),
}

export const EXPECTATIONS: Record<string, Expectation> = {
  ...BOUNDS,
  format: {
    code: 'wrong-format',
    explain: (name, value) => ({
      ...mismatch(FORMATS.get(String(name))!.expected, value),
      expected: String(name),
    }),
  },
  pattern: {
    code: 'wrong-pattern',
    explain: (pattern, value) => mismatch(`a match for /${String(pattern)}/`, value),
  },
  uniqueItems: {
    code: 'duplicate-items',
    explain: () => ({ message: 'expected unique items; got two that are equal' }),
  },
}
