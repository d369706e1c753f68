import { getOrCreate } from '@mockproof/core'
import { Schema } from '../schema/schema.ts'
import type { Difference, Side } from './difference.ts'
import { Equality } from './equality.ts'
import { Fit, type FitContext, inOrder } from './fit.ts'
import { fitSchemas } from './fit-schemas.ts'

/** How many places in one message a changed schema is reported at. */
const MOST_PLACES = 4

/** What a schema that only refers to another stands for. */
function unwrap(schema: Schema): Schema {
  const { target, keywords } = schema
  const isBare = Object.values(keywords).filter((value) => value !== undefined).length === 1
  return isBare && target instanceof Schema ? unwrap(target) : schema
}

/** The fits of one direction. Each pair of schemas is worked out once, however many use it. */
class Fits implements FitContext {
  readonly side: Side
  readonly writerIsOld: boolean
  readonly isText: boolean
  readonly equality: Equality
  readonly #ids = new Map<Schema, number>()
  readonly #known = new Map<string, Fit>()
  #pending: (() => void)[] = []
  #unsettled: Fit[] = []

  constructor(side: Side, writerIsOld: boolean, isText: boolean, equality: Equality) {
    this.side = side
    this.writerIsOld = writerIsOld
    this.isText = isText
    this.equality = equality
  }

  create(writer: readonly Schema[], reader: readonly Schema[]): Fit {
    const fit = new Fit(inOrder(this, writer, reader)[1].find(({ target }) => !target))
    this.#unsettled.push(fit)
    return fit
  }

  fit(written: Schema[], read: Schema[]): Fit | undefined {
    const [writer, reader] = [[...new Set(written.map(unwrap))], [...new Set(read.map(unwrap))]]
    const isAlike = this.writerIsOld
      ? this.equality.all(writer, reader)
      : this.equality.all(reader, writer)
    if (reader.length === 0 || isAlike) return undefined
    const key = `${this.#keyOf(writer)} ${this.#keyOf(reader)}`
    return getOrCreate(this.#known, key, () => {
      const fit = this.create(writer, reader)
      this.#pending.push(() => fitSchemas(fit, writer, reader, this))
      return fit
    })
  }

  differences(writer: Schema[], reader: Schema[], at: string): Difference[] {
    const root = this.fit(writer, reader)
    if (!root) return []
    this.#settle()
    const found: Difference[] = []
    const visits = new Map<Fit, number>()
    const queue = [{ fit: root, at, outer: [root] }]
    for (const { fit, at: here, outer } of queue) {
      for (const { to, ...rest } of fit.incompatibilities)
        found.push({ ...rest, at: to?.(here) ?? here, rule: fit.schema?.node.address })
      for (const { options, to } of fit.links) {
        const next = options.find(({ isBroken }) => !isBroken) ?? options[0]!
        const seen = visits.get(next) ?? 0
        if (seen >= MOST_PLACES || outer.includes(next)) continue
        visits.set(next, seen + 1)
        queue.push({ fit: next, at: to?.(here) ?? here, outer: [...outer, next] })
      }
    }
    return found
  }

  /** A fit holds until it is shown not to, so a cycle with no fault in it holds. */
  #settle(): void {
    for (const fill of this.#pending) fill()
    const fits = this.#unsettled.toReversed()
    this.#pending = []
    this.#unsettled = []
    const breaks = (fit: Fit) =>
      !fit.isBroken && fit.links.some(({ options }) => options.every(({ isBroken }) => isBroken))
    for (let isSpreading = true; isSpreading;) {
      isSpreading = false
      for (const fit of fits) if (breaks(fit)) isSpreading = fit.isBroken = true
    }
  }

  #keyOf(schemas: Schema[]): string {
    return schemas.map((schema) => getOrCreate(this.#ids, schema, () => this.#ids.size)).join()
  }
}

export interface ValuePosition {
  side: Side
  at: string
  isText?: boolean
}

/** Compares the schemas of two versions of a document. */
export class SchemaComparer {
  readonly #equality = new Equality()
  readonly #fits = new Map<string, Fits>()

  compare(
    before: Schema[],
    after: Schema[],
    { side, at, isText = false }: ValuePosition,
  ): Difference[] {
    const run = (writerIsOld: boolean) => {
      const create = () => new Fits(side, writerIsOld, isText, this.#equality)
      const fits = getOrCreate(this.#fits, `${side} ${writerIsOld} ${isText}`, create)
      return writerIsOld ? fits.differences(before, after, at) : fits.differences(after, before, at)
    }
    // What does not fit the other way round is a change too, and one that harms nobody.
    const reversed = run(side !== 'request')
    const harmless = reversed.map((one): Difference => ({ ...one, level: 'compatible' }))
    return [...run(side === 'request'), ...harmless]
  }
}
