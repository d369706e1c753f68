import {
  type ContractChange,
  count,
  type DiffReport,
  groupBy,
  type Outcome,
  type Result,
  sentences,
  showList,
} from '@mockproof/core'
import { describeResult, SYMBOLS } from './describe.ts'
import { joinBlocks, painter, titled } from './paint.ts'
import { printable } from './printable.ts'
import { groupRepeats } from './repeats.ts'
import type { TextOptions } from './text.ts'

interface Section {
  title: string
  style: Outcome
  total: number
  /** For each operation, or each set of them that shares changes, a heading and those changes. */
  items: string[][]
}

/** How many operations a line names. The JSON has them all. */
const MOST_NAMED = 12

/** Past this length, one place stands for the others. */
const LONG_PLACES = 120

export function describeChange({ status, at, alsoAt = [], message, wip }: ContractChange): string {
  const places = Array.from(
    groupBy([{ status, at }, ...alsoAt], (place) => place.at),
    ([path, group]) => {
      const statuses = group.flatMap((place) => place.status ?? []).join(', ')
      return sentences(statuses && `(${statuses})`, path) || 'the operation'
    },
  )
  const most = places.slice(0, 3).join().length > LONG_PLACES ? 1 : 3
  return `${showList(places, most)}: ${message}${wip ? ' (breaking, but tagged WIP)' : ''}`
}

export function titleOfChange({ operation, operations }: ContractChange): string {
  const others = operations.length - 1
  return others > 0 ? `${operation} and ${count(others, 'more operation')}` : operation
}

/** The lines that name a change's other operations, apart by whether the app meets it there. */
export function describeOperations({ operations, usedOperations = [] }: ContractChange): string[] {
  const line = (label: string, names: string[]) =>
    names.length > 0 ? [`${label}: ${showList(names, MOST_NAMED)}`] : []
  if (usedOperations.length === 0) return line('also in', operations.slice(1))
  return [
    ...line('also used in', usedOperations.slice(1)),
    ...line('not used in', operations.slice(usedOperations.length)),
  ]
}

/** The changes by what they mean to this app, the worst first. */
export function sectionsOf({ changes, broken }: DiffReport): Section[] {
  const isMixed = new Set(changes.map(({ contract }) => contract)).size > 1
  function section(
    title: string,
    style: Outcome,
    pick: (change: ContractChange) => boolean,
  ): Section {
    const own = changes.filter(pick)
    const groups = groupBy(own, (change) =>
      [change.contract, ...change.operations, ...describeOperations(change)].join('\n'),
    )
    const items = Array.from(groups.values(), (group) => {
      const [first] = group
      const heading = `${SYMBOLS[style]} ${titleOfChange(first)}${isMixed ? `   ${first.contract}` : ''}`
      const lines = [...group.map(describeChange), ...describeOperations(first)]
      return [heading, ...lines.map((line) => `    ${line}`)].map(printable)
    })
    return { title, style, total: own.length, items }
  }
  return [
    section(
      broken ? 'Breaking changes that this app uses' : 'Breaking changes',
      'failed',
      ({ level, used }) => level === 'breaking' && used !== false,
    ),
    section(
      'Breaking changes that this app does not use',
      'failed',
      ({ level, used }) => level === 'breaking' && used === false,
    ),
    section('Warnings', 'warning', ({ level }) => level === 'warning'),
    section('Compatible changes', 'passed', ({ level }) => level === 'compatible'),
  ]
}

function testsOf(results: readonly Result[]): string[] {
  return [
    ...new Set(
      results.flatMap(({ test }) =>
        test ? [test.file, test.name].filter(Boolean).join(' > ') : [],
      ),
    ),
  ]
}

export function describeBroken(broken: Result[]): string[][] {
  return groupRepeats(broken, 'failed').map(([first, ...repeats]) => {
    const tests = testsOf([first, ...repeats])
    return [
      ...describeResult(first, repeats),
      ...(tests.length > 0 ? [printable(`    tests: ${showList(tests, 20)}`)] : []),
    ]
  })
}

export function describeVerdict({ changes, broken, notes }: DiffReport): string {
  const amount = (level: string) => changes.filter((change) => change.level === level).length
  if (changes.length === 0)
    return notes.length > 0
      ? 'No change in what could be compared.'
      : 'No change that a consumer could notice.'
  const counts = `Changes: ${amount('breaking')} breaking, ${count(amount('warning'), 'warning')}, ${amount('compatible')} compatible.`
  if (!broken) return counts
  const used = changes.filter((change) => change.level === 'breaking' && change.used).length
  const use = amount('breaking') > 0 ? ` This app uses ${used} of the breaking ones.` : ''
  return `${counts}${use} They break ${count(broken.length, 'mock')} in ${count(testsOf(broken).length, 'test')}.`
}

export function formatDiffText(diff: DiffReport, { color }: TextOptions = {}): string {
  const paint = painter(color)
  const block = (title: string, style: Outcome, items: string[][]) =>
    titled(
      paint('heading', title),
      items.flatMap(([heading = '', ...lines]) => [paint(style, heading), ...lines]),
    )
  return joinBlocks([
    ...sectionsOf(diff).map(({ title, style, items }) => block(title, style, items)),
    block('Mocks that this change breaks', 'failed', describeBroken(diff.broken ?? [])),
    diff.notes.map((note) => paint('warning', printable(`${SYMBOLS.warning} ${note}`))),
    [describeVerdict(diff)],
  ])
}
