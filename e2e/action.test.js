import { expect, test } from 'vitest'
import { documentOf, object, record } from './support/samples.js'
import { BOT, gitHub, runAction, TOKEN } from './support/github.js'
import { git, userProject, vitestConfig } from './support/index.js'

const api = (type) => documentOf({ '/user': object({ id: { type } }), '/posts': { type } })
const lines = (records) => records.map((one) => `${JSON.stringify(one)}\n`).join('')
const commandsIn = (log) => log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line))

function create(records = [record('/user', { id: 1 })], files = {}) {
  return userProject('newest', {
    'api.json': api('integer'),
    'mockproof.config.json': { contracts: [{ source: 'api.json', mode: 'error' }] },
    '.mockproof/records/a.jsonl': lines(records),
    ...files,
  })
}

test('a failing run is published and fails the job, and a green one updates the comment', async () => {
  const suite = (id) => `import { mockRequest } from 'mockproof'
import { test } from 'vitest'
test('shows', () => mockRequest('getUser', { url: '/user', response: { id: ${id} } }))`
  const project = userProject('newest', {
    'web/api.json': api('integer'),
    'web/mockproof.config.json': { contracts: [{ source: 'api.json', mode: 'error' }] },
    'web/vitest.config.js': vitestConfig('node'),
    'web/a.test.js': suite("'1'"),
  })
  const github = await gitHub()
  const inputs = { command: 'vitest run', 'working-directory': 'web' }
  const red = await runAction(project, github, inputs)
  expect(red).toMatchObject({
    code: 1,
    outputs: { failed: '1', passed: '0', 'comment-url': `${github.url}/comment` },
  })
  expect(red.log).toMatch(
    /^::error file=web\/a\.test\.js,line=3,.*::response\.id: expected integer/m,
  )
  expect(github.comments).toMatchObject([{ body: `<!-- mockproof -->\n${red.summary}` }])
  expect(red.summary).toContain(`[Full log](${github.url}/acme/shop/actions/runs/42)`)

  const green = await runAction(project.write({ 'web/a.test.js': suite(1) }), github, inputs)
  expect([green.code, github.comments]).toMatchObject([
    0,
    [{ body: expect.stringContaining('✅ Mocks: 1 passed') }],
  ])
  expect(
    (await runAction(project, github, { ...inputs, command: 'exit 3', 'contract-report': 'false' }))
      .code,
  ).toBe(3)
  expect(github.calls.filter((method) => method !== 'GET')).toEqual(['POST', 'PATCH'])
})

test("ours is found on the second page, past a person's copy and another job's", async () => {
  const comments = Array.from({ length: 150 }, (_, id) => ({
    id,
    body: '<!-- mockproof:a -->',
    user: { login: 'ada', type: 'User' },
  }))
  comments[3] = { id: 3, body: '<!-- mockproof:b -->', user: BOT }
  comments[120].user = BOT
  await runAction(create(), await gitHub({ comments }), { key: 'a' })
  expect(
    comments.filter(({ body }) => body.includes('Contract report')).map(({ id }) => id),
  ).toEqual([120])
})

test.each([
  ['a rate limit', [{ method: 'GET', status: 429, headers: { 'retry-after': '1' } }], 1],
  [
    'a rate limit as 403',
    [
      {
        method: 'POST',
        status: 403,
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
      },
    ],
    1,
  ],
  ['a server error', [{ method: 'POST', status: 500 }], 1],
  ['a server error after the comment was made', [{ method: 'POST', status: 502, isDone: true }], 1],
  ["a fork's read-only token", [{ method: 'POST', status: 403 }], 0],
  [
    'a rate limit of an hour',
    [{ method: 'GET', status: 403, headers: { 'retry-after': '3600' } }],
    0,
  ],
])('%s leaves the job green, with its summary', async (_, faults, comments) => {
  const github = await gitHub({ faults })
  const { code, log, summary } = await runAction(create(), github)
  expect(
    [code, github.comments.length, log.includes('::warning title=mockproof::The comment was not')],
    log,
  ).toEqual([0, comments, comments === 0])
  expect([summary.includes('1 passed'), log.includes(TOKEN)]).toEqual([true, false])
})

test("5,000 failures stay within GitHub's limits", async () => {
  const failures = Array.from({ length: 5000 }, (_, line) =>
    record(
      '/user',
      { id: 1, [`${'ü'.repeat(80)}${line}`]: 1 },
      { alias: `mock${line}`, location: { file: 'a.js', line } },
    ),
  )
  const github = await gitHub()
  const { code, log, summary, outputs } = await runAction(create(failures), github)
  const [{ body }] = github.comments
  expect([code, outputs.failed, commandsIn(log).length]).toEqual([1, '5000', 10])
  expect([Buffer.byteLength(body) < 60_000, Buffer.byteLength(summary) < 2 ** 20]).toEqual([
    true,
    true,
  ])
  expect(body.match(/^✗/gm).length + Number(/(\d+) more left out/.exec(body)[1])).toBe(5000)
  expect(body).toMatch(/```\n\n\d+ more left out.*\n\n<\/details>[^]*Full log/)
})

test("users' text and inputs are never run", async () => {
  const text = 'x\n::error::boo ##[error] 100%, $(touch hit) --> `'
  const project = create([
    record(
      '/user',
      { id: text, [text]: 1 },
      { alias: text, location: { file: 'a,b.js', line: 2 } },
    ),
  ])
  const github = await gitHub()
  const { log } = await runAction(project, github, { key: text })
  expect(commandsIn(log)).toEqual([
    expect.stringMatching(/^::error file=a%2Cb\.js,line=2,title=[^:,]*100%25%2C[^:,]*::response/),
  ])
  expect(github.comments[0].body).toMatch(/^<!-- mockproof:\w+ -->\n/)
  expect(() => project.read('hit')).toThrow('ENOENT')
})

test('with a base, the comment tells what the change breaks, from merged shards', async () => {
  const project = create([], {
    'shard 1/a.jsonl': lines([
      record('/user', { id: 1 }, { test: { file: 'a.js', name: 'shows' } }),
    ]),
    'shard-2/a.jsonl': '',
  })
  await git(project, ['init', '-b', 'main'], ['add', '.'], ['commit', '-m', 'One'])
  const github = await gitHub()
  const { code, outputs } = await runAction(project.write({ 'api.json': api('string') }), github, {
    'base-ref': 'main',
    records: 'shard 1\nshard-2\n',
  })
  expect([code, outputs.breaking]).toEqual([1, '2'])
  expect(github.comments[0].body).toMatch(
    /this app uses:[^]*GET \/user[^]*tests: a\.js > shows[^]*does not use[^]*GET \/posts/,
  )
})

test('a run that leaves nothing to report says so on the pull request', async () => {
  const github = await gitHub()
  const { code } = await runAction(create([], { 'api.json': '{' }), github)
  expect([code, github.comments[0].body]).toEqual([
    2,
    expect.stringContaining('Cannot read the contract api.json'),
  ])
})
