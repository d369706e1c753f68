import type { DiffReport } from '@mockproof/core'
import { describeBroken, describeVerdict, sectionsOf } from '../changes.ts'
import { printable } from '../printable.ts'
import { type Block, details, list, render } from './blocks.ts'

export function diffBlocks(diff: DiffReport): Block[] {
  const { breaking, changes, notes, broken = [] } = diff
  const isDoubtful =
    changes.some(({ level }) => level === 'warning') || broken.length + notes.length > 0
  const [first, ...others] = sectionsOf(diff)
  return [
    '## API changes',
    `${breaking ? '❌' : isDoubtful ? '⚠️' : '✅'} ${describeVerdict(diff)}`,
    list(notes.map((note) => [printable(note)])),
    ...(first!.items.length > 0 ? [`${first!.title}:`, list(first!.items)] : []),
    details('Mocks that this change breaks', describeBroken(broken), broken.length),
    ...others.map(({ title, items, total }) => details(title, items, total)),
  ]
}

export function formatDiffMarkdown(diff: DiffReport): string {
  return render(diffBlocks(diff))
}
