import { describeFinding, type ErrorCode, MockproofError } from '@mockproof/core'
import { standaloneSchema, validate } from './schema/validate.ts'

/** Holds a file that a user wrote to its JSON Schema, and names every slip in one error. */
export function assertShape(
  value: unknown,
  schema: object,
  code: ErrorCode,
  subject: string,
): void {
  const findings = validate(standaloneSchema(schema, subject), value, '', { strict: true })
  if (findings.length === 0) return
  const lines = findings.map((found) =>
    describeFinding(
      found.code === 'undeclared-property' ? { ...found, message: 'unknown key' } : found,
    ),
  )
  throw new MockproofError(code, [`${subject} is not valid:`, ...lines].join('\n  '))
}
