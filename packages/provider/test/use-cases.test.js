import { text } from 'node:stream/consumers'
import { createSchema, createYoga } from 'graphql-yoga'
import { expect, test } from 'vitest'
import { cli, tempFolder, tempServer } from '../../../e2e/support/index.js'
import { documentOf, object } from '../../../e2e/support/samples.js'

function graphQlServer() {
  const artists = [
    { id: 2, name: 'Viagra Boys', songs: [{ n: 10 }, { n: 9 }] },
    { id: 1, name: 'Fazerdaze', songs: [] },
  ]
  const typeDefs = `type Song { n: Int } type Artist { id: Int, name: String, origin: String, songs: [Song] }
    type Query { artists: [Artist], artist(id: Int!): Artist } type Mutation { add(name: String!): Artist }`
  const resolvers = {
    Query: { artists: () => artists, artist: (_, { id }) => artists.find((one) => one.id === id) },
    Mutation: { add: (_, { name }) => artists[artists.push({ id: 3, name }) - 1] },
  }
  return tempServer(createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false }))
}

async function run(url, steps, files = {}, ...flags) {
  const folder = tempFolder({
    'case.json': JSON.stringify({ comment: ['A case', 'of two lines'], steps }, undefined, 2),
    ...files,
  })
  folder.env.TOKEN = 'sk-live-1'
  const done = await cli(folder, 'run', 'case.json', '--url', url, '--format', 'json', ...flags)
  const results = done.stdout ? JSON.parse(done.stdout).results : []
  return {
    ...done,
    results,
    faults: results.flatMap(({ findings }) =>
      findings.map(({ code, at, message }) => `${code} ${at}: ${message}`),
    ),
  }
}

test('a use case passes against a real GraphQL server', async () => {
  const { url } = await graphQlServer()
  const ONE = 'query A { __typename } query B($id: Int!) { artist(id: $id) { name origin } }'
  const { code, results, stdout, stderr } = await run(`${url}/graphql`, [
    {
      label: 'List',
      path: '?query={artists{id name songs{n}}}',
      sortBy: { artists: 'name', 'data.artists.songs': 'n' },
      remember: { first: 'data.artists.0.id', boys: "$.data.artists[?@.name == 'Viagra Boys'].id" },
      expect: {
        data: { artists: [{ name: 'Fazerdaze' }, { name: '/Boys$/', songs: [{ n: 9 }] }] },
      },
    },
    {
      content: ['mutation {', '  add(name: "Ibibio") { id }', '}'],
      remember: { added: '@.data.add.id' },
      status: 200,
    },
    {
      content: ONE,
      json: true,
      op: 'B',
      vars: { id: '$added' },
      expect: { data: { artist: { name: 'Ibibio', '*': null } } },
    },
    {
      path: `/graphql?query=${ONE}`,
      op: 'B',
      vars: { id: '$boys' },
      expect: { data: { artist: { name: 'Viagra Boys', origin: null } } },
    },
    {
      content: `query=${ONE}&operationName=B`,
      json: true,
      vars: { id: '$first' },
      expect: { data: { artist: { name: 'Fazerdaze' } } },
    },
    { headers: { Accept: 'text/html' }, expect: '/(?i)<!doctype HTML>/' },
  ])
  expect([code, results.map(({ outcome }) => outcome)], stdout + stderr).toEqual([
    0,
    Array(6).fill('passed'),
  ])
  expect(stderr).toContain('[1/6] ✓')
})

test('a mismatch names the step, the path and both values, and ends its use case', async () => {
  const { url } = await graphQlServer()
  const expected = { data: { artists: [{ name: '/^F/', '*': null }, { id: '1', title: 'x' }, {}] } }
  const { code, results, faults } = await run(url, [
    { label: 'List', path: 'graphql?query={artists{id name}}', expect: expected },
    {},
  ])
  expect([code, results]).toMatchObject([
    1,
    [
      { alias: 'List', location: { file: 'case.json', line: 7 } },
      { alias: 'step 2', outcome: 'skipped' },
    ],
  ])
  expect(faults.map((line) => line.replace('step-mismatch response.data.artists', ''))).toEqual([
    '[0].name: expected a match for /^F/; got "Viagra Boys"',
    '[0].id: expected nothing; got 2',
    '[1].id: expected "1"; got 1',
    '[1].title: expected "x"; got nothing',
    '[2]: expected {}; got nothing',
  ])
})

const echoServer = () =>
  tempServer(async (request, response) => {
    const { method, url, headers } = request
    if (url === '/hang') return undefined
    if (url === '/page')
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<p>\nHello\n')
    const echo = {
      id: 'a/b',
      method,
      url,
      body: await text(request),
      type: headers['content-type'],
      said: headers['x-said'],
    }
    return response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(echo))
  })

test('REST steps use what was remembered, and are held to the contract', async () => {
  const { url } = await echoServer()
  const steps = [
    { path: '/page', expect: ['<p>', 'Hello'] },
    {
      path: 'items',
      body: { n: 1 },
      remember: { id: 'id' },
      expect: { method: 'POST', url: '/api/items', type: 'application/json' },
    },
    {
      method: 'put',
      path: 'items/$id',
      body: { id: '$id', price: '$5' },
      expect: { method: 'PUT', url: '/api/items/a%2Fb', body: '{"id":"a/b","price":"$5"}' },
    },
    {
      content: '{a}',
      op: 'A',
      vars: { price: '$$5' },
      expect: {
        type: 'application/graphql',
        url: '/api?operationName=A&variables=%7B%22price%22%3A%22%245%22%7D',
      },
    },
    { path: '/user' },
  ]
  const { code, faults } = await run(
    `${url}/api`,
    steps,
    { 'api.json': documentOf({ '/user': object({ id: { type: 'integer' } }) }) },
    '--spec',
    'api.json',
    '--no-strict',
  )
  expect([code, faults.filter((line) => !line.startsWith('undocumented'))]).toEqual([
    1,
    ['wrong-type response.id: expected integer; got "a/b"'],
  ])
})

test.each([
  [{ status: 201 }, 'wrong-status response.status: expected 201; got 200'],
  [
    { path: '/hang', timeout: 0.2 },
    'request-timeout response: timed out: no whole answer within 200 ms',
  ],
  [
    { path: '/page', expect: {} },
    String.raw`not-json response: expected JSON; got text/html that is not: "<p>\nHello\n"`,
  ],
  [
    { remember: { a: 'lost' } },
    'step-mismatch response: expected a value at lost, to remember as "a"; there is none',
  ],
  [
    { headers: { 'X-Said': 'key ${TOKEN:other}' }, expect: { said: 'x' } },
    'step-mismatch response.said: expected "x"; got "***"',
  ],
])('the step %j fails with its own finding', async (step, fault) => {
  const { code, faults, output } = await run((await echoServer()).url, [step])
  expect([code, faults, output.includes('sk-live')]).toEqual([1, [fault], false])
})

test.each([
  [{ expcet: {} }, 'case.json:13: steps[1].expcet: unknown key. Did you mean "expect"?'],
  [{ vars: { id: '$lost' } }, 'no earlier step remembers "lost"'],
  [{ path: 'users/$tokn' }, 'Did you mean "token"?'],
  [{ remember: { id: '$.a[' } }, 'is no JSONPath'],
  [{ expect: { a: '/(/' } }, 'is no regular expression'],
  [{ path: 'http://127.0.0.1:4321/' }, 'names a host'],
  [{ headers: { A: '${LOST}' } }, 'the environment variable LOST, which is not set'],
])('the step %j is refused before anything is sent', async (step, message) => {
  const server = await echoServer()
  const { code, stderr } = await run(server.url, [{ remember: { token: 'id' } }, step])
  expect([code, stderr, server.requests]).toEqual([2, expect.stringContaining(message), []])
})

test('a remembered token and a password among the variables stay out of the report', async () => {
  const steps = [
    { remember: { token: 'id' } },
    { path: '?t=$token', vars: { password: 'hunter2' } },
  ]
  const { results } = await run((await echoServer()).url, steps)
  expect(decodeURIComponent(results[1].url)).toBe('/?t=***&variables=***')
})

test('a refusal that a step does not expect, and a sort that finds no array, are warnings', async () => {
  const { url } = await tempServer((_, response) => response.writeHead(401).end('{}'))
  const { code, faults } = await run(url, [{}, { status: 401, sortBy: { lost: 'id' } }])
  expect([code, faults.map((line) => line.split(' ', 1)[0])]).toEqual([
    0,
    ['unverified-operation', 'unchecked-body'],
  ])
})
