import { expect, test } from 'vitest'
import { cli, git, tempFolder } from '../../../e2e/support/index.js'
import { content, documentOf, object, record } from '../../../e2e/support/samples.js'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]

function version(type, limit) {
  const api = documentOf({ '/user': { $ref: 'user.json' }, '/posts': type, '/tags': {} })
  api.paths['/tags'].get.parameters = ['page', 'size'].map((name) => ({
    name,
    in: 'query',
    schema: { ...integer, maximum: limit },
  }))
  return { 'app/api.json': api, 'app/user.json': object({ id: type }) }
}

const RECORDS = [
  record('/api/user', { id: 1 }, { alias: 'getUser', test: { file: 'a.test.js', name: 'shows' } }),
  record('/api/user', {}, { alias: 'drifted' }),
  record('/api/tags?page=50', 1, { alias: 'tags', kind: 'served' }),
]

async function repository() {
  const folder = tempFolder({
    ...version(integer, 100),
    'app/mockproof.config.json': { contracts: [{ source: 'api.json', baseUrl: '/api' }] },
    'records/a.jsonl': RECORDS.map((one) => `${JSON.stringify(one)}\n`).join(''),
  })
  await git(
    folder,
    ['init', '-b', 'main'],
    ['add', '.'],
    ['commit', '-m', 'One'],
    ['checkout', '-b', 'work'],
  )
  return folder.write(version(string, 10))
}

const CONFIG = ['--config', 'app/mockproof.config.json']

test('a split document is compared with git, and two commits with each other', async () => {
  const folder = await repository()
  const first = await cli(folder, 'diff', 'main:app/api.json', 'app/api.json')
  expect([first.code, first.stdout]).toEqual([
    1,
    expect.stringContaining(
      '✗ GET /user\n      (200) response.id: the type changed from integer to string',
    ),
  ])
  await git(folder, ['commit', '-am', 'Two'])
  expect((await cli(folder, 'diff', 'HEAD~1:app/api.json', 'HEAD:app/api.json')).stdout).toBe(
    first.stdout,
  )
  expect(await cli(folder, 'diff', '--base', 'HEAD', ...CONFIG)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('No change'),
  })
})

test('records tell which changes the app uses, and which tests break', async () => {
  const { stdout } = await cli(
    await repository(),
    'diff',
    '--base',
    'main',
    '--records',
    'records',
    '--format',
    'json',
    ...CONFIG,
  )
  const { changes, broken } = JSON.parse(stdout)
  expect(changes.map(({ at, used }) => [at, used])).toEqual([
    ['response.id', true],
    ['response', false],
    ['request.query.page', true],
    ['request.query.size', false],
  ])
  expect(broken.map(({ alias, test: owner }) => [alias, owner?.name])).toEqual([
    ['tags', undefined],
    ['getUser', 'shows'],
  ])
})

test('what the base has gained since the branch left it is no removal, and a new contract is noted', async () => {
  const folder = await repository()
  await git(folder, ['checkout', 'main'], ['commit', '-am', 'Two'], ['checkout', 'work'])
  folder.write({
    'app/new.json': documentOf({}),
    'app/mockproof.config.json': { contracts: [{ source: 'api.json' }, { source: 'new.json' }] },
  })
  expect(await cli(folder, 'diff', '--base', 'main', ...CONFIG)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('new.json is not compared'),
  })
})

test.each([
  [['main', 'HEAD'], 'write main:PATH'],
  [['app/api.json'], 'Name two versions'],
  [['mian:app/api.json', 'app/api.json'], 'git has no commit "mian"'],
  [['--base=-h', ...CONFIG], 'git has no commit "-h"'],
  [['main:lost.json', 'app/api.json'], 'lost.json: there is no such file in main'],
])('diff %j exits with 2', async (args, message) => {
  expect(await cli(await repository(), 'diff', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})

test('records under another base are no sign that a change is unused', async () => {
  const { stdout } = await cli(
    await repository(),
    'diff',
    'main:app/api.json',
    'app/api.json',
    '--records',
    'records',
  )
  expect([stdout.includes('Check the base URL'), stdout.includes('does not use')]).toEqual([
    true,
    false,
  ])
})

test('a document that was renamed, and has another base, is still compared', async () => {
  const folder = await repository()
  const under = (url) => ({ ...JSON.parse(folder.read('app/api.json')), servers: [{ url }] })
  await git(
    folder.write({ 'app/api.json': JSON.stringify(under('/api'), undefined, 2) }),
    ['commit', '-am', 'Two'],
    ['mv', 'app/api.json', 'app/moved.json'],
  )
  folder.write({
    'app/moved.json': folder.read('app/moved.json').replace('"/api"', '"/v2"'),
    'app/mockproof.config.json': { contracts: [{ source: 'moved.json' }] },
  })
  const { code, stdout } = await cli(
    folder,
    'diff',
    '--base',
    'HEAD',
    '--records',
    'records',
    ...CONFIG,
  )
  expect([code, stdout]).toEqual([1, expect.stringContaining('is no longer under the base')])
})

const address = { $ref: '#/components/schemas/Address' }
const posting = (properties) => ({
  post: { requestBody: content({ type: 'object', properties }), responses: { 204: {} } },
})

/** A shared schema, which leads to itself, with a limit on one property. */
function shop(maxLength) {
  const properties = { zip: { ...string, maxLength }, next: address }
  return {
    openapi: '3.1.0',
    paths: {
      '/quote': posting({ to: address }),
      '/order': posting({ from: address, stops: { type: 'array', items: address } }),
      '/return': posting({ from: address }),
    },
    components: { schemas: { Address: { type: 'object', properties } } },
  }
}

function shopWith(bodies) {
  const headers = { 'content-type': 'application/json' }
  const records = Object.entries(bodies).map(([url, body]) =>
    record(url, undefined, {
      kind: 'served',
      request: { method: 'POST', headers, body },
      response: { status: 204, headers: {} },
    }),
  )
  return tempFolder({
    'old.json': shop(9),
    'new.json': shop(5),
    'records/a.jsonl': records.map((one) => `${JSON.stringify(one)}\n`).join(''),
  })
}

const SHOP = ['diff', 'old.json', 'new.json', '--records', 'records']

test.each([
  [{ '/quote': { to: {} }, '/order': { from: { next: {} } } }, []],
  [
    { '/quote': { to: {} }, '/order': { stops: [{ next: { next: { zip: '1' } } }] } },
    ['POST /order'],
  ],
  [
    { '/return': { from: { zip: '1' } }, '/quote': { to: { zip: '1' } } },
    ['POST /quote', 'POST /return'],
  ],
])('with %j sent, a change to a shared schema is used in %j', async (bodies, used) => {
  const { changes } = JSON.parse((await cli(shopWith(bodies), ...SHOP, '--format', 'json')).stdout)
  expect(changes).toMatchObject([
    { used: used.length > 0, usedOperations: used, operation: used[0] ?? 'POST /quote' },
  ])
  expect(changes[0].operations).toHaveLength(3)
})

test.each(['text', 'markdown'])(
  'the %s of a shared change names its operations',
  async (format) => {
    const folder = shopWith({ '/order': { from: { zip: '1' } }, '/return': { from: { zip: '1' } } })
    const { stdout } = await cli(folder, ...SHOP, '--format', format)
    expect(stdout.replaceAll(/^ +/gm, '')).toContain(`✗ POST /order and 2 more operations
request.body.from.zip, request.body.stops[].zip: "maxLength" changed from 9 to 5
also used in: POST /return
not used in: POST /quote
`)
  },
)

test('a webhook counts as used, and a callback if its operation is', async () => {
  const documentWith = (schema) => {
    const sent = { post: { requestBody: content(schema) } }
    const api = documentOf({ '/a': {}, '/b': {} }, { webhooks: { sent } })
    for (const { get } of Object.values(api.paths)) get.callbacks = { done: { '{$url}': sent } }
    return api
  }
  const folder = tempFolder({
    'old.json': documentWith(string),
    'new.json': documentWith(integer),
    'records/a.jsonl': `${JSON.stringify(record('/b', {}))}\n`,
  })
  const { changes } = JSON.parse((await cli(folder, ...SHOP, '--format', 'json')).stdout)
  expect(changes.map(({ operation, used }) => [operation, used])).toEqual([
    ['callback POST done of GET /a', false],
    ['callback POST done of GET /b', true],
    ['webhook POST sent', true],
  ])
})

test('an annotation has the file and line of the edit, or of what held a removed part', async () => {
  const user = `User:
  required: [id, name]
  properties:
    name: { type: string }
    id:
      description: Its key
      type: integer
`
  const api = `openapi: 3.1.0
paths:
  /a:
    get: &get
      responses:
        200: { content: { application/json: { schema: { $ref: 'user.yaml#/User' } } } }
  /b:
    get: *get
    delete: {}
`
  const folder = tempFolder({
    'app/api.yaml': api,
    'app/user.yaml': user,
    'app/mockproof.config.json': { contracts: [{ source: 'api.yaml' }] },
  })
  await git(folder, ['init', '-b', 'main'], ['add', '.'], ['commit', '-m', 'One'])
  folder.write({
    'app/api.yaml': api.replace('    delete: {}\n', ''),
    'app/user.yaml': user.replace('integer', 'string').replace(/, name|  +name.*\n/g, ''),
  })
  Object.assign(folder.env, {
    GITHUB_STEP_SUMMARY: folder.at('summary.md'),
    GITHUB_WORKSPACE: folder.path,
  })
  const { stdout } = await cli(folder, 'github', '--no-comment', '--base', 'main', ...CONFIG)
  const title = 'title=Breaking change%3A GET /a and 1 more operation'
  expect(stdout.match(/^::.*/gm)).toEqual([
    `::error file=app/user.yaml,line=1,${title}::(200) response.name: was removed%0Aalso in: GET /b`,
    expect.stringContaining(`::error file=app/user.yaml,line=6,${title}::(200) response.id:`),
    expect.stringContaining(
      '::error file=app/api.yaml,line=7,title=Breaking change%3A DELETE /b::',
    ),
  ])
})
