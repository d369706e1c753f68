import { mkdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  lineOf,
  playwrightConfig,
  runPlaywright,
  runVitest,
  userProject,
  vitestConfig,
} from './support/index.js'

const create = (files) =>
  userProject('newest', {
    'vitest.config.js': vitestConfig('node', { test: { include: ['*.test.js'] } }),
    'playwright.config.js': playwrightConfig({ workers: 1 }),
    'mockproof.config.json': { contracts: [{ source: 'contract.yaml', mode: 'error' }] },
    ...files,
  }).copy('e2e/behaviour/contract.yaml', 'contract.yaml')

const OBSERVING = `import { observe } from 'mockproof'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { test } from 'vitest'
const [arrived, released] = [Promise.withResolvers(), Promise.withResolvers()]
const hold = http.all('*', () => (arrived.resolve(), released.promise))
observe(setupServer(hold, http.get('*/users/1', () => HttpResponse.json({})))).listen()
let answer
test('asks', () => {
  answer = fetch('http://127.0.0.1:4321/users/1')
  return arrived.promise
})
test('sends nothing', () => (released.resolve(), answer))`

test('a late answer belongs to the test that asked, under a long temporary path too', async () => {
  const project = create({ 'a.test.js': OBSERVING })
  project.env.TMPDIR = project.at('é'.repeat(40))
  mkdirSync(project.env.TMPDIR)
  const { code, tests } = await runVitest(project)
  expect([code, tests['sends nothing'].status]).toEqual([1, 'passed'])
  expect(project.report.results).toMatchObject([{ outcome: 'failed', test: { name: 'asks' } }])
})

test('observe() without the plugin fails the run', async () => {
  const project = create({ 'a.test.js': OBSERVING, 'vitest.config.js': 'export default {}' })
  expect(await project.run('vitest', 'run')).toMatchObject({
    code: 1,
    output: expect.stringContaining('add the plugin'),
  })
})

test.each([
  ['bails', "throw new Error('ordinary')", ['--bail=1']],
  ['loses its worker', "process.kill(process.pid, 'SIGKILL')", []],
])('a run that %s is not taken for a whole one', async (_, ending, flags) => {
  const project = create({
    'a.test.js': `import { test } from 'vitest'\ntest('a', () => { ${ending} })\ntest('b', () => {})`,
  })
  await project.run('vitest', 'run', ...flags)
  expect(await project.run('mockproof', 'check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('its run ended early'),
  })
})

test('drift fails a run that never calls stopMocking()', async () => {
  const project = create({
    'a.js': `import { mockRequest, startMocking } from 'mockproof'
      await startMocking()
      await mockRequest('a', { url: '/users/1', response: {} })`,
  })
  expect(await project.run('node', 'a.js')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/response\.id.*stopMocking/s),
  })
})

test('Playwright without the fixture fails, and without the reporter says what is left', async () => {
  const project = create({
    'a.spec.js': "import { test } from '@playwright/test'\ntest('a', ({ page }) => page.title())",
  })
  expect(await runPlaywright(project)).toMatchObject({
    code: 1,
    output: expect.stringContaining("Import test from 'mockproof/playwright'"),
  })

  expect((await project.run('mockproof', 'check')).code).toBe(1)

  project.write({
    'a.spec.js': `import { test } from 'mockproof/playwright'
      test('a', ({ mocks }) => mocks.mockRequest('a', { url: '/users/1', response: {} }))`,
  })
  const { output } = await project.run('playwright', 'test', '--reporter=line')
  expect(output).toMatch(/npx mockproof check.*> 2 \|.*mockRequest/s)
})

test('a drifted entry of a HAR file is named by its line', async () => {
  const entry = (path, type, text) => ({
    request: { method: 'GET', url: `http://127.0.0.1:4321${path}`, headers: [] },
    response: { status: 200, headers: [{ name: 'content-type', value: type }], content: { text } },
  })
  const entries = [entry('/', 'text/html', 'Home'), entry('/users/1', 'application/json', '{}')]
  const project = create({
    'users.har': JSON.stringify({ log: { entries } }, undefined, 2),
    'a.spec.js': `import { test } from 'mockproof/playwright'
      test('a', async ({ page }) => {
        await page.routeFromHAR('users.har')
        await page.goto('http://127.0.0.1:4321/')
        await page.evaluate(() => fetch('/users/1').then((response) => response.json()))
      })`,
  })
  const { tests } = await runPlaywright(project)
  expect(tests.a.errors).toEqual([
    expect.stringContaining(lineOf(project, 'users.har', '/users/1')),
  ])
  expect(project.report.results).toMatchObject([{ via: [{ file: 'a.spec.js', line: 3 }] }])
})

test('Playwright warns of the specs that open a page without the fixture, and of no other', async () => {
  const spec = (from, test) =>
    `import { test } from '${from}'\n${test}('a', ({ page }) => page.title())`
  const project = create({
    'ours.spec.js': spec('mockproof/playwright', 'test'),
    'plain.spec.js': spec('@playwright/test', 'test'),
    'skipped.spec.js': spec('mockproof/playwright', 'test.skip'),
  })
  expect(await runPlaywright(project)).toMatchObject({
    code: 0,
    output: expect.stringContaining('the routes of plain.spec.js are not checked'),
  })
})
