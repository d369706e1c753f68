import {
  asText,
  type JsonObject,
  type Random,
  randomUuid,
  usageError,
  valueAt,
} from '@mockproof/core'

/** An id in a path is text, and the item's may be a number. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a !== undefined && b !== undefined && asText(a) === asText(b)
}

/** A copy as JSON would carry it, so that what is stored is what is served. */
function copy<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value
}

/** A named list of items. What goes in and comes out are copies. */
export class Collection<Item extends object = JsonObject> {
  readonly #name: string
  readonly #random: Random
  #items: Item[]
  /** An id is not given twice, even after its item is gone. */
  #lastId = 0

  constructor(name: string, seed: readonly Item[], random: Random) {
    this.#name = name
    this.#random = random
    this.#items = []
    this.replaceAll(seed)
  }

  /** The items that have these values. */
  list(where: Partial<Item> = {}): Item[] {
    const wanted = Object.entries(where)
    return copy(
      this.#items.filter((item) =>
        wanted.every(([key, value]) => isSameValue(valueAt(item, [key]), value)),
      ),
    )
  }

  get(id: unknown, key = 'id'): Item | undefined {
    const item = this.#items[this.#indexOf(id, key)]
    return item && copy(item)
  }

  /** An item with no id is given one: the next number, or a UUID among ids that are text. */
  create(fields: Partial<Item>, key = 'id'): Item {
    const isText = this.#items.some((item) => typeof valueAt(item, [key]) === 'string')
    const id =
      valueAt(fields, [key]) ??
      (isText ? randomUuid(this.#random) : Math.max(this.#lastId, this.#highest(key)) + 1)
    if (this.#indexOf(id, key) >= 0) {
      throw usageError(
        `The collection "${this.#name}" already has an item whose ${key} is ${JSON.stringify(id)}.`,
      )
    }
    const item = copy(Object.assign({ [key]: id, ...fields }, { [key]: id })) as Item
    this.#items.push(item)
    if (typeof id === 'number') this.#lastId = Math.max(this.#lastId, id)
    return copy(item)
  }

  /** Merges fields into an item. Undefined if there is no such item. */
  update(id: unknown, fields: Partial<Item>, key = 'id'): Item | undefined {
    const old = this.get(id, key)
    return old && this.replace(id, { ...old, ...copy(fields) }, key)
  }

  /** The item keeps its id. */
  replace(id: unknown, fields: Item, key = 'id'): Item | undefined {
    const index = this.#indexOf(id, key)
    if (index < 0) return undefined
    this.#items[index] = copy({ ...fields, [key]: valueAt(this.#items[index], [key]) })
    return copy(this.#items[index])
  }

  delete(id: unknown, key = 'id'): Item | undefined {
    const index = this.#indexOf(id, key)
    return index < 0 ? undefined : this.#items.splice(index, 1)[0]
  }

  replaceAll(items: readonly Item[]): void {
    this.#items = copy([...items])
    this.#lastId = Math.max(this.#lastId, this.#highest('id'))
  }

  #highest(key: string): number {
    return this.#items.reduce(
      (most, item) => Math.max(most, Math.floor(Number(valueAt(item, [key]))) || 0),
      0,
    )
  }

  #indexOf(id: unknown, key: string): number {
    return this.#items.findIndex((item) => isSameValue(valueAt(item, [key]), id))
  }
}
