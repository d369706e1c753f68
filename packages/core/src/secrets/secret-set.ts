import { getOrCreate } from '../collections.ts'
import { hashOf } from '../hash.ts'
import { MASK, SHORTEST_SECRET } from './names.ts'

/** How a secret looks in a URL, a form, JSON and XML. */
function spellingsOf(value: string): string[] {
  if (/^[\w.-]+$/.test(value)) return [value]
  const wellFormed = value.replaceAll(/\p{Cs}/gu, '')
  return [
    value,
    encodeURIComponent(wellFormed),
    encodeURI(wellFormed),
    new URLSearchParams({ '': value }).toString().slice(1),
    JSON.stringify(value).slice(1, -1),
    value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  ].filter(Boolean)
}

/** The hashes of secrets, by their length. A test's process gets these in place of the values. */
export type SecretHashes = Record<number, number[]>

/** Masks secrets in a short text, such as a URL, by their hashes. */
export function maskByHashes(text: string, hashes: SecretHashes = {}): string {
  let clean = text
  for (const [key, known] of Object.entries(hashes).toReversed()) {
    const length = Number(key)
    for (let start = 0; start + length <= clean.length; start++) {
      if (known.includes(hashOf(clean.slice(start, start + length))))
        clean = clean.slice(0, start) + MASK + clean.slice(start + length)
    }
  }
  return clean
}

/** Values to mask. A text costs its own length to mask, however many values there are. */
export class SecretSet {
  readonly #values = new Set<string>()
  /** The lengths of the values, the longest first, by their start: one character for a short value. */
  readonly #lengths = new Map<string, number[]>()
  /** The code of each value's first character. Most places of a text are passed over by this alone. */
  readonly #firsts = new Set<number>()

  constructor(values: Iterable<string> = []) {
    for (const value of values) this.add(value)
  }

  get size(): number {
    return this.#values.size
  }

  add(secret: string): void {
    if (secret === '' || secret === MASK || this.#values.has(secret)) return
    for (const value of spellingsOf(secret)) {
      const start = value.slice(0, value.length < SHORTEST_SECRET ? 1 : SHORTEST_SECRET)
      const lengths = getOrCreate(this.#lengths, start, () => [])
      if (!lengths.includes(value.length)) lengths.push(value.length)
      lengths.sort((a, b) => b - a)
      this.#values.add(value)
      this.#firsts.add(value.charCodeAt(0))
    }
  }

  has(value: string): boolean {
    return this.#values.has(value)
  }

  get hashes(): SecretHashes {
    const hashes: SecretHashes = {}
    for (const value of this.#values) (hashes[value.length] ??= []).push(hashOf(value))
    return hashes
  }

  /** Values that are shorter than `shortest` are left. */
  mask(text: string, shortest = 1): string {
    if (this.size === 0) return text
    let clean = ''
    let end = 0
    for (let index = 0; index < text.length; index++) {
      if (!this.#firsts.has(text.charCodeAt(index))) continue
      const length =
        this.#lengthAt(text, index, SHORTEST_SECRET) ?? this.#lengthAt(text, index, 1) ?? 0
      if (length < shortest) continue
      clean += text.slice(end, index) + MASK
      end = index + length
      index = end - 1
    }
    return end === 0 ? text : clean + text.slice(end)
  }

  #lengthAt(text: string, index: number, startLength: number): number | undefined {
    const isThere = (length: number) =>
      index + length <= text.length && this.#values.has(text.slice(index, index + length))
    return this.#lengths.get(text.slice(index, index + startLength))?.find(isThere)
  }
}
