import type { Finding, Report, Result } from '@mockproof/core'

const COLUMNS: Record<
  string,
  (result: Partial<Result>, found: Partial<Finding>) => string | number | undefined
> = {
  contract: ({ contract }) => contract,
  outcome: ({ outcome }) => outcome,
  alias: ({ alias }) => alias,
  method: ({ method }) => method,
  url: ({ url }) => url,
  operation: ({ operation }) => operation,
  status: ({ status }) => status,
  severity: (_, { severity }) => severity,
  code: (_, { code }) => code,
  at: (_, { at }) => at,
  message: (_, { message }) => message,
  hint: (_, { hint }) => hint,
  reason: ({ reason }) => reason,
  test: ({ test }) => test?.name,
  file: ({ location, test }) => (location ?? test)?.file,
  line: ({ location }) => location?.line,
}

/**
 * A spreadsheet runs a cell that starts like a formula, quoted or not. An apostrophe makes it text.
 * https://owasp.org/www-community/attacks/CSV_Injection
 */
function cell(value: string | number = ''): string {
  const text = String(value).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'")
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/**
 * The report as CSV: a row for each finding, and for each result that has none.
 * https://www.rfc-editor.org/rfc/rfc4180
 *
 * @example
 * writeFileSync('report.csv', formatCsv(report))
 */
export function formatCsv({ results, notices }: Report): string {
  const row = (result: Partial<Result>, found: Partial<Finding> = {}) =>
    Object.values(COLUMNS)
      .map((read) => cell(read(result, found)))
      .join(',')
  const rows = [
    Object.keys(COLUMNS).join(','),
    ...results.flatMap((result) =>
      result.findings.length > 0 ? result.findings.map((found) => row(result, found)) : row(result),
    ),
    ...notices.map((notice) => row({}, notice)),
  ]
  return `${rows.join('\r\n')}\r\n`
}
