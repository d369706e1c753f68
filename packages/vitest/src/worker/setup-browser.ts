import type { Transport } from '@mockproof/runtime'
import { interceptInBrowser } from '@mockproof/runtime/browser'
import { afterAll, inject } from 'vitest'
import { commands } from 'vitest/browser'
import { type Channel, COMMAND, type Provided, PROVIDED_KEY } from '../protocol.ts'
import { Tests } from './tests.ts'

interface Page {
  tests: Tests
  transport?: Promise<Transport>
}

const provided = inject(PROVIDED_KEY as never) as Provided
const tests = new Tests(provided, Reflect.get(commands, COMMAND) as Channel, () => undefined)

// Without isolation this file runs again in the same page, where the worker is to start only once.
const shared = globalThis as Record<symbol, Page | undefined>
const page = (shared[Symbol.for('mockproof.page')] ??= { tests })
page.tests = tests
page.transport ??= interceptInBrowser((request) => page.tests.handle(request), provided.workerUrl)
tests.install(await page.transport)

afterAll(() => tests.finish())
