import type { DiffReport } from '@mockproof/core'
import { formatDiffText } from './changes.ts'
import { formatCsv } from './csv.ts'
import { formatHtml } from './html/document.ts'
import { formatJson } from './json.ts'
import { formatJunit } from './junit.ts'
import { formatDiffMarkdown } from './markdown/diff.ts'
import { formatMarkdown } from './markdown/report.ts'
import { formatTerminal } from './text.ts'

export const FORMATS = {
  text: formatTerminal,
  markdown: formatMarkdown,
  json: formatJson,
  junit: formatJunit,
  html: formatHtml,
  csv: formatCsv,
}

export const DIFF_FORMATS = {
  text: formatDiffText,
  markdown: formatDiffMarkdown,
  json: (diff: DiffReport) => `${JSON.stringify(diff, undefined, 2)}\n`,
}
