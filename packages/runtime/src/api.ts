import { MockproofError } from '@mockproof/core'
import { currentHost, slot, started } from './host.ts'
import type { MswInstance } from './observe.ts'
import { traceOf } from './trace.ts'
import type { Exchange, MockedRequest, MockInfo, MockOptions, WaitOptions } from './types.ts'

/**
 * Answers matching requests until the test ends, and checks the mock against the contract.
 *
 * @example
 * await mockRequest('getUser', { url: '/api/users/:id', response: { id: 1, name: 'Ada' } })
 */
export async function mockRequest<RequestBody = unknown>(
  alias: string,
  options: MockOptions<RequestBody>,
): Promise<void> {
  const trace = traceOf(mockRequest)
  if (!slot.host) await started()
  const host = currentHost()
  await Promise.all([host.mocks().add(alias, options as MockOptions, trace), host.ready()])
}

/**
 * Waits until a mock has answered its next call.
 *
 * @example
 * const { request } = await waitForRequest('createUser')
 * expect(request.body).toEqual({ name: 'Ada' })
 */
export async function waitForRequest<RequestBody = unknown, ResponseBody = unknown>(
  alias: string,
  options: WaitOptions = {},
): Promise<Exchange<RequestBody, ResponseBody>> {
  const exchange = await currentHost().mocks().wait(alias, options, traceOf(waitForRequest))
  return exchange as Exchange<RequestBody, ResponseBody>
}

/**
 * Waits for the next call of each mock, and gives them in the order of the aliases.
 *
 * @example
 * const [user, posts] = await waitForRequests(['getUser', 'listPosts'])
 */
export async function waitForRequests<const Aliases extends readonly string[]>(
  aliases: Aliases,
  options: WaitOptions = {},
): Promise<{ -readonly [Index in keyof Aliases]: Exchange }> {
  const trace = traceOf(waitForRequests)
  const mocks = currentHost().mocks()
  const exchanges = await Promise.all(aliases.map((alias) => mocks.wait(alias, options, trace)))
  return exchanges as { [Index in keyof Aliases]: Exchange }
}

/** The requests that a mock has taken in this test, oldest first. */
export function getRequests<Body = unknown>(alias: string): MockedRequest<Body>[] {
  return currentHost().mocks().requests(alias) as MockedRequest<Body>[]
}

/** How many requests a mock has taken in this test. */
export function getRequestCount(alias: string): number {
  return currentHost().mocks().count(alias)
}

/** How many requests each mock has taken in this test, by alias. */
export function getRequestCounts(): Record<string, number> {
  return Object.fromEntries(getMocks().map(({ alias, calls }) => [alias, calls]))
}

/** The mocks that are in force, oldest first. */
export function getMocks(): MockInfo[] {
  return currentHost().mocks().list()
}

/** Removes every mock, call and mocked cookie for the rest of this test. Verdicts stand. */
export function clearMocks(): void {
  currentHost().mocks().clear()
}

/**
 * Checks every response from a team's own MSW handlers. `mockRequest` then shares their instance,
 * and their policy for unhandled requests.
 *
 * @example
 * export const server = observe(setupServer(...handlers))
 */
export function observe<Instance extends MswInstance>(instance: Instance): Instance {
  if (typeof instance?.listHandlers !== 'function') {
    throw new MockproofError(
      'invalid-usage',
      'observe() takes what setupServer() or setupWorker() returns.',
    )
  }
  slot.observed.add(instance)
  slot.host?.adopt()
  return instance
}
