import type { Operation } from './operation.ts'
import { leniently } from './paths.ts'

/** The codes, ranges and `DEFAULT` that an operation lists. A broken one lists none. */
export function statusesOf(operation: Operation): string[] {
  return [...(leniently(() => operation.responses())?.keys() ?? [])]
}

/** The entry that describes a status: its code, then its range, then the default. */
export function describingStatus(listed: readonly string[], status: number): string | undefined {
  return [String(status), `${Math.floor(status / 100)}XX`, 'DEFAULT'].find((key) =>
    listed.includes(key),
  )
}

/** A key of `responses()` as documents spell it. */
export const showStatus = (key: string) => key.replace('DEFAULT', 'default')
