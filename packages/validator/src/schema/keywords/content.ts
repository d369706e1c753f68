import { isJsonType, tryParseExact } from '@mockproof/core'
import type { Keyword } from '../evaluation.ts'
import { InstanceNode } from '../instance-node.ts'
import type { Schema } from '../schema.ts'

/** The schema of the JSON that a string holds, if it is said to hold some. */
export function jsonContentOf(schema: Schema): Schema | undefined {
  const { contentMediaType: type, contentEncoding } = schema.keywords
  const isJson = typeof type === 'string' && isJsonType(type) && contentEncoding === undefined
  return isJson ? schema.one('contentSchema') : undefined
}

/**
 * JSON Schema makes `contentSchema` a mere annotation. It is asserted in server-sent events, where
 * it is the only way to describe the data: https://spec.openapis.org/oas/v3.2.0#special-considerations-for-server-sent-events
 */
export const contentSchema: Keyword = (schema) => {
  const content = jsonContentOf(schema)
  if (!content) return undefined
  return (evaluation) => {
    const { value, instance, run } = evaluation
    if (!run.assertsContent || typeof value !== 'string') return
    const parsed = tryParseExact(value)
    if (parsed)
      evaluation.apply(content, new InstanceNode(parsed.value, instance.key, instance.parent))
    else evaluation.fail('malformed-body', () => ({ message: 'is not valid JSON' }))
  }
}
