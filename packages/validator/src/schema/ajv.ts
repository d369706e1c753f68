import { canonicalJson, getOrCreate, type JsonObject, roundBody } from '@mockproof/core'
import { Ajv, type ValidateFunction } from 'ajv'
import { FORMATS } from './formats.ts'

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
    code: { optimize: false },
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
        return (value: unknown) =>
          allowed.has(canonicalJson(value)) || allowed.has(canonicalJson(roundBody(value).body))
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
