import {
  count,
  describeFinding,
  type Finding,
  type Result,
  showList,
  type Report,
} from '@mockproof/core'

export const SYMBOLS = { passed: '✓', failed: '✗', warning: '⚠', skipped: '–' } as const

const NAMED_ESCAPES: Record<string, string> = {
  '\n': String.raw`\n`,
  '\r': String.raw`\r`,
  '\t': ' ',
}

export function escapeCharacter(character: string): string {
  return NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/**
 * Users' text on one line, with nothing in it that a terminal would obey. Nor would a CI log, which
 * runs a line that starts with `::` or holds `##[`.
 */
export function printable(text: string): string {
  return text.replaceAll(
    /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]|:(?=:)(?<=^\s*:)|(?<=##)\[/gu,
    escapeCharacter,
  )
}

export function placeOf({ location, test }: Pick<Result, 'location' | 'test'>): string {
  if (!location) return test?.file ?? ''
  return [location.file, location.line, location.column].filter(Boolean).join(':')
}

/** A line for each finding, and then the places in the document that set their rules. */
function describeFindings(findings: readonly Finding[]): string[] {
  const fileOf = (rule = '') => rule.split('#', 1)[0]!
  const rules = [...new Set(findings.flatMap(({ rule }) => rule ?? []))].map((rule, index, all) =>
    fileOf(rule) === fileOf(all[index - 1]) ? rule.slice(fileOf(rule).length) : rule,
  )
  return [
    ...findings.map(describeFinding),
    ...(rules.length > 0 ? [`contract: ${showList(rules, 3)}`] : []),
  ].map(printable)
}

function describeRepeats(first: Result, repeats: readonly Result[]): string {
  const tests = new Set([first, ...repeats].map(({ test }) => JSON.stringify(test)))
  const label = (one: Result) =>
    one.alias === first.alias ? placeOf(one) : `${placeOf(one)} ("${one.alias}")`.trimStart()
  const places = new Set(repeats.map(label).filter((place) => place !== label(first)))
  const amount = tests.size > 1 ? `in ${tests.size} tests` : `${repeats.length + 1} times`
  return places.size > 0 ? `${amount}, also at ${showList([...places], 10)}` : amount
}

export function titleOf({ operation, method, url, status, alias, real }: Result): string {
  const subject = (operation ?? `${method} ${url}`) + (status === undefined ? '' : ` (${status})`)
  return `${subject} — ${real ? `real response${alias === 'real' ? '' : ` to "${alias}"`}` : `mock "${alias}"`}`
}

/** A result as a heading and indented details. `repeats` are the others with the same fault. */
export function describeResult(result: Result, repeats: readonly Result[] = []): string[] {
  const { outcome, reason, expiresAt, findings } = result
  const heading = `${SYMBOLS[outcome]} ${titleOf(result)}   ${placeOf(result)}`
  const details = [
    ...(reason === undefined
      ? []
      : [`skipped: ${reason}${expiresAt ? `, until ${expiresAt}` : ''}`]),
    ...describeFindings(findings),
    ...(repeats.length > 0 ? [describeRepeats(result, repeats)] : []),
  ]
  return [heading.trimEnd(), ...details.map((line) => `    ${line}`)].map(printable)
}

export function describeNotice(notice: Finding): string {
  const symbol = SYMBOLS[notice.severity === 'error' ? 'failed' : 'warning']
  return printable(`${symbol} ${describeFinding(notice)}`)
}

/** What the results are of. A provider's answers are no mocks. */
export function nounOf(results: readonly Result[]): 'mock' | 'response' {
  return results.length > 0 && results.every(({ real }) => real) ? 'response' : 'mock'
}

export function describeSummary({
  summary: { passed, failed, warnings, skipped },
  results,
}: Report): string {
  return `${nounOf(results) === 'mock' ? 'Mocks' : 'Responses'}: ${passed} passed, ${failed} failed, ${count(warnings, 'warning')}, ${skipped} skipped`
}
