import { type ErrorCode, MockproofError } from '../errors.ts'
import type { SourceLocation } from './location.ts'

export type Severity = 'error' | 'warning'
export type Outcome = 'passed' | 'failed' | 'warning' | 'skipped'

/** Every finding code, with its severity unless the config says otherwise. */
export const FINDING_CODES = {
  'ambiguous-union': 'error',
  'broken-contract': 'warning',
  'connection-failed': 'error',
  'duplicate-items': 'error',
  'expired-exception': 'warning',
  'forbidden-header': 'error',
  'forbidden-value': 'error',
  'incomplete-records': 'warning',
  'invalid-document': 'error',
  'invalid-example': 'error',
  'limit-exceeded': 'warning',
  'low-coverage': 'error',
  'malformed-body': 'error',
  'malformed-parameter': 'error',
  'missing-body': 'error',
  'missing-credentials': 'error',
  'missing-header': 'error',
  'missing-parameter': 'error',
  'missing-property': 'error',
  'not-json': 'error',
  'out-of-range': 'error',
  'read-only-property': 'error',
  'request-timeout': 'error',
  'step-mismatch': 'error',
  'unchecked-body': 'warning',
  'unchecked-mock': 'warning',
  'undeclared-parameter': 'error',
  'undeclared-property': 'error',
  'undocumented-body': 'warning',
  'undocumented-operation': 'warning',
  'undocumented-status': 'warning',
  'unexpected-status': 'error',
  'unlisted-media-type': 'error',
  'unobserved-server': 'warning',
  'unused-baseline': 'warning',
  'unused-contract': 'warning',
  'unused-exception': 'warning',
  'unverified-operation': 'warning',
  'write-only-property': 'error',
  'wrong-format': 'error',
  'wrong-length': 'error',
  'wrong-pattern': 'error',
  'wrong-status': 'error',
  'wrong-type': 'error',
  'wrong-value': 'error',
} as const satisfies Record<string, Severity>

export type FindingCode = keyof typeof FINDING_CODES

export interface Finding {
  severity: Severity
  code: FindingCode
  /** What is at fault, such as `response.address.city` or `request.query.page`. */
  at: string
  message: string
  /** A likely fix, as a sentence. */
  hint?: string
  /** The place that sets the rule, such as `api.yaml#/components/schemas/User`. */
  rule?: string
  /** The file and line of `rule`. A report has it for errors, where the document is on disk. */
  ruleLocation?: SourceLocation
  /** A baseline or an exception accepts it, so it is a warning whatever its code. */
  accepted?: true
  /** For `wrong-format`, the name of the format. */
  expected?: string
}

export interface Verdict {
  outcome: Outcome
  /** The operation that was checked against, such as `GET /users/{userId}`. */
  operation?: string
  findings: Finding[]
}

export function finding(
  code: FindingCode,
  at: string,
  message: string,
  { hint, rule, expected }: Pick<Finding, 'hint' | 'rule' | 'expected'> = {},
): Finding {
  return {
    severity: FINDING_CODES[code],
    code,
    at,
    message,
    ...(hint && { hint }),
    ...(rule && { rule }),
    ...(expected && { expected }),
  }
}

export function outcomeOf(findings: readonly Finding[]): Outcome {
  if (findings.some(({ severity }) => severity === 'error')) return 'failed'
  return findings.length > 0 ? 'warning' : 'passed'
}

/** Drops repeats: two schemas that object to the same thing are one fault. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>()
  return findings.filter(({ at, message }) => {
    const key = `${at}\n${message}`
    return !seen.has(key) && seen.add(key)
  })
}

export function describeFinding({ at, message, hint }: Issue): string {
  return `${at ? `${at}: ` : ''}${message}${hint ? `. ${hint}` : ''}`
}

/** A fault in something that a user wrote. */
export type Issue = Pick<Finding, 'at' | 'message' | 'hint'>

/** Names every slip in one error. */
export function refuse(issues: Issue[], code: ErrorCode, subject: string): void {
  if (issues.length > 0)
    throw new MockproofError(
      code,
      [`${subject} is not valid:`, ...issues.map(describeFinding)].join('\n  '),
    )
}
