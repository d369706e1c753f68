import { finding, type Finding, showValue } from '@mockproof/core'
import type { ParsedData } from './parse.ts'

/** A warning for each key that a file holds twice, as a merge often leaves it. */
export function repeatedKeyFindings(
  label: string,
  { repeatedKeys }: Partial<ParsedData>,
): Finding[] {
  return (repeatedKeys?.() ?? []).map(({ key, line }) =>
    finding(
      'duplicate-key',
      `${label}:${line}`,
      `the key ${showValue(key)} is repeated, and only its last value counts`,
      { hint: 'Merge the two, or remove one.' },
    ),
  )
}
