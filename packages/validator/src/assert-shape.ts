import { type ErrorCode, type Finding, throwIssues } from '@mockproof/core'
import { memoize } from './memoize.ts'
import { standaloneSchema, validate } from './schema/validate.ts'

const prepared = memoize((schema: object) => standaloneSchema(schema, 'schema'))

/** The mistakes in a file that a user wrote, by its JSON Schema. */
export function shapeFindings(value: unknown, schema: object): Finding[] {
  return validate(prepared(schema), value, '', { strict: true }).map((found) =>
    found.code === 'undeclared-property' ? { ...found, message: 'unknown key' } : found,
  )
}

export function assertShape(
  value: unknown,
  schema: object,
  code: ErrorCode,
  subject: string,
): void {
  throwIssues(shapeFindings(value, schema), code, subject)
}
