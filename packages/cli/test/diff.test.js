import { expect, test } from 'vitest'
import { cli, git, tempFolder } from '../../../e2e/support/index.js'
import { documentOf, object, record } from '../../../e2e/support/samples.js'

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
