import { count, type Coverage, percentOf, type Report, type Share } from '@mockproof/core'
import { placeOf, printable } from './describe.ts'

/** With fewer failures than this, the list itself is the summary. */
const MANY = 5

export function describeShare(share: Share, noun: string): string {
  return `${share.mocked} of ${share.total} ${noun} (${percentOf(share)}%)`
}

export function describeCoverage({ operations, statuses, uncalled }: Coverage): string {
  const idle = uncalled.length > 0 ? `; ${count(uncalled.length, 'mock')} never called` : ''
  return `Coverage: ${describeShare(operations, 'operations')}, ${describeShare(statuses, 'statuses')}${idle}`
}

/** A line for each operation that lacks a mock, or a mock of some status. */
export function describeUnmocked({ details }: Coverage): string[] {
  return details.flatMap(({ operation, mocks, statuses }) => {
    const lacking = statuses.filter(({ mocked }) => !mocked).map(({ status }) => status)
    if (mocks === 0) return printable(operation)
    return lacking.length > 0 ? printable(`${operation} (${lacking.join(', ')})`) : []
  })
}

export function describeUncalled({ uncalled }: Coverage): string[] {
  return uncalled.map((mock) =>
    printable(`"${mock.alias}": ${mock.method} ${mock.url}   ${placeOf(mock)}`.trimEnd()),
  )
}

export function describeMostFailing({ mostFailing, summary }: Report): string[] {
  if (!mostFailing || summary.failed < MANY) return []
  return (['routes', 'fields', 'codes'] as const).map((kind) =>
    printable(
      `${kind}: ${mostFailing[kind].map((rank) => `${rank.name} (${rank.count})`).join(', ')}`,
    ),
  )
}
