import type { RecordedResponse } from '@mockproof/core'
import { Mock } from './mock.ts'
import type { Scope } from './scope.ts'
import type { Trace } from './trace.ts'
import type { MockInfo, MockOptions } from './types.ts'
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
  return {
    async add(alias: string, options: MockOptions, trace: Trace): Promise<void> {
      const mock = new Mock(alias, options, trace)
      scope.add(mock)
      await scope.track(register(scope, mock)).catch((error: unknown) => {
        scope.remove(mock)
        throw error
      })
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
