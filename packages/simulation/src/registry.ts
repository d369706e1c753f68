import { didYouMean, MockproofError, showList } from '@mockproof/core'
import type { Named } from './definitions.ts'

export type Identified<Item> = Item & { id: string; enabled: boolean }

export function hintFor(name: string, known: readonly string[]): string {
  return (
    didYouMean(name, known) ??
    (known.length > 0
      ? `There are ${showList(known.map((one) => JSON.stringify(one)))}.`
      : 'None is defined.')
  )
}

export function unknownName(noun: string, name: string, known: readonly string[]): MockproofError {
  const message = `There is no ${noun} ${JSON.stringify(name)}. ${hintFor(name, known)}`
  return new MockproofError('unknown-name', message)
}

/** The item that `nameOf` gives a name. If there is none, the error lists the names that there are. */
export function requireNamed<Item>(
  noun: string,
  name: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Item {
  const item = items.find((one) => nameOf(one) === name)
  if (item) return item
  throw unknownName(noun, name, items.map(nameOf))
}

/** Gives each item an id: its own, or else one of its name, or of what `describe` says. */
export function identify<Item extends Named>(
  items: readonly Item[] = [],
  describe: (item: Item) => string,
): Identified<Item>[] {
  const taken = new Set(items.map(({ id }) => id))
  return items.map((item) => {
    const stem =
      (item.name ?? describe(item))
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join('-') ?? 'item'
    let id = item.id ?? stem
    for (let number = 2; item.id === undefined && taken.has(id); number++) id = `${stem}-${number}`
    taken.add(id)
    return { ...item, id, enabled: item.enabled ?? true }
  })
}

/** An ordered list of routes, stages, chains or rules, each of which can be switched off. */
export class Registry<Item extends Named> {
  readonly #noun: string
  readonly #describe: (item: Item) => string
  #items: Identified<Item>[] = []

  constructor(
    noun: string,
    items: readonly Item[] | undefined,
    describe: (item: Item) => string = () => noun,
  ) {
    this.#noun = noun
    this.#describe = describe
    this.replace(items ?? [])
  }

  /** A new list after each change, so that what was made of an old one can be told. */
  get all(): readonly Identified<Item>[] {
    return this.#items
  }

  get enabled(): Identified<Item>[] {
    return this.#items.filter(({ enabled }) => enabled)
  }

  /** By its id or its name. */
  get(name: string): Identified<Item> {
    const item =
      this.#items.find((one) => one.id === name) ?? this.#items.find((one) => one.name === name)
    return item ?? requireNamed(this.#noun, name, this.#items, (one) => one.id)
  }

  replace(items: readonly Item[]): void {
    this.#items = identify(items, this.#describe)
  }

  enable(name: string, enabled = true): void {
    const chosen = this.get(name)
    this.#items = this.#items.map((item) => (item === chosen ? { ...item, enabled } : item))
  }

  disable(name: string): void {
    this.enable(name, false)
  }

  /** Those that are not named follow, in the order that they had. */
  reorder(names: readonly string[]): void {
    this.#items = [...new Set([...names.map((name) => this.get(name)), ...this.#items])]
  }
}
