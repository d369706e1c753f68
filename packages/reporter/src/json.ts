import type { Report } from '@mockproof/core'

const RESULTS_PER_PIECE = 50

/** The text of `formatJson` in pieces, so that a large report is never in memory twice. */
export function* jsonPieces({ results, ...rest }: Report): Generator<string> {
  yield `${JSON.stringify(rest, undefined, 2).slice(0, -2)},\n  "results": [`
  for (let start = 0; start < results.length; start += RESULTS_PER_PIECE) {
    const list = JSON.stringify(results.slice(start, start + RESULTS_PER_PIECE), undefined, 2)
    yield (start > 0 ? ',' : '') + list.slice(1, -2).replaceAll('\n', '\n  ')
  }
  yield results.length > 0 ? '\n  ]\n}\n' : ']\n}\n'
}

/**
 * The report as the text of `report.json`.
 *
 * @example
 * writeFileSync('report.json', formatJson(report))
 */
export function formatJson(report: Report): string {
  return [...jsonPieces(report)].join('')
}
