import {
  describeFinding,
  type ErrorCode,
  type Finding,
  MockproofError,
  type Slip,
} from '@mockproof/core'
import { memoize } from './memoize.ts'
import { standaloneSchema, validate } from './schema/validate.ts'

const prepared = memoize((schema: object) => standaloneSchema(schema, 'schema'))

/** The slips in a file that a user wrote, by its JSON Schema. */
export function shapeFindings(value: unknown, schema: object): Finding[] {
  return validate(prepared(schema), value, '', { strict: true }).map((found) =>
    found.code === 'undeclared-property' ? { ...found, message: 'unknown key' } : found,
  )
}

/** Names every slip in one error. */
export function refuse(slips: Slip[], code: ErrorCode, subject: string): void {
  if (slips.length > 0)
    throw new MockproofError(
      code,
      [`${subject} is not valid:`, ...slips.map(describeFinding)].join('\n  '),
    )
}

export function assertShape(
  value: unknown,
  schema: object,
  code: ErrorCode,
  subject: string,
): void {
  refuse(shapeFindings(value, schema), code, subject)
}
