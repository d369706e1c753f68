import { expect, test } from 'vitest'
import { failuresOf, lineOf, runVitest, userProject, vitestConfig } from './support/index.js'

const POLICY = "{ onUnhandledRequest: 'error', onUnhandledFrame: 'error', quiet: true }"

/** A team's own set-up, to which `observe` is the one addition. */
function instanceModule(install, place, when) {
  const [create, from, start, stop] =
    place === 'browser'
      ? ['setupWorker', 'browser', 'start', 'stop']
      : ['setupServer', 'node', 'listen', 'close']
  return `import { observe } from 'mockproof'
    import { ${create} } from 'msw/${from}'
    import { afterAll, afterEach, beforeAll } from 'vitest'
    import { handlers } from './handlers.js'
    export { graphql } from '${install === 'newest' ? 'msw/graphql' : 'msw'}'
    export const instance = ${create}(...handlers)
    ${when === 'before' ? 'observe(instance)' : ''}
    beforeAll(async () => { await instance.${start}(${POLICY}) })
    ${when === 'after' ? 'beforeAll(() => { observe(instance) })' : ''}
    afterEach(() => instance.resetHandlers())
    afterAll(() => instance.${stop}())`
}

test.each([
  ['newest', 'node', 'before', 'setup'],
  ['newest', 'jsdom', 'after', 'test'],
  ['newest', 'browser', 'before', 'setup'],
  ['newest', 'browser', 'after', 'test'],
  ['oldest', 'node', 'after', 'setup'],
  ['oldest', 'jsdom', 'before', 'test'],
  ['oldest', 'browser', 'before', 'test'],
  ['oldest', 'browser', 'after', 'setup'],
])('%s install, in %s: observe %s the start, in a %s file', async (install, place, when, file) => {
  const project = userProject(install, {
    'vitest.config.js': vitestConfig(place, {
      test: { setupFiles: file === 'setup' ? ['setup.js'] : [] },
    }),
    'mockproof.config.json': {
      contracts: [{ source: 'contract.yaml', baseUrl: '/api', mode: 'error' }],
    },
    'setup.js': "import './instance.js'",
    'instance.js': instanceModule(install, place, when),
  })
  project.copy('e2e/fixtures/plain-msw').copy('e2e/behaviour/contract.yaml', 'contract.yaml')
  const run = await runVitest(project)
  expect(failuresOf(run), run.output).toEqual({
    'drifted handler': [
      expect.stringContaining(
        `mock "POST */api/users"   ${lineOf(project, 'handlers.js', 'http.post')}`,
      ),
    ],
    'drifted override': [expect.stringContaining(lineOf(project, 'users.test.js', "id: '1'"))],
  })
  expect(
    project.report.results.map(({ test: { name }, outcome }) => `${name}: ${outcome}`),
  ).toEqual([
    'right handler: passed',
    'drifted handler: failed',
    'drifted override: failed',
    'mockRequest shares the instance: passed',
    'mockRequest shares the instance: passed',
    'their policy for unhandled requests holds: passed',
  ])
})
