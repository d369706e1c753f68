import { describe, expect, test } from 'vitest'
import { documentOf, object, record } from '../../../e2e/support/samples.js'
import { startRun } from './support.js'

const user = object({ id: { type: 'integer' } })
const files = {
  'users.json': documentOf({ '/users/{id}': user, '/users': { type: 'array' } }),
  'me.json': documentOf({ '/users/me': object({ email: { type: 'string' } }) }),
}
const contracts = ['users.json', 'me.json'].map((source) => ({
  source,
  baseUrl: '/api',
  mode: 'error',
}))

async function reportOn(records, config) {
  const { run } = await startRun({ contracts, ...config }, files)
  const decisions = run.check(records)
  const report = run.report()
  const lines = report.results.map(({ outcome, findings }) =>
    [outcome, ...findings.map(({ code }) => code)].join(' '),
  )
  return { ...report, decisions, lines }
}

test('of contracts that share a base, the one with the most literal route judges', async () => {
  const { results } = await reportOn([
    record('/api/users/me', { email: 'a' }),
    record('/api/users/:id', { id: 1 }),
  ])
  expect(results).toMatchObject([
    { contract: 'me.json', outcome: 'passed' },
    { contract: 'users.json', outcome: 'passed' },
  ])
})

test('a path that no contract has warns once, and one outside them is skipped', async () => {
  const served = record('http://localhost:1/api/user/1', {}, { kind: 'served' })
  const { lines } = await reportOn([record('/api/user/:id', {}), served, record('/cdn/a', {})])
  expect(lines).toEqual(['warning undocumented-operation', 'skipped'])
})

test('each distinct response is one result', async () => {
  const served = (id) => record('/api/users/1', { id }, { kind: 'served' })
  expect(
    (await reportOn([record('/api/users/:id', { id: 1 }), served(1), served(1), served('2')]))
      .lines,
  ).toEqual(['passed', 'failed wrong-type'])
})

describe('a mock that cannot be placed or seen', () => {
  const unplaced = [
    ['a wide RegExp', record('users', {}, { request: { regexFlags: '' } })],
    ['a wide wildcard', record('/api/*', {})],
    ['a function', record('/api/users/:id', undefined, { response: { dynamic: true } })],
  ]

  test.each(unplaced)('%s warns if it is never called', async (_, registered) => {
    expect((await reportOn([registered])).lines).toEqual(['warning unchecked-mock'])
  })

  test.each(unplaced)('%s is judged by its calls', async (_, registered) => {
    expect(
      (await reportOn([registered, record('/api/users/1', { id: 1 }, { kind: 'served' })])).lines,
    ).toEqual(['passed'])
  })
})

test('severity raises, lowers and drops findings', async () => {
  const severity = {
    'undocumented-operation': 'error',
    'wrong-type': 'warning',
    'undeclared-property': 'off',
    'unused-contract': 'off',
  }
  const { lines, decisions, notices } = await reportOn(
    [record('/api/none', {}), record('/api/users/1', { id: 'a', more: 1 })],
    { severity },
  )
  expect(lines).toEqual(['failed undocumented-operation', 'warning wrong-type'])
  expect([decisions.map(({ failure }) => Boolean(failure)), notices]).toEqual([[true, false], []])
})

test("a rules file's enforcement is its mode, unless the config has one", async () => {
  const rules = {
    enforcement: 'block',
    rules: [{ path: '/a', method: 'GET', expectedStatus: 204 }],
  }
  const config = {
    contracts: [{ source: 'rules.json' }, { source: 'rules.json', baseUrl: '/v2', mode: 'warn' }],
  }
  const { run } = await startRun(config, { 'rules.json': rules })
  expect(run.check([record('/a', {}), record('/v2/a', {})]).map(({ blocked }) => blocked)).toEqual([
    true,
    undefined,
  ])
})

test('the report has one order, whichever worker ends first', async () => {
  const records = ['b', 'a'].flatMap((file) =>
    ['10', '2'].map((id) => record('/api/users', [], { test: { file, id } })),
  )
  const { results } = await reportOn(records)
  expect(results.map(({ test: { file, id } }) => file + id)).toEqual(['a2', 'a10', 'b2', 'b10'])
})
