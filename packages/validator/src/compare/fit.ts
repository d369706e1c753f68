import type { ChangeCode, ChangeLevel } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import type { Side } from './difference.ts'
import type { Equality } from './equality.ts'

/** Leads from a value's `at` to that of one of its members. */
export type ToMember = (at: string) => string

export interface Incompatibility {
  level: ChangeLevel
  code: ChangeCode
  message: string
  to?: ToMember
}

/**
 * Whether all that a writer may send is taken by a reader. Fits refer to each other as schemas do,
 * cycles included. Of each link's options, one has to hold.
 */
export class Fit {
  readonly incompatibilities: Incompatibility[] = []
  readonly links: { options: Fit[]; to?: ToMember }[] = []
  isBroken = false

  add(level: ChangeLevel, code: ChangeCode, message: string, to?: ToMember): void {
    this.incompatibilities.push({ level, code, message, to })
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
  create(): Fit
}

/** Puts a writer's and a reader's thing in the order of time. */
export function inOrder<Value>(
  { writerIsOld }: FitContext,
  writer: Value,
  reader: Value,
): [before: Value, after: Value] {
  return writerIsOld ? [writer, reader] : [reader, writer]
}

/** What happened to something that only the writer has. */
export function addedOrRemoved({ writerIsOld }: FitContext): string {
  return writerIsOld ? 'removed' : 'added'
}
