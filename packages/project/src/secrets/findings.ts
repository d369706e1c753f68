import { type Finding, type FindingCode, isWithin, MASK, type MockRecord } from '@mockproof/core'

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

/** Takes secrets out of findings, and sets apart those that the masked record has to keep. */
export function maskFindings(
  findings: Finding[],
  masked: string[],
  scrub: (text: string) => string,
): { held: Finding[]; others: Finding[] } {
  const held: Finding[] = []
  const others: Finding[] = []
  for (const found of findings) {
    const showsSecret = masked.some((place) => isWithin(found.at, place))
    const cut = showsSecret && found.code !== 'wrong-length'
    const message = scrub(
      cut ? found.message.replace(/; got .*$/s, `; got "${MASK}"`) : found.message,
    )
    const list = dependsOnSecret(found, masked) ? held : others
    list.push({ ...found, message, ...(found.hint && { hint: scrub(found.hint) }) })
  }
  return { held, others }
}

/** The findings on a stored record, with those on the real values in place of those on the masks. */
export function restoreFindings(findings: Finding[], masked: MockRecord['masked']): Finding[] {
  if (!masked) return findings
  return [...masked.findings, ...findings.filter((found) => !dependsOnSecret(found, masked.at))]
}
