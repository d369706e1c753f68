import { count, groupBy, type Report, type Result } from '@mockproof/core'
import {
  describeNotice,
  describeResult,
  describeSummary,
  nounOf,
  printable,
  SYMBOLS,
} from './describe.ts'
import { faultsOf, optedOut } from './faults.ts'
import {
  describeCoverage,
  describeMostFailing,
  describeUncalled,
  describeUnmocked,
} from './overview.ts'
import { joinBlocks, type Paint, painter, titled } from './paint.ts'

export interface TextOptions {
  /** List what is otherwise counted: the mocks that passed, and what has no mock. */
  verbose?: boolean
  /** Use a terminal's colours. */
  color?: boolean
}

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
      lines.push(paint(outcome, `${SYMBOLS[outcome]} ${count(length, nounOf(results))} ${outcome}`))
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
  const paint = painter(color)
  const { coverage } = report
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
    titled(paint('heading', 'Most failing'), describeMostFailing(report)),
    titled(paint('heading', 'Not covered'), verbose && coverage ? describeUnmocked(coverage) : []),
    titled(paint('heading', 'Never called'), verbose && coverage ? describeUncalled(coverage) : []),
    [describeSummary(report), ...(coverage ? [describeCoverage(coverage)] : [])],
  ]
  return joinBlocks(blocks)
}
