import { describeFinding, failsRun, percentOf, type Report } from '@mockproof/core'
import { describeNotice, placeOf, SYMBOLS, titleOf } from '../describe.ts'
import { describeUncalled } from '../overview.ts'
import { type PageData, showPage } from './page.ts'
import { STYLE } from './style.ts'

const ORDER = ['failed', 'warning', 'skipped', 'passed']
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"

function toPageData(report: Report): PageData {
  const { coverage, results, mostFailing } = report
  const rows = results.map((result) => ({
    outcome: result.outcome,
    title: titleOf(result),
    place: placeOf(result),
    test: result.test?.name ?? '',
    contract: result.contract ?? '',
    reason:
      result.reason && result.reason + (result.expiresAt ? `, until ${result.expiresAt}` : ''),
    findings: result.findings.map((found) => ({
      severity: found.severity,
      code: found.code,
      text: describeFinding(found),
      rule: found.rule,
    })),
    excerpts: result.excerpts,
  }))
  return {
    symbols: SYMBOLS,
    fails: failsRun(report),
    notices: report.notices.map(describeNotice),
    rows: rows.toSorted((a, b) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome)),
    mostFailing,
    coverage: coverage && {
      shares: (['operations', 'statuses'] as const).map((name) => ({
        name,
        ...coverage[name],
        percent: percentOf(coverage[name]),
      })),
      details: coverage.details,
      uncalled: describeUncalled(coverage),
    },
  }
}

/** The report as one HTML file that loads nothing, with search, filters and a coverage view. */
export function formatHtml(report: Report): string {
  // With no `<` in it, no text of a user's can end the script element.
  const data = JSON.stringify(toPageData(report)).replaceAll('<', String.raw`\u003c`)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>Contract report</title>
<style>${STYLE}</style>
<body>
<noscript>This report needs JavaScript. "mockproof check" prints it as text.</noscript>
<script type="application/json" id="data">${data}</script>
<script>(${showPage.toString()})(JSON.parse(document.getElementById('data').textContent))</script>
</body>
</html>
`
}
