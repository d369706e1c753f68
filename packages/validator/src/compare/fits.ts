import { getOrCreate } from '@mockproof/core'
import { reach, Schema } from '../schema/schema.ts'
import type { Side } from './difference.ts'
import { type Equality, rulesOf } from './equality.ts'
import { Fit, type FitContext, inOrder } from './fit.ts'
import { fitSchemas } from './fit-schemas.ts'
import { settle } from './settle.ts'

/** What a schema that only refers to another stands for. */
function unwrap(schema: Schema): Schema {
  const { target } = schema
  return target instanceof Schema && rulesOf(schema).length === 1 ? unwrap(target) : schema
}

const withBranches = (roots: Schema[]) =>
  reach(roots, (schema) => [...schema.family, ...schema.branches])

type Direction = Pick<FitContext, 'side' | 'writerIsOld' | 'isText'>

/** The fits of one direction. Each pair of schemas is worked out once, however many use it. */
export class Fits implements FitContext {
  readonly side: Side
  readonly writerIsOld: boolean
  readonly isText: boolean
  readonly #equality: Equality
  readonly #ids: Map<Schema, number>
  /** The answers to `isSame` and `refuses`. */
  readonly #answers: Map<string, Fit | undefined>
  readonly #known = new Map<string, Fit>()
  #pending: (() => void)[] = []
  #unsettled: Fit[] = []

  constructor({ side, writerIsOld, isText }: Direction, equality: Equality, outer?: Fits) {
    this.side = side
    this.writerIsOld = writerIsOld
    this.isText = isText
    this.#equality = equality
    this.#ids = outer ? outer.#ids : new Map()
    this.#answers = outer ? outer.#answers : new Map()
  }

  create(writer: readonly Schema[], reader: readonly Schema[]): Fit {
    return this.#add(new Fit(() => inOrder(this, writer, reader)))
  }

  fit(written: Schema[], read: Schema[]): Fit | undefined {
    if (read.length === 0 || this.#equality.all(...inOrder(this, written, read))) return undefined
    const [writer, reader] = [[...new Set(written.map(unwrap))], [...new Set(read.map(unwrap))]]
    if (this.#equality.all(...inOrder(this, writer, reader))) return undefined
    return getOrCreate(this.#known, this.#keyOf(writer, reader), () => {
      const fit = this.#add(new Fit(() => inOrder(this, writer, reader).map(withBranches)))
      this.#pending.push(() => fitSchemas(fit, writer, reader, this))
      return fit
    })
  }

  /** As `fit`, with all that it links to worked out. */
  settled(writer: Schema[], reader: Schema[]): Fit | undefined {
    const root = this.fit(writer, reader)
    if (this.#pending.length === 0) return root
    for (const fill of this.#pending) fill()
    settle(this.#unsettled)
    this.#pending = []
    this.#unsettled = []
    return root
  }

  isSame(writer: Schema, reader: Schema): boolean {
    const isSilent = (fit: Fit | undefined) =>
      [...(fit?.reached ?? [])].every(({ incompatibilities }) =>
        incompatibilities.every(({ code }) => code === 'default-changed'),
      )
    return isSilent(this.#ask([writer], [reader])) && isSilent(this.#ask([reader], [writer]))
  }

  refuses(writer: Schema[], reader: Schema[]): boolean {
    return this.#ask(writer, reader)?.isBroken ?? false
  }

  /** Works out a fit apart from those under way. One that leads back to itself holds meanwhile. */
  #ask(writer: Schema[], reader: Schema[]): Fit | undefined {
    const key = this.#keyOf(writer, reader)
    if (!this.#answers.has(key)) {
      this.#answers.set(key, undefined)
      this.#answers.set(key, new Fits(this, this.#equality, this).settled(writer, reader))
    }
    return this.#answers.get(key)
  }

  #add(fit: Fit): Fit {
    this.#unsettled.push(fit)
    return fit
  }

  #keyOf(writer: Schema[], reader: Schema[]): string {
    const idOf = (schema: Schema) => getOrCreate(this.#ids, schema, () => this.#ids.size)
    return `${writer.map(idOf).join()} ${reader.map(idOf).join()}`
  }
}
