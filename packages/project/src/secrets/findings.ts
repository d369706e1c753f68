import {
  type Finding,
  type FindingCode,
  isWithin,
  mapStrings,
  MASK,
  mismatch,
  type MockRecord,
} from '@mockproof/core'
import type { Secrets } from './secrets.ts'

type Masked = NonNullable<MockRecord['masked']>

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

function maskFinding(found: Finding, masked: string[], secrets: Secrets): Finding {
  const { code, at, requirement, expected, actual } = found
  // The `actual` of a wrong length is that length. One that has been cut may end in half a secret.
  const isCut = typeof actual === 'string' && actual.endsWith('…')
  const showsSecret =
    code !== 'wrong-length' &&
    masked.some((place) => isWithin(at, place) || (isCut && at.startsWith('request.')))
  const safe =
    requirement && showsSecret ? { ...found, ...mismatch(requirement, expected, MASK) } : found
  const scrub = (text: string) => secrets.scrub(text)
  // A secret that repeats elsewhere may be a number there.
  const clean = (value: unknown) =>
    typeof value === 'number' && scrub(String(value)) !== String(value)
      ? MASK
      : mapStrings(value, scrub)
  const texts = (['message', 'hint', 'requirement', 'expected', 'actual'] as const).filter(
    (key) => key in safe,
  )
  return {
    ...safe,
    at: secrets.scrubName(at),
    ...Object.fromEntries(texts.map((key) => [key, clean(safe[key])])),
  }
}

const placeKey = ({ code, at }: Pick<Finding, 'code' | 'at'>) => `${code} ${at}`
const keyOf = (found: Finding) => `${placeKey(found)} ${found.severity} ${found.message}`

/** Those of a masked record's findings that are not due to its masks. */
function withoutFindingsOnMasks(findings: Finding[], { at, spurious = [] }: Masked): Finding[] {
  const dropped = new Set(spurious.map(placeKey))
  return findings.filter((found) => !dependsOnSecret(found, at) && !dropped.has(placeKey(found)))
}

/**
 * What a masked record has to hold for its verdict to stay: the difference between the findings on
 * its `real` values and those `onMasked`. A mask can hide a fault, and it can cause one anywhere, as
 * when the masked value had chosen a union's branch.
 */
export function findingsToKeep(
  real: Finding[],
  onMasked: Finding[],
  at: string[],
  secrets: Secrets,
): Masked {
  const wanted = real.map((found) => maskFinding(found, at, secrets))
  const isWanted = new Set(wanted.map(keyOf))
  const spurious = onMasked
    .filter((found) => !isWanted.has(keyOf(found)) && !dependsOnSecret(found, at))
    .map(({ code, at: place }) => ({ code, at: place }))
  const masked = { at, findings: [], ...(spurious.length > 0 && { spurious }) }
  const isFoundAgain = new Set(withoutFindingsOnMasks(onMasked, masked).map(keyOf))
  return { ...masked, findings: wanted.filter((found) => !isFoundAgain.has(keyOf(found))) }
}

/** The findings on a stored record, with those on the real values in place of those on the masks. */
export function restoreFindings(findings: Finding[], masked: Masked): Finding[] {
  return [...masked.findings, ...withoutFindingsOnMasks(findings, masked)]
}
