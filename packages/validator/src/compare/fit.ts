import type { ChangeCode, ChangeLevel } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import { type Description, difference, type Difference, onlyIn, type Side } from './difference.ts'
import type { Equality } from './equality.ts'

/** Leads from a value's `at` to that of one of its members. */
export type ToMember = (at: string) => string

/** A difference whose place is known only relative to the value that the fit is of. */
type Incompatibility = Omit<Difference, 'at'> & { to?: ToMember }

/**
 * Whether all that a writer may send is valid for a reader. For a request the writer is the old version
 * and the reader the new; for a response it is the other way round. Fits link to those of properties
 * and items as schemas do, cycles included. Of each link's options, one has to hold.
 */
export class Fit {
  readonly incompatibilities: Incompatibility[] = []
  readonly links: { options: Fit[]; to?: ToMember }[] = []
  isBroken = false
  /** The schema that the new version has here. */
  readonly schema: Schema | undefined

  constructor(schema: Schema | undefined) {
    this.schema = schema
  }

  add(
    level: ChangeLevel,
    code: ChangeCode,
    description: string | Description,
    to?: ToMember,
  ): void {
    this.incompatibilities.push({ ...difference(level, code, '', description), level, to })
    this.isBroken ||= level === 'breaking'
  }

  link(options: (Fit | undefined)[], to?: ToMember): void {
    if (options.every((option) => option !== undefined)) this.links.push({ options, to })
  }
}

/** What the rules for one pair of schemas need to know. */
export interface FitContext {
  side: Side
  /** The old document is the writer: consumers write requests, and read responses. */
  writerIsOld: boolean
  /** The values travel as text, as parameters do. */
  isText: boolean
  equality: Equality
  /** Undefined if the schemas are alike. The fit is filled in later. */
  fit(writer: Schema[], reader: Schema[]): Fit | undefined
  /** A fit that is settled together with the others. */
  create(writer: readonly Schema[], reader: readonly Schema[]): Fit
}

/** Puts a writer's and a reader's thing in the order of time. */
export function inOrder<Value>(
  { writerIsOld }: FitContext,
  writer: Value,
  reader: Value,
): [before: Value, after: Value] {
  return writerIsOld ? [writer, reader] : [reader, writer]
}

/** Describes something that only the writer has: it was removed or added, by which version that is. */
export function writersOnly(
  { writerIsOld }: FitContext,
  value: unknown,
  subject: string,
  end?: string,
): Description {
  return onlyIn(writerIsOld ? 'old' : 'new', value, subject, end)
}
