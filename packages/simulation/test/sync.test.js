import { expect, test } from 'vitest'
import { request, start } from './support.js'

const target = (action, rest) => ({
  target_instance_id: 'b-id',
  target_collection: 'users',
  action,
  ...rest,
})
const MATCH = { match_key: 'user_id', match_value_template: '{{path.id}}' }
const PUT = request(
  'PUT',
  '/users/7?account=3',
  { user: { name: 'Ada' }, age: 36 },
  { 'x-request-id': 'r1' },
)

function withRule(rule, users = [], theirs = []) {
  const { world, first } = start({
    simulations: [
      {
        name: 'a',
        collections: { users: [{ id: 7 }] },
        syncRules: [{ id: 'it', trigger_method: 'PUT', trigger_path: '/users/:id', ...rule }],
      },
      { name: 'b', id: 'b-id', baseUrl: '/b', collections: { users }, syncRules: theirs },
    ],
  })
  return {
    world,
    rules: first.syncRules,
    users: world.get('b').collection('users'),
    send: () => world.runTriggers(PUT),
    clock: world.clock,
  }
}

test('mappings read every part of the request, in the background', async () => {
  const field_mappings = {
    name: '{{body.user.name}}',
    age: '{{body.age}}',
    absent: '{{body.x}}',
    text: '{{request.method}} {{request.path}} {{path.id}} {{query.account}} {{headers.x-request-id}}',
    at: '{{now:unix}}',
  }
  const { users, send, clock } = withRule({
    sync_mode: 'async',
    targets: [target('create', { field_mappings })],
  })
  await send()
  expect(users.list()).toEqual([])
  await clock.advance(0)
  expect(users.list()).toEqual([
    { id: 1, name: 'Ada', age: 36, text: 'PUT /users/7 7 3 r1', at: 1_896_080_400 },
  ])
})

test.each([
  [
    {
      targets: [
        target('update', { ...MATCH, field_mappings: { age: '{{body.age}}', kept: '{{body.x}}' } }),
      ],
    },
    [{ user_id: 7, kept: 1, age: 36 }, { user_id: 8 }],
  ],
  [{ targets: [target('delete', MATCH)] }, [{ user_id: 8 }]],
  [
    { targets: [target('delete', MATCH)], trigger_conditions: { 'body.age': { $gt: 40 } } },
    [{ user_id: 7, kept: 1 }, { user_id: 8 }],
  ],
  [
    { targets: [target('delete', MATCH)], enabled: false },
    [{ user_id: 7, kept: 1 }, { user_id: 8 }],
  ],
])('a blocking rule %j is done when its request is', async (rule, expected) => {
  const { users, send } = withRule({ sync_mode: 'sync', ...rule }, [
    { user_id: 7, kept: 1 },
    { user_id: 8 },
  ])
  expect([await send(), users.list()]).toEqual([undefined, expected])
})

test('a target is retried with backoff, and then by hand, and the others only once', async () => {
  const { rules, users, send, clock } = withRule({
    retry_on_failure: true,
    max_retries: 2,
    targets: [target('create'), target('delete', MATCH)],
  })
  await send()
  const seen = []
  for (const wait of [0, 249, 1, 499, 1])
    seen.push(await clock.advance(wait).then(() => rules.executions()[0]))
  expect(seen.map(({ status, targets }) => `${status} ${targets[1].attempts}`)).toEqual([
    'retrying 1',
    'retrying 1',
    'retrying 2',
    'retrying 2',
    'partial 3',
  ])
  expect(rules.health()).toMatchObject({
    rules: { enabled: 1 },
    executions: { total: 1, failed: 1 },
    recentFailures: [{ target: 'b-id', failures: 1 }],
    topRules: [{ ruleId: 'it' }],
  })
  users.create({ user_id: 7 })
  expect([rules.retry('sync-1').status, users.list()]).toEqual(['succeeded', [{ id: 1 }]])
  await clock.advance(25 * 3_600_000)
  expect(rules.health().executions.total).toBe(0)
})

test('a blocking rule that fails fails its request', async () => {
  const { send } = withRule({ sync_mode: 'sync', targets: [target('delete', MATCH)] })
  expect(await send()).toMatchObject({
    status: 502,
    body: { message: 'No item of "users" has the user_id "7".' },
  })
})

test('writes cascade, and a loop is stopped', async () => {
  const update = {
    target_collection: 'users',
    action: 'update',
    match_value_template: '{{path.id}}',
    field_mappings: { age: '{{body.age}}' },
  }
  const back = {
    id: 'back',
    trigger_method: 'PATCH',
    trigger_path: '/b/users/:id',
    targets: [{ ...update, target_instance_id: 'a' }],
  }
  const { world, rules, send, clock } = withRule(
    { targets: [{ ...update, target_instance_id: 'b' }] },
    [{ id: 7 }],
    [back],
  )
  await send()
  await clock.advance(60_000)
  expect(world.get('a').state.users).toEqual([{ id: 7, age: 36 }])
  expect(rules.executions().map(({ targets }) => targets[0].error)).toEqual([
    'A loop was stopped: a/it → b/back → a/it.',
    undefined,
  ])
})

test("a request's credentials are synced, and are in no history", async () => {
  const field_mappings = { who: '{{headers.authorization}}', said: '{{body.password}}' }
  const { world, rules, users } = withRule({
    sync_mode: 'sync',
    targets: [target('create', { field_mappings })],
  })
  await world.runTriggers(
    request(
      'PUT',
      '/users/7',
      { password: 'hunter2hunter2' },
      { authorization: 'Bearer sk-live-1' },
    ),
  )
  expect([users.get(1).who, rules.executions()[0].targets[0].data]).toEqual([
    'Bearer sk-live-1',
    { who: 'Bearer ***', said: '***' },
  ])
})
