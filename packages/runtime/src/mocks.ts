import type { RecordedResponse } from '@mockproof/core'
import { Mock } from './mock.ts'
import { planOperation, rethrowAt, toMock } from './planned.ts'
import type { Scope } from './scope.ts'
import type { Trace } from './trace.ts'
import type { MockedResponse, MockInfo, MockOptions, OperationOptions } from './types.ts'
import { waitFor } from './wait.ts'

async function register(scope: Scope, mock: Mock): Promise<void> {
  const { method, pattern, options, fixedReply, trace } = mock
  const response: RecordedResponse = fixedReply
    ? (await (await fixedReply).content).recorded
    : { status: options.status ?? 200, dynamic: true }
  const address =
    typeof pattern === 'string'
      ? { url: pattern }
      : { url: pattern.source, regexFlags: pattern.flags }
  const record = mock.record({
    kind: 'registered',
    request: { method, ...address },
    response,
    test: scope.test,
  })
  const { holdMocks } = scope.session.settings
  const verdict = scope.submit(record, trace, holdMocks)
  if (!holdMocks) return
  const { blocked, error } = await verdict
  if (blocked && error) throw error
}

/** What the public functions do, on one scope. */
export function mocksOf(scope: Scope) {
  const countOf = (alias: string) => scope.calls.of(alias).length
  async function add(mock: Mock): Promise<void> {
    scope.add(mock)
    await scope.track(register(scope, mock)).catch((error: unknown) => {
      scope.remove(mock)
      throw error
    })
  }
  return {
    add: async (alias: string, options: MockOptions, trace: Trace) =>
      add(new Mock(alias, options, trace)),
    async addOperation(
      name: string,
      options: OperationOptions,
      trace: Trace,
    ): Promise<MockedResponse> {
      const [mock, { status, headers, body }] = await scope.track(
        planOperation(scope, name, options, trace),
      )
      await add(mock)
      return { status, headers, body }
    },
    async addExamples(path: string | undefined, trace: Trace): Promise<void> {
      const plans = await scope.track(scope.ask('examples', path ?? null)).catch(rethrowAt(trace))
      await Promise.all(plans.map((plan) => add(toMock(scope, plan, trace))))
    },
    wait: waitFor.bind(undefined, scope),
    requests: (alias: string) => scope.calls.of(alias).map(({ request }) => request()),
    count: countOf,
    list: (): MockInfo[] =>
      scope.mocks
        .toReversed()
        .map(({ alias, method, options: { url, status = 200, response } }) => ({
          alias,
          method,
          url,
          status,
          response,
          calls: countOf(alias),
        })),
    clear: () => scope.clear(),
  }
}

export type Mocks = ReturnType<typeof mocksOf>
