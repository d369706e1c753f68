import { childPath } from '@mockproof/core'
import type { Evaluation } from './evaluation.ts'
import type { Schema } from './schema.ts'

/** One position in the value under test. All schemas that reach an object share its spot. */
export class Spot {
  readonly value: unknown
  readonly parent: Spot | undefined
  readonly key: string | number
  /** Most spots meet one schema, and need no map. */
  #first: Evaluation | undefined
  #others: Map<Schema, Evaluation> | undefined
  #children: Map<string | number, Spot> | undefined

  constructor(value: unknown, key: string | number, parent?: Spot) {
    this.value = value
    this.key = key
    this.parent = parent
  }

  get at(): string {
    return this.parent ? childPath(this.parent.at, this.key) : String(this.key)
  }

  /** Each schema is evaluated here once, so nested unions cost their size and not its power. */
  evaluationOf(schema: Schema): Evaluation | undefined {
    return this.#first?.schema === schema ? this.#first : this.#others?.get(schema)
  }

  remember(evaluation: Evaluation): void {
    if (this.#first) (this.#others ??= new Map()).set(evaluation.schema, evaluation)
    else this.#first = evaluation
  }

  child(key: string | number, value: unknown): Spot {
    if (typeof value !== 'object' || value === null) return new Spot(value, key, this)
    this.#children ??= new Map()
    let child = this.#children.get(key)
    if (!child) this.#children.set(key, (child = new Spot(value, key, this)))
    return child
  }
}
