import type { Report } from '@mockproof/core'
import { formatJson, formatMarkdown } from '@mockproof/reporter'
import type { Config } from './config/config.ts'
import { writeFileDeep } from './files.ts'

export function writeReports({ jsonReport, markdownReport }: Config, report: Report): void {
  writeFileDeep(jsonReport, formatJson(report))
  writeFileDeep(markdownReport, formatMarkdown(report))
}
