import { start, type StartOptions } from './lifecycle.ts'

export type { ConfigFile } from '@mockproof/project'
export * from './common.ts'

/**
 * Starts to intercept requests and to write records, in a runner that has no plugin.
 *
 * @example
 * beforeEach((t) => startMocking({ name: t.name }))
 */
export function startMocking(options: StartOptions = {}): Promise<void> {
  // Loaded late, so that a test under a plugin never pays for the validator.
  return start(async () => (await import('./node.ts')).startInNode(options))
}
