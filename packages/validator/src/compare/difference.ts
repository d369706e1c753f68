import type { Change, ChangeCode, ChangeLevel } from '@mockproof/core'

/** A change, before it is known which operation it belongs to. */
export type Difference = Omit<Change, 'operation' | 'wip'>

export function difference(
  level: ChangeLevel,
  code: ChangeCode,
  at: string,
  message: string,
): Difference {
  return { level, code, at, message }
}

export type Side = 'request' | 'response'

/** Undefined if it is not declared, else whether it is required. */
export type Presence = boolean | undefined

/** What it means that a property, parameter, header or body has come, gone or changed its need. */
export function comparePresence(
  before: Presence,
  after: Presence,
  side: Side,
): Pick<Difference, 'level' | 'message'> | undefined {
  if (before === after) return undefined
  const [written, read] = side === 'request' ? [before, after] : [after, before]
  const level = read && !written ? 'breaking' : after === undefined ? 'warning' : 'compatible'
  if (before === undefined)
    return { level, message: after ? 'was added, and is required' : 'was added' }
  if (after === undefined) return { level, message: 'was removed' }
  return { level, message: after ? 'is now required' : 'is no longer required' }
}
