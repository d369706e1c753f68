import { currentMocks, slot, started } from './host.ts'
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
  await currentMocks().add(alias, options as MockOptions, trace)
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
  const exchange = await currentMocks().wait(alias, options, traceOf(waitForRequest))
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
  const mocks = currentMocks()
  const exchanges = await Promise.all(aliases.map((alias) => mocks.wait(alias, options, trace)))
  return exchanges as { [Index in keyof Aliases]: Exchange }
}

/** The requests that a mock has taken in this test, oldest first. */
export function getRequests<Body = unknown>(alias: string): MockedRequest<Body>[] {
  return currentMocks().requests(alias) as MockedRequest<Body>[]
}

/** How many requests a mock has taken in this test. */
export function getRequestCount(alias: string): number {
  return currentMocks().count(alias)
}

/** How many requests each mock has taken in this test, by alias. */
export function getRequestCounts(): Record<string, number> {
  return Object.fromEntries(getMocks().map(({ alias, calls }) => [alias, calls]))
}

/** The mocks that are in force, oldest first. */
export function getMocks(): MockInfo[] {
  return currentMocks().list()
}

/** Removes every mock, call and mocked cookie for the rest of this test. Verdicts stand. */
export function clearMocks(): void {
  currentMocks().clear()
}
