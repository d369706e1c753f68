import type { UnmockedPolicy } from '@mockproof/core'
import { globalState, type Session, throwErrors } from '@mockproof/runtime'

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

/** The session that `startMocking()` has made. That of a plugin is not ours to stop. */
let own: Session | undefined

export async function start(create: () => Promise<Session>): Promise<void> {
  if (globalState.session) return globalState.session.ready()
  globalState.starting ??= create().then((session) => (own = session).ready())
  await globalState.starting.finally(() => (globalState.starting = undefined))
}

/**
 * Ends what `startMocking()` began, and rejects if a mock has drifted or a call had no mock.
 *
 * @example
 * afterEach(() => stopMocking())
 */
export async function stopMocking(): Promise<void> {
  await globalState.starting
  const session = own
  if (!session) return
  own = undefined
  const errors = await session.endTest()
  await session.stop()
  throwErrors(errors)
}
