import { childPath } from '@mockproof/core'
import type { Evaluation } from './evaluation.ts'
import type { Schema } from './schema.ts'

/** One position in the value under test. All schemas that reach an object share its spot. */
export class Spot {
  readonly value: unknown
  readonly parent: Spot | undefined
  readonly key: string | number
  /** Each schema is evaluated here once, so nested unions cost their size and not its power. */
  readonly evaluations = new Map<Schema, Evaluation>()
  #children: Map<string | number, Spot> | undefined

  constructor(value: unknown, key: string | number, parent?: Spot) {
    this.value = value
    this.key = key
    this.parent = parent
  }

  get at(): string {
    return this.parent ? childPath(this.parent.at, this.key) : String(this.key)
  }

  child(key: string | number, value: unknown): Spot {
    if (typeof value !== 'object' || value === null) return new Spot(value, key, this)
    this.#children ??= new Map()
    let child = this.#children.get(key)
    if (!child) this.#children.set(key, (child = new Spot(value, key, this)))
    return child
  }
}
