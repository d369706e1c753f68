import { Network, slot } from '@mockproof/runtime'
import { BrowserTransport } from '@mockproof/runtime/browser'
import { afterAll, inject } from 'vitest'
import { commands } from 'vitest/browser'
import { type Channel, COMMAND, type Provided, PROVIDED_KEY } from '../protocol.ts'
import { Tests } from './tests.ts'

const provided = inject(PROVIDED_KEY as never) as Provided
const tests = new Tests(provided, Reflect.get(commands, COMMAND) as Channel, () => undefined)

/**
 * A page has room for one MSW worker, and the test file may be about to start its own. So ours
 * starts with the first test, mock or fetch, whichever comes first.
 */
function createNetwork(): Network {
  const created = new Network(tests, new BrowserTransport(provided.workerUrl))
  const { fetch } = globalThis
  if (provided.workerUrl !== undefined) {
    globalThis.fetch = (...parameters) => {
      const starting = created.isIdle && created.ready()
      return starting ? starting.then(() => fetch(...parameters)) : fetch(...parameters)
    }
  }
  return created
}

// Without isolation this file runs again in the same page, where the worker is to start only once.
const network = slot.host ?? createNetwork()
tests.install(network)
if (provided.workerUrl === undefined) await network.ready()
afterAll(() => tests.finish())
