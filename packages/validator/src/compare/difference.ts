import { type Change, type ChangeCode, type ChangeLevel, sentences } from '@mockproof/core'
import type { BrokenRule } from '../load/broken-rule.ts'
import type { DocumentNode } from '../load/document-node.ts'

/** What a difference says, and the values that it says it of. */
export interface Description extends Pick<Change, 'message' | 'expected' | 'actual'> {
  /** Ends the message. Differences that are alike but for this are reported once. */
  note?: string
}

/** The part of a document that was edited. */
export interface Origin {
  /** The same for all differences that one edit causes, whichever operation they are found in. */
  key: string
  /** The schema or parameter in the new version. */
  rule?: DocumentNode
  /** The keyword or member to point at. It need not exist. */
  line?: DocumentNode
}

/**
 * The paths at which a message has a difference, the nearest first. With `follows`, all that it lets
 * through are given, and each other one as far as its first step that is refused.
 */
export type Paths = (follows?: (at: string) => boolean) => Iterable<string>

/** A change, before it is known which operation it belongs to. */
export interface Difference extends Description, Pick<Change, 'level' | 'code' | 'at' | 'status'> {
  /** Absent if it is of its operation alone. */
  origin?: Origin
  /** Set if it lies in a schema. `at` is then the value that the schema is of. */
  paths?: Paths
}

/** Marks differences as lying in a part that operations can share, such as a parameter. */
export function within(
  before: DocumentNode | undefined,
  after: DocumentNode | undefined,
  differences: Difference[],
): Difference[] {
  return differences.map((one) => {
    if (one.origin) return one
    const key = `${before?.address} ${after?.address} ${one.at} ${one.message}`
    return { ...one, origin: { key, rule: after } }
  })
}

export function difference(
  level: ChangeLevel,
  code: ChangeCode,
  at: string,
  description: string | Description,
): Difference {
  return {
    level,
    code,
    at,
    ...(typeof description === 'string' ? { message: description } : description),
  }
}

export function notCompared(at: string, { message }: BrokenRule): Difference {
  const found = difference('warning', 'not-compared', at, `not compared, because ${message}`)
  return { ...found, origin: { key: message } }
}

/** Describes something that had one value and now has another. */
export function changed<Value>(
  subject: string,
  [expected, actual]: Value[],
  show: (value: Value) => string = String,
): Description {
  const message = `${subject} changed from ${show(expected!)} to ${show(actual!)}`
  return { message, expected, actual }
}

/** Describes something that only one version has. */
export function onlyIn(
  version: 'old' | 'new',
  value: unknown,
  subject = '',
  end = '',
): Description {
  const message = sentences(subject || 'was', version === 'old' ? 'removed' : 'added') + end
  return { message, [version === 'old' ? 'expected' : 'actual']: value }
}

/** The way that a value travels: a `request` goes to the provider, a `response` to the consumer. */
export type Side = 'request' | 'response'

/** One message of an operation. A webhook's request travels as a response does, and the reverse. */
export interface Flow {
  part: 'request' | 'response'
  side: Side
}

/** Undefined if it is not declared, else whether it is required. */
type Presence = boolean | undefined

/** What it means that a property, parameter, header or body has come, gone or changed its need. */
export function comparePresence(
  before: Presence,
  after: Presence,
  side: Side,
): (Description & { level: ChangeLevel }) | undefined {
  if (before === after) return undefined
  const [written, read] = side === 'request' ? [before, after] : [after, before]
  const level = read && !written ? 'breaking' : after === undefined ? 'warning' : 'compatible'
  const [expected, actual] = [before, after].map((one) =>
    one === undefined ? 'absent' : one ? 'required' : 'optional',
  )
  const saying = (message: string) => ({ level, message, expected, actual }) as const
  if (before === undefined) return saying(after ? 'was added, and is required' : 'was added')
  if (after === undefined) return saying('was removed')
  return saying(after ? 'is now required' : 'is no longer required')
}
