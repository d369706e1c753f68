import { start, type StartOptions } from './lifecycle.ts'

export * from './common.ts'

export function startMocking(options: StartOptions = {}): Promise<void> {
  return start(async () => (await import('./browser.ts')).startInBrowser(options))
}
