import { MASK, SHORTEST_SECRET } from '@mockproof/core'

/** The secrets of one record, and the places that they were taken from. */
export class Secrets {
  readonly places = new Set<string>()
  readonly #values: Set<string>

  /** What is `known` to be a secret is masked at any length, and also as a URL or JSON spells it. */
  constructor(known: Iterable<string> = []) {
    const spellings = [...known].flatMap((value) => [
      value,
      encodeURIComponent(value),
      JSON.stringify(value).slice(1, -1),
    ])
    this.#values = new Set(spellings.toSorted((a, b) => b.length - a.length))
  }

  hide(at: string, value: string): true {
    this.places.add(at)
    if (value.length >= SHORTEST_SECRET) this.#values.add(value)
    return true
  }

  get hasValues(): boolean {
    return this.#values.size > 0
  }

  has(value: string): boolean {
    return this.#values.has(value)
  }

  /** Masks the secrets that a text repeats. `at` is noted as masked if there was one. */
  scrub(text: string, at?: string): string {
    let clean = text
    for (const value of this.#values) {
      clean = clean.replaceAll(value, MASK)
    }
    if (at !== undefined && clean !== text) this.places.add(at)
    return clean
  }
}
