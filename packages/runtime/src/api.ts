import { MockproofError } from '@mockproof/core'
import { currentHost, registering, slot } from './host.ts'
import type { MswInstance } from './msw/observe.ts'
import { traceOf } from './trace.ts'
import type {
  Exchange,
  MockedRequest,
  MockedResponse,
  MockInfo,
  MockOptions,
  OperationOptions,
  WaitOptions,
} from './types.ts'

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
  await registering(mockRequest, (mocks, trace) => mocks.add(alias, options as MockOptions, trace))
}

/**
 * Mocks an operation with a response from the contract: its example if that is valid, else seeded
 * values. It gives the response, for the test to compare with.
 *
 * @example
 * const { body } = await mockOperation('getUserById', { overrides: { name: 'Ada' } })
 */
export async function mockOperation<Body = unknown>(
  operation: string,
  options: OperationOptions = {},
): Promise<MockedResponse<Body>> {
  const response = await registering(mockOperation, (mocks, trace) =>
    mocks.addOperation(operation, options, trace),
  )
  return response as MockedResponse<Body>
}

/**
 * Mocks each example file in a folder, under its file's name. The path starts from the config. With
 * none, it takes the folders that the config and the documents lead to.
 *
 * @example
 * await mockExamples('mocks/users')
 */
export async function mockExamples(path?: string): Promise<void> {
  await registering(mockExamples, (mocks, trace) => mocks.addExamples(path, trace))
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
  if (!slot.observed.has(instance)) slot.observed.set(instance, traceOf(observe))
  slot.host?.adopt()
  return instance
}
