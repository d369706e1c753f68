import type { Channel } from '@mockproof/core'
import { Network, slot } from '@mockproof/runtime'
import { BrowserTransport, holdRequests } from '@mockproof/runtime/browser'
import { afterAll, inject } from 'vitest'
import { commands } from 'vitest/browser'
import { COMMAND, type Provided, PROVIDED_KEY } from '../protocol.ts'
import { Tests } from './tests.ts'

const provided = inject(PROVIDED_KEY as never) as Provided
const { workerUrl } = provided
const channel = Reflect.get(commands, COMMAND) as Channel
const tests = new Tests(provided, { channel, batch: 200, concurrentTest: () => undefined })

/**
 * A page has room for one MSW worker, and the test file may be about to start its own. So ours
 * starts with the first test, mock or request, whichever comes first.
 */
function createNetwork(): Network {
  const created = new Network(tests, new BrowserTransport(workerUrl))
  if (workerUrl !== undefined) holdRequests(() => (created.isIdle ? created.ready() : undefined))
  return created
}

// Without isolation this file runs again in the same page, where the worker is to start only once.
const network = (slot.host as Network | undefined) ?? createNetwork()
await tests.install(network)
if (workerUrl === undefined) await network.ready()
afterAll(() => tests.finish())
