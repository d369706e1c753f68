import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { failsRun } from '@mockproof/core'
import { acceptFailures, CheckerService, loadConfig, recheck } from '@mockproof/project'
import { formatJunit } from 'mockproof/reporter'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { documentOf, record } from '../../../e2e/support/samples.js'

async function project(contract = {}) {
  const folder = tempFolder({
    'mockproof.config.json': {
      contracts: [{ source: 'api.json', baseUrl: '/api/v1', mode: 'error', ...contract }],
    },
    'api.json': documentOf({ '/users/{id}': { type: 'object' } }),
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.js`, ''])),
  })
  const load = async () => CheckerService.load(await loadConfig(folder.path))

  /** Begins a run with one mock, which is named after its test file. */
  async function begin(run, file, { body = {}, url = '/api/v1/users/1' } = {}) {
    const service = await load()
    const running = { file: `${file}.js`, project: run.projects?.[0] }
    service.begin({ runner: 'vitest', ...run })
    service.forget(running)
    if (file) service.check([record(url, body, { alias: file, test: running })])
    return service
  }
  return {
    folder,
    begin,
    run: async (...given) => (await begin(...given)).finish(),
    check: async (...paths) =>
      recheck(
        (await load()).checker,
        paths.map((one) => folder.at(one)),
      ),
    aliases: () => folder.report.results.map(({ alias, outcome }) => `${alias} ${outcome}`),
  }
}

test.each([
  ['runner', { runner: 'playwright' }],
  ['project', { projects: ['browser'] }],
  ['config', { config: 'other.config.js' }],
])("a run keeps another %s's drift in the report, until that is mended", async (_, other) => {
  const { run, aliases } = await project()
  await run({}, 'a', { body: 1 })
  expect((await run(other, 'b')).fails).toBe(false)
  expect(aliases()).toEqual(['a failed', 'b passed'])
  await run({}, 'c')
  expect(aliases()).toEqual(['b passed', 'c passed'])
})

test('runs that overlap add up, and the next one replaces them all', async () => {
  const { begin, run, aliases, check } = await project()
  const first = await begin({}, 'a', { body: 1 })
  first.mark()
  await new Promise((resolve) => setTimeout(resolve, 2))
  await run({}, 'b')
  await run({}, 'c')
  expect((await check()).notices).toMatchObject([
    { message: expect.stringContaining('still going') },
  ])
  await first.finish()
  expect([aliases(), (await check()).notices]).toEqual([['a failed', 'b passed', 'c passed'], []])
  await run({}, 'b')
  expect(aliases()).toEqual(['b passed'])
})

test("a deleted test file's records go, and so do a removed project's", async () => {
  const { folder, run, aliases } = await project()
  await run({ runner: 'playwright' }, 'a')
  await run({ projects: ['old'] }, 'b')
  rmSync(folder.at('a.js'))
  await run({ hasAllProjects: true }, 'c')
  expect(aliases()).toEqual(['c passed'])
})

describe('a run that has not reached its end', () => {
  test.each([
    ['error', true],
    ['warn', false],
  ])('in %s mode is said, and fails a later check: %s', async (mode, fails) => {
    const { begin, check } = await project({ mode })
    await (await begin({}, 'a')).finish({ ended: 'early' })
    const report = await check()
    expect([report.notices[0].code, failsRun(report)]).toEqual(['incomplete-records', fails])
  })

  test('is told from one that goes on by its process, and is replaced', async () => {
    const { folder, begin, run, check } = await project()
    await begin({}, 'a')
    const name = `.mockproof/records/${readdirSync(folder.at('.mockproof/records')).find((one) => one.endsWith('.run'))}`
    const { pid } = spawnSync(process.execPath, ['-v'])
    folder.write({ [name]: { ...JSON.parse(folder.read(name)), pid } })
    expect((await check()).notices).toMatchObject([
      { message: expect.stringContaining('never ended') },
    ])
    await run({}, 'b')
    expect(await check()).toMatchObject({ notices: [], results: [{ alias: 'b' }] })
  })
})

test('shards make a whole run, with or without mocks, and a missing one is an error', async () => {
  const { folder, run, check } = await project()
  for (const [index, file] of [
    [1, 'a'],
    [2, ''],
    [3, 'b'],
  ]) {
    await run({ shard: { index, count: 3 } }, file)
    cpSync(folder.at('.mockproof/records'), folder.at(`shard-${index}`), { recursive: true })
  }
  expect(await check('shard-1', 'shard-2', 'shard-3')).toMatchObject({
    notices: [],
    summary: { passed: 2 },
  })
  expect((await check('shard-1', 'shard-3')).notices).toMatchObject([
    { severity: 'error', message: expect.stringContaining('shard 2/3') },
  ])
})

test.each([
  ['/api/v2/users/1', 'error', 'whole', true],
  ['/api/v2/users/1', 'error', 'partial', true],
  ['/api/v2/users/1', 'warn', 'whole', false],
  ['/forecast/today', 'error', 'whole', false],
  ['https://other.example.test/users/1', 'error', 'partial', false],
])('a lone mock of %s, in %s mode and a %s run, fails it: %s', async (url, mode, ended, fails) => {
  const { begin } = await project({ mode })
  expect((await (await begin({}, 'a', { url })).finish({ ended })).fails).toBe(fails)
})

test.each([
  ['/users/1', 'Did you mean /api/v1/users/1?'],
  ['http://localhost:3000/v1/users/1', 'Did you mean /api/v1/users/1?'],
  ['https://other.example.test/users/1', undefined],
  ['/forecast/today', undefined],
])('a mock of %s, outside the base, has the hint %s', async (url, hint) => {
  const { begin } = await project()
  expect((await begin({}, 'a', { url })).report().results[0].findings[0]?.hint).toBe(hint)
})

test('JUnit tells apart the results of one mock in one test', async () => {
  const service = await (await project()).begin({}, 'a', { body: 1 })
  service.check([record('/api/v1/users/1', 2, { alias: 'a', test: { file: 'a.js' } })])
  const names = formatJunit(service.report()).match(/<testcase name="[^"]*"/g)
  expect([names.length, new Set(names).size]).toEqual([2, 2])
})

test('a run whose folder is cleared under it is incomplete', async () => {
  const { folder, begin, check } = await project()
  const service = await begin({}, 'a', { body: 1 })
  rmSync(folder.at('.mockproof'), { recursive: true })
  await service.finish()
  expect(failsRun(await check())).toBe(true)
})

test("a fixture's line is found also where only one test has used its wrapper", async () => {
  const { folder, begin } = await project()
  folder.write({
    'api.json': documentOf({ '/users/{id}': { properties: { age: { type: 'integer' } } } }),
    'mocks/wrap.js': 'export const wrap = (body) => HttpResponse.json(body)',
    'mocks/user.js': "export default wrap({\n  age: 'ten',\n})",
  })
  const service = await begin({}, '')
  const wrapper = { file: 'mocks/wrap.js', line: 1 }
  service.check([
    record(
      '/api/v1/users/1',
      { age: 'ten' },
      { location: wrapper, via: [{ ...wrapper, line: 2 }] },
    ),
  ])
  expect(service.report().results[0].location).toMatchObject({ file: 'mocks/user.js', line: 2 })
})

test('a later check does not fail a filtered run for a mock of another service', async () => {
  const { begin, check } = await project()
  const service = await begin({}, 'a', { url: 'https://other.example.test/users/1' })
  await service.finish({ ended: 'partial' })
  expect(failsRun(await check())).toBe(false)
})

test.each([
  ['whole', true],
  ['partial', false],
])('handlers that nobody observes fail a %s run that checks nothing: %s', async (ended, fails) => {
  const service = await (await project()).begin({}, '')
  service.check([record('*', undefined, { handler: 'unobserved', test: { file: 'a.js' } })])
  expect((await service.finish({ ended })).fails).toBe(fails)
})

test('a baseline is not pruned by a run that ended early', async () => {
  const service = await (await project()).begin({}, 'a')
  await service.finish({ ended: 'early' })
  await expect(acceptFailures(service.checker.config, [], true)).rejects.toThrow('not pruned')
})
