import { globalState, type Session, throwErrors } from '@mockproof/runtime'
import type { StartOptions } from './options.ts'

/** The session that `startMocking()` has made. That of a plugin is not ours to stop. */
let own: Session | undefined

/**
 * Starts to intercept requests and to write records, in a runner that has no plugin.
 *
 * @example
 * beforeEach((t) => startMocking({ name: t.name }))
 */
export async function startMocking(options: StartOptions = {}): Promise<void> {
  if (globalState.session) return globalState.session.ready()
  // Loaded late, so that a test under a plugin never pays for the validator. The build for pages
  // puts start-browser.ts in its place (tsdown.config.ts).
  globalState.starting ??= import('./start-node.ts').then(async ({ start }) =>
    (own = await start(options)).ready(),
  )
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
