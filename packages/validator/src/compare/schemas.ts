import { getOrCreate } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import type { Difference, Side } from './difference.ts'
import type { Equality } from './equality.ts'
import { Fits } from './fits.ts'
import { pathsTo } from './paths.ts'

interface ValuePosition {
  side: Side
  at: string
  isText?: boolean
}

/** Compares the schemas of two versions of a document. */
export class SchemaComparer {
  readonly #equality: Equality
  readonly #fits = new Map<string, Fits>()

  constructor(equality: Equality) {
    this.#equality = equality
  }

  /** Whether they are written alike, which is quick to tell. */
  areEqual(before: Schema[], after: Schema[]): boolean {
    return this.#equality.all(before, after)
  }

  compare(before: Schema[], after: Schema[], position: ValuePosition): Difference[] {
    if (before.length + after.length === 0) return []
    const { side, at, isText = false } = position
    const found: Difference[] = []
    // What does not fit the other way round is a change too, and one that harms nobody.
    for (const isHarmless of [false, true]) {
      const writerIsOld = (side === 'request') !== isHarmless
      const create = () => new Fits({ side, writerIsOld, isText }, this.#equality)
      const fits = getOrCreate(this.#fits, `${side} ${writerIsOld} ${isText}`, create)
      const root = writerIsOld ? fits.settled(before, after) : fits.settled(after, before)
      if (!root) continue
      for (const source of root.reached) {
        for (const { level, code, description, to, origin } of source.incompatibilities) {
          found.push({
            ...description,
            level: isHarmless ? 'compatible' : level,
            code,
            at,
            origin: origin(),
            paths: pathsTo(source, to, root, at),
          })
        }
      }
    }
    return found
  }
}
