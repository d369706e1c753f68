import { assertOptions, type Channel, messageOf, UNMOCKED_POLICIES } from '@mockproof/core'
import { connect } from '@mockproof/project'
import {
  clearMocks,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  mockExamples,
  mockOperation,
  mockRequest,
  raise,
  slot,
  waitForRequest,
  waitForRequests,
} from '@mockproof/runtime'
import { test as base, type BrowserContext, type TestInfo } from '@playwright/test'
import { rootOf, SOCKET_VARIABLE } from './protocol.ts'
import { type FixtureOptions, TestHost } from './test-host.ts'

// What specs import beside `test`, so that changing the module's name is the only edit.
export { devices, expect } from '@playwright/test'
export type {
  APIRequestContext,
  Browser,
  BrowserContext,
  Locator,
  Page,
  Request,
  Response,
  Route,
  TestInfo,
} from '@playwright/test'
export type { FixtureOptions }

const RUNTIME = {
  mockRequest,
  mockOperation,
  mockExamples,
  waitForRequest,
  waitForRequests,
  getRequests,
  getRequestCount,
  getRequestCounts,
  getMocks,
  clearMocks,
}

type Runtime = typeof RUNTIME

export interface Mocks extends Runtime {
  /** Gives a context from `browser.newContext()` the same mocks and checks as the test's own. */
  cover(context: BrowserContext): Promise<void>
}

export interface Fixtures {
  mocks: Mocks
  mockproof: FixtureOptions
}

const hosts = new WeakMap<BrowserContext, TestHost>()
/** By config. They last as long as the worker. */
const channels = new Map<string | undefined, Promise<Channel>>()

/** The reporter has one checker for all workers. Without it, each worker loads its own. */
async function openChannel(
  { config: playwright }: TestInfo,
  config: string | undefined,
): Promise<Channel> {
  const address = process.env[SOCKET_VARIABLE]
  if (address) return (await connect(address)).channel
  const { Desk } = await import('./desk.ts')
  return new Desk({ root: rootOf(playwright), config }, `run${process.ppid}`).channel
}

/**
 * Playwright's `test`, with the fixture `mocks`. It also checks what a test's own routes fulfil.
 *
 * @example
 * test('shows the user', async ({ page, mocks }) => {
 *   await mocks.mockRequest('getUser', { url: '/api/users/:id', response: { id: 1 } })
 *   await page.goto('/users/1')
 * })
 */
export const test = base.extend<Fixtures>({
  mockproof: [{}, { option: true }],

  async context({ context, mockproof: options }, use, info) {
    assertOptions('test.use({ mockproof })', options, {
      config: 'string',
      real: 'boolean',
      onUnmocked: UNMOCKED_POLICIES,
    })
    if (!channels.has(options.config))
      channels.set(options.config, openChannel(info, options.config))
    const host = await TestHost.begin(await channels.get(options.config)!, info, options)
    hosts.set(context, host)
    slot.host = host
    await host.cover(context)
    await use(context)
    const errors = await host.end()
    slot.host = undefined
    if (errors.length === 0) return
    await info.attach('mockproof', {
      body: errors.map(messageOf).join('\n\n'),
      contentType: 'text/plain',
    })
    raise(errors)
  },

  mocks: ({ context }, use) =>
    use({ ...RUNTIME, cover: (other) => hosts.get(context)!.cover(other) }),
})
