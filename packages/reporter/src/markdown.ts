import { failsRun, type Report } from '@mockproof/core'
import { describeNotice, describeResult, describeSummary, printable } from './describe.ts'
import { faultsOf, optedOut, type Repeated } from './faults.ts'

// Users' text goes only into code: nothing else stops HTML, @mentions and links on GitHub.
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? []
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least))
}

function codeCell(text: string): string {
  const fence = fenceFor(text, 1)
  const pad = fence.length > 1 ? ' ' : ''
  return fence + pad + printable(text).replaceAll('|', String.raw`\|`) + pad + fence
}

function codeBlock(text: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}text\n${text}\n${fence}`
}

function details(title: string, groups: Repeated[]): string[] {
  if (groups.length === 0) return []
  const total = groups.reduce((sum, group) => sum + group.length, 0)
  const text = groups.map(([first, ...repeats]) => describeResult(first, repeats).join('\n'))
  const summary = `<details>\n<summary>${title} (${total})</summary>`
  return [summary, codeBlock(text.join('\n\n')), '</details>']
}

/** The report as GitHub markdown: a table of the documents, and the findings folded below it. */
export function formatMarkdown(report: Report): string {
  const { summary, contracts, notices, results } = report
  const rows = contracts.map(
    ({ source, passed, failed, warnings, mode }) =>
      `| ${codeCell(source)} | ${passed} | ${failed} | ${warnings} | ${codeCell(mode)} |`,
  )
  const hasFindings = summary.failed + summary.warnings + notices.length > 0
  const symbol = failsRun(report) ? '❌' : hasFindings ? '⚠️' : '✅'
  const head = [
    '| Spec | Passed | Failed | Warnings | Mode |',
    '| --- | ---: | ---: | ---: | --- |',
  ]
  const blocks = [
    '## Contract report',
    `${symbol} Mocks: ${describeSummary(summary)}`,
    [...head, ...rows].join('\n'),
    ...(notices.length > 0 ? [codeBlock(notices.map(describeNotice).join('\n'))] : []),
    ...details('Failed', faultsOf(results, 'failed')),
    ...details('Warnings', faultsOf(results, 'warning')),
    ...details('Opted out', optedOut(results)),
  ]
  return `${blocks.join('\n\n')}\n`
}
