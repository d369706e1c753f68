import { MockproofError } from '@mockproof/core'
import { sleep } from './clock.ts'
import { HandlerLog } from './handler-log.ts'
import type { Mocks } from './mocks.ts'
import type { MswInstance } from './msw/observe.ts'
import type { Scope } from './scope.ts'
import { type Trace, traceOf } from './trace.ts'

export interface Scopes {
  /** The scope that a request which arrives now belongs to. */
  ofRequest(): Scope
  /** The scope of the code that is calling. */
  ofCaller(): Scope
}

export function onlyScope(scope: Scope): Scopes {
  return { ofRequest: () => scope, ofCaller: () => scope }
}

/** What an entry point gives the public functions to work on. */
export interface Host {
  scopes: Scopes
  mocks(): Mocks
  /** Settles once requests reach the current test's mocks. */
  ready(): Promise<void>
  /** Takes up the MSW instances that have been observed. */
  adopt(): void
}

interface Slot {
  host?: Host
  starting?: Promise<unknown>
  /** With the place where each was passed to `observe()`. */
  observed: Map<MswInstance, Trace>
  handlers: HandlerLog
}

// A bundler may load this module twice, so the state lives where both copies find it.
const shared = globalThis as Record<symbol, Slot | undefined>
export const slot: Slot = (shared[Symbol.for('mockproof')] ??= {
  observed: new Map(),
  handlers: new HandlerLog(),
})

export function currentHost(): Host {
  if (slot.host) return slot.host
  throw new MockproofError(
    'not-intercepting',
    "mockproof is not running. In Vitest, add mockproof() from 'mockproof/vitest' to the plugins. In Playwright, import test from 'mockproof/playwright'. Elsewhere, await startMocking() first.",
  )
}

/** Lets a mock that comes before `startMocking()` has finished, or has been called, wait its turn. */
async function started(): Promise<void> {
  for (let tries = 0; tries < 20 && !slot.host && !slot.starting; tries++) await sleep(50)
  await slot.starting
}

/** Adds mocks, and settles once requests reach them. `callee` is the public function that was called. */
export async function registering<Value>(
  callee: (...parameters: never[]) => unknown,
  add: (mocks: Mocks, trace: Trace) => Promise<Value>,
): Promise<Value> {
  const trace = traceOf(callee)
  if (!slot.host) await started()
  const host = currentHost()
  // The first wait is for a mock that is there at once, and whose call the test does not await.
  const [value] = await Promise.all([add(host.mocks(), trace), host.ready()])
  await host.ready()
  return value
}
