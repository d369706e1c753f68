import { count, groupBy, type Outcome, type Report, type Result } from '@mockproof/core'
import { describeNotice, describeResult, describeSummary, printable, SYMBOLS } from './describe.ts'
import { faultsOf, optedOut } from './faults.ts'

export interface TextOptions {
  /** List the mocks that passed or were skipped, in place of counting them. */
  verbose?: boolean
  /** Use a terminal's colours. */
  color?: boolean
}

const STYLES = { passed: 32, failed: 31, warning: 33, skipped: 2, heading: 1 } as const

type Paint = (style: Outcome | 'heading', text: string) => string

function formatSection(results: Result[], verbose: boolean, paint: Paint): string[] {
  const listed = [
    ...faultsOf(results, 'failed'),
    ...faultsOf(results, 'warning'),
    ...(verbose
      ? [...faultsOf(results, 'skipped'), ...faultsOf(results, 'passed')]
      : optedOut(results)),
  ]
  const lines = listed.flatMap(([first, ...repeats]) => {
    const [heading = '', ...details] = describeResult(first, repeats)
    return [paint(first.outcome, heading), ...details]
  })
  for (const outcome of verbose ? [] : (['passed', 'skipped'] as const)) {
    const { length } = results.filter((one) => one.outcome === outcome && one.reason === undefined)
    if (length > 0)
      lines.push(paint(outcome, `${SYMBOLS[outcome]} ${count(length, 'mock')} ${outcome}`))
  }
  return lines.map((line) => `  ${line}`)
}

/**
 * The report for a terminal, grouped by document.
 *
 * @example
 * console.log(formatText(JSON.parse(readFileSync('.mockproof/report.json', 'utf8'))))
 */
export function formatText(report: Report, { verbose = false, color }: TextOptions = {}): string {
  const paint: Paint = (style, text) => (color ? `\u001B[${STYLES[style]}m${text}\u001B[0m` : text)
  const titleOf = (source?: string, mode?: string) =>
    source === undefined ? 'Outside every contract' : printable(`${source} (${mode} mode)`)
  const byTitle = groupBy(report.results, ({ contract, mode }) => titleOf(contract, mode))
  const titles = new Set([
    ...report.contracts.map(({ source, mode }) => titleOf(source, mode)),
    titleOf(),
  ])
  const sections = [...titles].flatMap((title) => {
    const results = byTitle.get(title)
    return results ? [[paint('heading', title), ...formatSection(results, verbose, paint)]] : []
  })
  const blocks = [
    [paint('heading', 'Contract report')],
    ...sections,
    report.notices.map((notice) => paint('warning', describeNotice(notice))),
    [`Mocks: ${describeSummary(report.summary)}`],
  ]
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`
}
