import type { Session } from '../scope.ts'

/** Makes the config's simulations run in each scope of a session. With none, it loads nothing. */
export async function prepareSimulations(session: Session): Promise<void> {
  if (!session.settings.simulates || session.startSimulations) return
  const { starterFor } = await import('./running.ts')
  session.startSimulations = await starterFor(session, [], {})
}
