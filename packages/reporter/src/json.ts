import type { Report } from '@mockproof/core'

/** The report as the text of `report.json`. */
export function formatJson(report: Report): string {
  return `${JSON.stringify(report, undefined, 2)}\n`
}
