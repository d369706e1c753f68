import {
  type Finding,
  type FindingCode,
  isWithin,
  mapStrings,
  MASK,
  mismatch,
  type MockRecord,
} from '@mockproof/core'

/** The findings that depend on a value, and so cannot be had again once it is masked. */
const OF_VALUES = new Set<FindingCode>([
  'ambiguous-union',
  'duplicate-items',
  'forbidden-value',
  'malformed-parameter',
  'out-of-range',
  'wrong-format',
  'wrong-length',
  'wrong-pattern',
  'wrong-type',
  'wrong-value',
])

function dependsOnSecret({ code, at }: Finding, masked: string[]): boolean {
  return OF_VALUES.has(code) && masked.some((place) => isWithin(at, place) || isWithin(place, at))
}

function maskFinding(found: Finding, masked: string[], scrub: (text: string) => string): Finding {
  const { code, at, requirement, expected } = found
  // The `actual` of a wrong length is that length, and no part of the secret.
  const showsSecret = code !== 'wrong-length' && masked.some((place) => isWithin(at, place))
  const safe =
    requirement && showsSecret ? { ...found, ...mismatch(requirement, expected, MASK) } : found
  // A secret that repeats elsewhere may be a number there.
  const clean = (value: unknown) =>
    typeof value === 'number' && scrub(String(value)) !== String(value)
      ? MASK
      : mapStrings(value, scrub)
  const texts = (['message', 'hint', 'requirement', 'expected', 'actual'] as const).filter(
    (key) => key in safe,
  )
  return { ...safe, ...Object.fromEntries(texts.map((key) => [key, clean(safe[key])])) }
}

/** Takes secrets out of findings. Those that are `held` cannot be found again in the masked record. */
export function maskFindings(
  findings: Finding[],
  masked: string[],
  scrub: (text: string) => string,
): { held: Finding[]; others: Finding[] } {
  const all = findings.map((found) => maskFinding(found, masked, scrub))
  const held = all.filter((found) => dependsOnSecret(found, masked))
  return { held, others: all.filter((found) => !dependsOnSecret(found, masked)) }
}

/** The findings on a stored record, with those on the real values in place of those on the masks. */
export function restoreFindings(findings: Finding[], masked: MockRecord['masked']): Finding[] {
  if (!masked) return findings
  return [...masked.findings, ...findings.filter((found) => !dependsOnSecret(found, masked.at))]
}
