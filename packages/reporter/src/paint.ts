import type { Outcome } from '@mockproof/core'

const STYLES = { passed: 32, failed: 31, warning: 33, skipped: 2, heading: 1 } as const

export type Paint = (style: Outcome | 'heading', text: string) => string

export function painter(color = false): Paint {
  return (style, text) => (color ? `\u001B[${STYLES[style]}m${text}\u001B[0m` : text)
}

/** Blocks of lines, with an empty line between those that have any. */
export function joinBlocks(blocks: string[][]): string {
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`
}

export function titled(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : []
}

/** The first lines, and a count of the others where that saves room. */
export function capped(lines: string[], most: number): string[] {
  const rest = lines.length - most
  return rest > 1 ? [...lines.slice(0, most), `and ${rest} more`] : lines
}
