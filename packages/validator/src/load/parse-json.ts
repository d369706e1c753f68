import { messageOf, tryParseJson, Unreadable } from '@mockproof/core'
import { endOfString } from './outline.ts'

/** A key that an object holds more than once. Parsers keep the last, at `offset`. */
export interface RepeatedKey {
  key: string
  offset: number
}

const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g
const STRING_OR_LAST_COMMA = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?<![[{,\s])\s*,(?=\s*[\]}])/g

function blankOut(text: string, pattern: RegExp): string {
  return text.replaceAll(pattern, (token) =>
    token[0] === '"' ? token : token.replaceAll(/[^\r\n]/g, ' '),
  )
}

/** These put spaces in the place of what they drop, so that lines and columns stay right. */
export const withoutComments = (text: string) => blankOut(text, STRING_OR_COMMENT)
export const withoutTrailingCommas = (text: string) => blankOut(text, STRING_OR_LAST_COMMA)

/** The length of the longest start of `text` that more text could still turn into JSON. */
function validJsonLength(text: string): number {
  const stopsEarly = (length: number) => {
    try {
      JSON.parse(text.slice(0, length))
      return false
    } catch (error) {
      const message = messageOf(error)
      const position = /at position (\d+)/.exec(message)?.[1]
      return position ? Number(position) < length : !message.startsWith('Unexpected end')
    }
  }
  // V8 gives no position for some errors, so the place is found by halving.
  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (stopsEarly(middle)) high = middle - 1
    else low = middle
  }
  return low
}

export function jsonFault(text: string): Unreadable {
  const offset = validJsonLength(text)
  const lines = text.slice(0, offset).split('\n')
  const found =
    offset < text.length ? `unexpected ${JSON.stringify(text[offset])}` : 'it ends early'
  return new Unreadable(
    `it is not valid JSON (${found})`,
    'Look there for a missing or extra comma, quote or bracket.',
    `:${lines.length}:${lines.at(-1)!.length + 1}`,
  )
}

function countKeys(root: unknown): number {
  let keys = 0
  const pending = [[root]] as object[]
  for (let value = pending.pop(); value; value = pending.pop()) {
    const members = Object.values(value)
    if (!Array.isArray(value)) keys += members.length
    for (const member of members)
      if (typeof member === 'object' && member !== null) pending.push(member)
  }
  return keys
}

/** The repeated keys of valid JSON, which has been parsed into `value`. */
export function repeatedJsonKeys(json: string, value: unknown): RepeatedKey[] {
  // Counting is several times as fast as reading. It never misses a key, and seldom counts other text.
  const endOfKey = /"(?<![^\\]\\")\s*:/g
  let written = 0
  while (endOfKey.test(json)) written++
  if (written === countKeys(value)) return []

  const repeated: RepeatedKey[] = []
  const open: Set<string>[] = []
  const [token, colon] = [/["{}]/g, /\s*:/y]
  while (token.test(json)) {
    const offset = token.lastIndex - 1
    if (json[offset] === '{') open.push(new Set())
    else if (json[offset] === '}') open.pop()
    else {
      const end = (colon.lastIndex = token.lastIndex = endOfString(json, offset))
      if (!colon.test(json)) continue
      const raw = json.slice(offset + 1, end - 1)
      const key = raw.includes('\\') ? String(tryParseJson(`"${raw}"`)?.value) : raw
      if (open.at(-1)!.has(key)) repeated.push({ key, offset })
      open.at(-1)!.add(key)
    }
  }
  return repeated
}
