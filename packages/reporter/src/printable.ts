const NAMED_ESCAPES: Record<string, string> = {
  '\n': String.raw`\n`,
  '\r': String.raw`\r`,
  '\t': ' ',
}

export function escapeCharacter(character: string): string {
  return NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/**
 * Users' text on one line, with nothing in it that a terminal would obey. Nor would a CI log, which
 * runs a line that starts with `::` or holds `##[`.
 */
export function printable(text: string): string {
  return text.replaceAll(
    /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]|:(?=:)(?<=^\s*:)|(?<=##)\[/gu,
    escapeCharacter,
  )
}

/** As `printable`, for text whose line breaks are to stay. */
export const printableLines = (text: string) => text.split('\n').map(printable).join('\n')
