import type { Report } from '@mockproof/core'
import { formatMarkdown, htmlPieces, jsonPieces } from '@mockproof/reporter'
import type { Config } from '../config/config.ts'
import { relativePath, writeFileDeep } from '../host/files.ts'

function writePieces(file: string, pieces: Iterable<string>): void {
  writeFileDeep(file, '')
  for (const piece of pieces) writeFileDeep(file, piece, 'a')
}

/** Writes the report in each format that a run keeps. It gives the HTML file's path, to show. */
export function writeReports(config: Config, report: Report): string {
  writePieces(config.jsonReport, jsonPieces(report))
  writeFileDeep(config.markdownReport, formatMarkdown(report))
  writePieces(config.htmlReport, htmlPieces(report))
  return relativePath('.', config.htmlReport)
}
