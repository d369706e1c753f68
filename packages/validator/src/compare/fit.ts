import type { ChangeCode, ChangeLevel } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import type { Equality } from './equality.ts'
import type { Side } from './difference.ts'

/** Leads from a value's `at` to that of one of its members. */
export type Descent = (at: string) => string

export interface Gap {
  level: ChangeLevel
  code: ChangeCode
  message: string
  to?: Descent
}

/**
 * Whether all that a writer may send is taken by a reader. Fits refer to each other as schemas do,
 * cycles included. Of each link's options, one has to hold.
 */
export class Fit {
  readonly gaps: Gap[] = []
  readonly links: { options: Fit[]; to?: Descent }[] = []
  isBroken = false

  add(level: ChangeLevel, code: ChangeCode, message: string, to?: Descent): void {
    this.gaps.push({ level, code, message, to })
    this.isBroken ||= level === 'breaking'
  }

  link(options: (Fit | undefined)[], to?: Descent): void {
    if (options.every((option) => option !== undefined)) this.links.push({ options, to })
  }
}

/** What the rules for one pair of schemas need to know. */
export interface Course {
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
  { writerIsOld }: Course,
  writer: Value,
  reader: Value,
): [before: Value, after: Value] {
  return writerIsOld ? [writer, reader] : [reader, writer]
}

/** What happened to something that only the writer has. */
export function fateOf({ writerIsOld }: Course): string {
  return writerIsOld ? 'removed' : 'added'
}
