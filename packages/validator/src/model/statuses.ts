import { leniently } from '../load/broken-rule.ts'
import type { Operation } from './operation.ts'

/** The codes, ranges and `DEFAULT` that an operation lists. A broken one lists none. */
export function statusesOf(operation: Operation): string[] {
  return [...(leniently(() => operation.responses())?.keys() ?? [])]
}

/**
 * The entry that describes a status: its code, then its range, then the default.
 * https://spec.openapis.org/oas/v3.1.1#responses-object
 */
export function describingStatus(listed: readonly string[], status: number): string | undefined {
  return [String(status), `${Math.floor(status / 100)}XX`, 'DEFAULT'].find((key) =>
    listed.includes(key),
  )
}

/** A key of `responses()` as documents spell it. */
export const showStatus = (key: string) => key.replace('DEFAULT', 'default')
