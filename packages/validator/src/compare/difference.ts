import { type Change, type ChangeCode, type ChangeLevel, sentences } from '@mockproof/core'

/** What a difference says, and the values that it says it of. */
export interface Description extends Pick<Change, 'message' | 'expected' | 'actual' | 'rule'> {
  /** Ends the message. Differences that are alike but for this are reported once. */
  note?: string
}

/** A change, before it is known which operation it belongs to. */
export type Difference = Description & Pick<Change, 'level' | 'code' | 'at' | 'status'>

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

export type Side = 'request' | 'response'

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
