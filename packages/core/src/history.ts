/** The latest entries of something that may go on without end. */
export class History<Entry> {
  readonly #most: number
  #entries: Entry[] = []

  constructor(most: number) {
    this.#most = most
  }

  /** Newest first. */
  get all(): Entry[] {
    return this.#entries.toReversed()
  }

  add(entry: Entry): void {
    if (this.#entries.push(entry) > this.#most) this.#entries.shift()
  }

  clear(): void {
    this.#entries = []
  }
}
