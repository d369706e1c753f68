import { expect, test } from 'vitest'
import { scenarios } from './scenarios/suite.js'
import {
  failuresOf,
  lineOf,
  playwrightConfig,
  runPlaywright,
  runVitest,
  tempServer,
  userProject,
  vitestConfig,
} from './support/index.js'
import { startServe } from './support/serve.js'

const SECRET = 'sk-live-1'

function create(install, files) {
  const project = userProject(install, files).copy('e2e/scenarios')
  project.env.SHOP_KEY = SECRET
  return project
}

test.each([
  ['oldest', 'node'],
  ['newest', 'browser'],
])('the scenarios pass in Vitest, on the %s install in %s', async (install, place) => {
  const project = create(install, {
    'vitest.config.js': vitestConfig(place, { test: { include: ['vitest.test.js'] } }),
  })
  const run = await runVitest(project)
  expect(failuresOf(run), run.output).toEqual({
    'an override drifts': [expect.stringContaining(lineOf(project, 'vitest.test.js', "'drifted'"))],
  })
  expect(
    project.report.results.filter(({ injected }) => injected).map(({ outcome }) => outcome),
  ).toEqual(['skipped', 'skipped'])
  expect(JSON.stringify([project.records, project.report, run.output])).not.toContain(SECRET)
})

test('the scenarios pass in Playwright', async () => {
  const { url } = await tempServer((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<link rel="icon" href="data:,">'),
  )
  const project = create('newest', {
    'playwright.config.js': playwrightConfig({ use: { baseURL: url } }),
  })
  const { code, output } = await runPlaywright(project)
  expect(code, output).toBe(0)
})

test('the scenarios pass under serve, on Node 20', async () => {
  const { send, manage } = await startServe(create('oldest'), [], ['mockproof'])
  const controls = {
    advance: (ms) => manage('POST', '/clock/advance', { ms }),
    useProfile: (name) => manage('PUT', '/profiles/active', { name }),
    trigger: (name, chain) => manage('POST', `/simulations/${name}/chains/${chain}/trigger`),
    disableStage: (name, stage) =>
      manage('POST', `/simulations/${name}/pipeline/stages/${stage}/disable`),
  }
  const cases = []
  scenarios((_, run) => cases.push(run), expect)
  for (const run of cases) {
    await manage('POST', '/reset')
    await run({ send, ...controls })
  }
})
