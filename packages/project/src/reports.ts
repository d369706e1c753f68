import type { Report } from '@mockproof/core'
import { formatMarkdown, jsonPieces } from '@mockproof/reporter'
import type { Config } from './config/config.ts'
import { writeFileDeep } from './files.ts'

export function writeReports({ jsonReport, markdownReport }: Config, report: Report): void {
  writeFileDeep(jsonReport, '')
  for (const piece of jsonPieces(report)) writeFileDeep(jsonReport, piece, 'a')
  writeFileDeep(markdownReport, formatMarkdown(report))
}
