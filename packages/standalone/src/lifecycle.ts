import type { UnmockedPolicy } from '@mockproof/core'
import { type Network, raise, type Scope, slot } from '@mockproof/runtime'

export interface StartOptions {
  /** In Node, the config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** The name of the test, for the report. */
  name?: string
  /** In Node, the test's file. The default is the one that the runner has started. */
  file?: string
  /** In place of the config's. The default is `passthrough`. */
  onUnmocked?: UnmockedPolicy
  /** In a browser, where MSW's worker script is served; `false` intercepts with no worker. */
  serviceWorker?: string | false
}

export interface Running {
  scope: Scope
  network: Network
}

let running: Running | undefined

export async function start(launch: () => Promise<Running>): Promise<void> {
  if (slot.host) return slot.host.ready()
  slot.starting ??= launch().then((launched) => (running = launched).network.ready())
  await slot.starting.finally(() => (slot.starting = undefined))
}

/**
 * Ends what `startMocking()` began, and rejects if a mock has drifted or a call had no mock.
 *
 * @example
 * afterEach(() => stopMocking())
 */
export async function stopMocking(): Promise<void> {
  await slot.starting
  if (!running) return
  const { scope, network } = running
  running = undefined
  const errors = await network.end(scope)
  await network.stop()
  raise(errors)
}
