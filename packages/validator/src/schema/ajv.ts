import { canonicalJson, getOrCreate, type JsonObject } from '@mockproof/core'
import { Ajv, type ValidateFunction } from 'ajv'
import { FORMATS } from './formats.ts'

/** Unicode mode where the pattern allows it. Real documents hold escapes such as `\_` that it refuses. */
export function toRegExp(pattern: string): RegExp | undefined {
  // Java and Python write a flag inside the pattern.
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern)!
  for (const mode of ['u', '']) {
    try {
      return new RegExp(source, flags + mode)
    } catch {
      continue
    }
  }
  return undefined
}

/** A number as digits and a power of ten, so that 0.07 is exactly seven hundredths. */
function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

export function isMultiple(divisor: number, value: number): boolean {
  if (!Number.isFinite(value)) return false
  const [[a, aExponent], [b, bExponent]] = [toDecimal(value), toDecimal(divisor)]
  const least = Math.min(aExponent, bExponent)
  return (a * 10n ** BigInt(aExponent - least)) % (b * 10n ** BigInt(bExponent - least)) === 0n
}

/** Ajv checks only the keywords that look at a single value. Our own walk does the rest. */
function createAjv(): Ajv {
  const ajv = new Ajv({
    allErrors: true,
    strict: false,
    meta: false,
    messages: false,
    validateSchema: false,
    addUsedSchema: false,
    formats: Object.fromEntries(Array.from(FORMATS, ([name, { format }]) => [name, format])),
    code: {
      optimize: false,
      regExp: Object.assign((pattern: string) => toRegExp(pattern)!, { code: 'toRegExp' }),
    },
  })
  // Ajv divides floats, and its deep comparison calls properties named `valueOf` or `toString`.
  return ajv
    .removeKeyword('multipleOf')
    .addKeyword({ keyword: 'multipleOf', type: 'number', errors: false, validate: isMultiple })
    .removeKeyword('uniqueItems')
    .addKeyword({
      keyword: 'uniqueItems',
      type: 'array',
      errors: false,
      validate: (_: unknown, items: unknown[]) =>
        new Set(items.map(canonicalJson)).size === items.length,
    })
    .removeKeyword('enum')
    .addKeyword({
      keyword: 'enum',
      errors: false,
      compile(values: unknown[]) {
        const allowed = new Set(values.map(canonicalJson))
        return (value: unknown) => allowed.has(canonicalJson(value))
      },
    })
}

let shared: Ajv | undefined
const compiled = new Map<string, ValidateFunction>()

/** Equal assertions share one function: a large document has thousands of `{ type: 'string' }`. */
export function compileAssertions(assertions: JsonObject): ValidateFunction {
  const compile = () => (shared ??= createAjv()).compile(assertions)
  return getOrCreate(compiled, JSON.stringify(assertions), compile)
}
