import { BrokenRule } from '../load/place.ts'
import type { Operation } from './operation.ts'
import { attempt } from './paths.ts'

/** The codes, ranges and `DEFAULT` that an operation lists. A broken one lists none. */
export function statusesOf(operation: Operation): string[] {
  const responses = attempt(() => operation.responses())
  return responses instanceof BrokenRule ? [] : [...responses.keys()]
}

/** The entry that describes a status: its code, then its range, then the default. */
export function describingStatus(listed: readonly string[], status: number): string | undefined {
  return [String(status), `${Math.floor(status / 100)}XX`, 'DEFAULT'].find((key) =>
    listed.includes(key),
  )
}
