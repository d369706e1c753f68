import type { TestInfo, UnmockedPolicy } from '@mockproof/core'
import {
  type Handle,
  mocksOf,
  raise,
  Scope,
  serve,
  type Session,
  slot,
  type Transport,
} from '@mockproof/runtime'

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

export interface Platform {
  session: Session
  test: TestInfo | undefined
  intercept: (handle: Handle) => Transport | Promise<Transport>
}

let running: { scope: Scope; transport: Transport } | undefined

export async function start(prepare: () => Promise<Platform>): Promise<void> {
  if (slot.host) return
  slot.starting ??= prepare().then(async ({ session, test, intercept }) => {
    const scope = new Scope(session, test)
    running = { scope, transport: await intercept((request) => serve(scope, request)) }
    slot.host = () => mocksOf(scope)
  })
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
  const { scope, transport } = running
  running = undefined
  slot.host = undefined
  await transport.drain().catch((error: unknown) => scope.fail(error))
  const errors = await scope.end()
  await transport.stop()
  raise(errors)
}
