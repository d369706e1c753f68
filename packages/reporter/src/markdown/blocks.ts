import { printable } from '../printable.ts'

// Users' text goes only into code: nothing else stops HTML, @mentions and links on GitHub.
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? []
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least))
}

export function codeCell(text: string): string {
  const fence = fenceFor(text, 1)
  const pad = fence.length > 1 ? ' ' : ''
  return fence + pad + printable(text).replaceAll('|', String.raw`\|`) + pad + fence
}

function codeBlock(text: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}text\n${text}\n${fence}`
}

/** Markdown that can be made shorter, by showing at most so many of its items. */
export type Block = string | ((most: number) => string)

/** Where room is short, one long item must not crowd out the others. */
const LONGEST = { line: 400, item: 12 }

function clip(lines: string[]): string[] {
  const rest = lines.length - LONGEST.item
  const kept = rest > 1 ? [...lines.slice(0, LONGEST.item), `    … and ${rest} more lines`] : lines
  return kept.map((line) =>
    line.length > LONGEST.line ? `${Array.from(line).slice(0, LONGEST.line).join('')}…` : line,
  )
}

export function leftOut(amount: number): string[] {
  return amount > 0 ? [`${amount} more left out: the log has them all.`] : []
}

/** Items as code, each a list of lines. */
export function list(items: string[][]): Exclude<Block, string> {
  const gap = items.some(({ length }) => length > 1) ? '\n\n' : '\n'
  return (most) => {
    const shown = most === Infinity ? items : items.slice(0, most).map(clip)
    const code =
      shown.length > 0 ? [codeBlock(shown.map((lines) => lines.join('\n')).join(gap))] : []
    return [...code, ...leftOut(items.length - shown.length)].join('\n\n')
  }
}

export function details(title: string, items: string[][], total = items.length): Block {
  if (items.length === 0) return ''
  return (most) =>
    `<details>\n<summary>${title} (${total})</summary>\n\n${list(items)(most)}\n\n</details>`
}

/** Joins blocks. Past `maxBytes` it cuts between items, the longest lists first. */
export function render(blocks: Block[], maxBytes = Infinity): string {
  const at = (most: number) =>
    `${blocks
      .map((block) => (typeof block === 'string' ? block : block(most)))
      .filter(Boolean)
      .join('\n\n')}\n`
  const fits = (text: string) =>
    text.length <= maxBytes && new TextEncoder().encode(text).length <= maxBytes
  const whole = at(Infinity)
  if (maxBytes === Infinity || fits(whole)) return whole
  let [low, high] = [0, maxBytes]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(at(middle))) low = middle
    else high = middle - 1
  }
  return at(low)
}
