import type { JsonObject } from '@mockproof/core'
import type { Schema } from './schema.ts'

type Limit = number | bigint

const HOLDS: Record<string, (value: bigint, limit: Limit) => boolean> = {
  minimum: (value, limit) => value >= limit,
  maximum: (value, limit) => value <= limit,
  exclusiveMinimum: (value, limit) => value > limit,
  exclusiveMaximum: (value, limit) => value < limit,
  multipleOf: (value, limit) => !Number.isInteger(Number(limit)) || value % BigInt(limit) === 0n,
}

/** The values of `const` or `enum`, with every digit that the document gives them. */
export function exactValues({ node, keywords }: Schema): unknown[] {
  const written = node.get(keywords['const'] === undefined ? 'enum' : 'const').exactValue
  return keywords['const'] === undefined && Array.isArray(written) ? written : [written]
}

/**
 * The assertions that an integer beyond 2^53 fails. `failed` are those of the
 * rounded number, of which the ones that turn on its last digits are decided again.
 */
export function failedExactly(
  schema: Schema,
  asserted: JsonObject,
  value: bigint,
  failed: string[],
): string[] {
  const limitOf = (keyword: string): Limit => {
    const written = schema.node.get(keyword).exactValue
    return typeof written === 'bigint' ? written : (asserted[keyword] as number)
  }
  const bounds = Object.keys(HOLDS).filter((keyword) => keyword in asserted)
  const isListed = (one: unknown) => one === value || one === Number(value)
  return [
    ...failed.filter((keyword) => !bounds.includes(keyword)),
    ...bounds.filter((keyword) => !HOLDS[keyword]!(value, limitOf(keyword))),
    ...('enum' in asserted && !exactValues(schema).some(isListed) ? ['enum'] : []),
    ...(asserted['format'] === 'int64' && BigInt.asIntN(64, value) !== value ? ['format'] : []),
  ]
}
