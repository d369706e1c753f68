import { groupBy, type Outcome, type Result } from '@mockproof/core'

type Repeated = [Result, ...Result[]]

function repeatKey(result: Result): string {
  const { contract, operation, method, url, status, reason, findings, alias, location } = result
  const faults = findings.map(({ at, message, severity }) => [at, message, severity])
  // A provider is not sent many requests for one reason, which need be said only once.
  if (result.real && faults.length === 0 && reason !== undefined)
    return JSON.stringify([contract, reason])
  // With nothing wrong there is no fault to share, so only the very same mock is a repeat.
  if (faults.length === 0) return JSON.stringify([alias, location, reason, operation, status])
  return JSON.stringify([contract, operation ?? [method, url], status, result.real, reason, faults])
}

/** The results of one outcome, with those that say the same thing put together. */
export function groupRepeats(results: readonly Result[], outcome: Outcome): Repeated[] {
  const matching = results.filter((result) => result.outcome === outcome)
  return [...groupBy(matching, repeatKey).values()]
}
