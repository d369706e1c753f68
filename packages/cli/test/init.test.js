import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { cli, tempFolder } from '../../../e2e/support/index.js'

const YAML = 'openapi: 3.1.0\nservers: [{ url: /api }]\npaths: {}'
const contractsIn = (folder) => JSON.parse(folder.read('mockproof.config.json')).contracts

test('finds the documents and the runner', async () => {
  const folder = tempFolder({
    'package.json': { devDependencies: { vitest: '5', swagger: '2.0.0' } },
    'vite.config.ts': '',
    'docs/api.yaml': Buffer.from(`\uFEFF${YAML}`, 'utf16le'),
    'old.json': { paths: {}, swagger: '2.0' },
    'data.json': { name: 'openapi' },
    'node_modules/other/api.yaml': YAML,
  })
  const { code, stdout } = await cli(folder, 'init')
  expect([code, contractsIn(folder)]).toEqual([
    0,
    [
      { source: './docs/api.yaml', mode: 'error' },
      { source: './old.json', mode: 'error' },
    ],
  ])
  expect(stdout).toMatch(
    /docs\/api\.yaml covers \/api.*vite\.config\.ts.*plugins: \[mockproof\(\)\]/s,
  )
})

test('leaves a config that is there', async () => {
  const folder = tempFolder({ 'api.yaml': YAML, 'mockproof.config.yaml': 'mine' })
  expect((await cli(folder, 'init')).stdout).toContain('left as it is')
  expect([
    folder.read('mockproof.config.yaml'),
    existsSync(folder.at('mockproof.config.json')),
  ]).toEqual(['mine', false])
})

test("takes over TWD's contracts", async () => {
  const contracts = [{ source: './api.yaml', baseUrl: '/v1', mode: 'warn' }]
  const folder = tempFolder({ 'api.yaml': YAML, 'twd.config.json': { url: 'x', contracts } })
  await cli(folder, 'init')
  expect(contractsIn(folder)).toEqual(contracts)
})

test.each([
  [{}, 'Name its file or URL with --spec'],
  [{ 'api.yaml': `${YAML}\n  - [` }, 'Cannot read the contract api.yaml'],
])('writes nothing for %j', async (files, message) => {
  const folder = tempFolder(files)
  const { code, stderr } = await cli(folder, 'init')
  expect([code, stderr, existsSync(folder.at('mockproof.config.json'))]).toEqual([
    2,
    expect.stringContaining(message),
    false,
  ])
})

test('it finds Playwright', async () => {
  const folder = tempFolder({ 'playwright.config.ts': '' }).copy('contracts')
  expect((await cli(folder, 'init')).stdout).toContain("from 'mockproof/playwright'")
})

test('finds the one document beside the app, and names several', async () => {
  const repository = tempFolder({
    '.git/HEAD': '',
    'server/api.yaml': YAML,
    'web/package.json': {},
  })
  const web = repository.inner('web')
  repository.write({ 'billing/api.yaml': YAML })
  const { code, stderr } = await cli(web, 'init')
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('../billing/api.yaml, ../server/api.yaml'),
  ])
  repository.write({ 'billing/api.yaml': '' })
  await cli(web, 'init')
  expect(contractsIn(web)).toEqual([{ source: '../server/api.yaml', mode: 'error' }])
})

test('names the MSW servers that are not observed yet', async () => {
  const start = "import { setupServer } from 'msw/node'\n"
  const folder = tempFolder({
    'api.yaml': YAML,
    'test/plain.ts': `${start}export const server = setupServer()`,
    'test/observed.ts': `import { observe } from 'mockproof'\n${start}observe(setupServer())`,
  })
  expect((await cli(folder, 'init')).stdout).toMatch(
    /MSW itself, in test\/plain\.ts:2\. .*observe\(/s,
  )
})
