import { MockproofError } from '@mockproof/core'
import { sleep } from './clock.ts'
import type { Network } from './network.ts'
import type { MswInstance } from './observe.ts'

interface Slot {
  host?: Network
  starting?: Promise<unknown>
  observed: Set<MswInstance>
}

// A bundler may load this module twice, so the state lives where both copies find it.
const shared = globalThis as Record<symbol, Slot | undefined>
export const slot = (shared[Symbol.for('mockproof')] ??= { observed: new Set() })

export function currentHost(): Network {
  if (slot.host) return slot.host
  throw new MockproofError(
    'not-intercepting',
    "mockproof is not running. In Vitest, add mockproof() from 'mockproof/vitest' to the plugins. Elsewhere, await startMocking() first.",
  )
}

/** Lets a mock that comes before `startMocking()` has finished, or has been called, wait its turn. */
export async function started(): Promise<void> {
  for (let tries = 0; tries < 20 && !slot.host && !slot.starting; tries++) await sleep(50)
  await slot.starting
}
