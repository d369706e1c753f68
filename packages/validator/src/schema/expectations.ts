import {
  count,
  didYouMean,
  type Explanation,
  type FindingCode,
  isObject,
  mismatch,
  showList,
} from '@mockproof/core'
import { FORMATS } from './formats.ts'
import type { Schema } from './schema.ts'

/** A longer list would swell each finding in a report. Its `rule` leads to the list. */
const MOST_LISTED = 50

export function explainType(schemas: Schema[], value: unknown): Explanation {
  const types = [
    ...new Set(schemas.flatMap(({ types: own, nullable }) => (nullable ? [...own, 'null'] : own))),
  ]
  const meantNullable = value === null && schemas.some(({ keywords }) => keywords['nullable'])
  return {
    ...mismatch(types.join(' or '), types.length === 1 ? types[0] : types, value),
    hint: meantNullable
      ? '"nullable" has no effect from OpenAPI 3.1 on: the document must add "null" to "type".'
      : undefined,
  }
}

export function explainValues(values: unknown[], value: unknown): Explanation {
  const shown = [...new Set(values.map((allowed) => JSON.stringify(allowed).slice(0, 80)))]
  const words = shown.length > 1 ? `one of ${showList(shown)}` : (shown[0] ?? 'no value')
  const names = values.filter((allowed) => typeof allowed === 'string')
  const hint = typeof value === 'string' && shown.length > 1 ? didYouMean(value, names) : undefined
  return {
    ...mismatch(words, shown.length > MOST_LISTED ? undefined : [...new Set(values)], value),
    hint,
  }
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
  explain: (limit, value) => mismatch(`${words} ${String(limit)}`, limit, value),
})

const length = (words: string, noun: string, plural?: string): Expectation => ({
  code: 'wrong-length',
  explain: (limit, value) =>
    mismatch(`${words} ${count(Number(limit), noun, plural)}`, limit, sizeOf(value)),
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
    explain: (name, value) => mismatch(FORMATS.get(String(name))!.expected, name, value),
  },
  pattern: {
    code: 'wrong-pattern',
    explain: (pattern, value) => mismatch(`a match for /${String(pattern)}/`, pattern, value),
  },
  uniqueItems: {
    code: 'duplicate-items',
    explain: (_, value) => mismatch('unique items', undefined, value, 'two that are equal'),
  },
}
