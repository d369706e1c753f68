import { describeFinding, type ErrorCode, MockproofError } from '@mockproof/core'
import type { Schema } from './schema/schema.ts'
import { standaloneSchema, validate } from './schema/validate.ts'

const prepared = new WeakMap<object, Schema>()

/** Holds a file that a user wrote to its JSON Schema, and names every slip in one error. */
export function assertShape(
  value: unknown,
  schema: object,
  code: ErrorCode,
  subject: string,
): void {
  if (!prepared.has(schema)) prepared.set(schema, standaloneSchema(schema, 'schema'))
  const findings = validate(prepared.get(schema)!, value, '', { strict: true })
  if (findings.length === 0) return
  const lines = findings.map((found) =>
    describeFinding(
      found.code === 'undeclared-property' ? { ...found, message: 'unknown key' } : found,
    ),
  )
  throw new MockproofError(code, [`${subject} is not valid:`, ...lines].join('\n  '))
}
