import { json } from 'node:stream/consumers'
import { respond } from '@mockproof/simulation'
import { expect, test } from 'vitest'
import { tempServer } from '../../../e2e/support/index.js'
import { request, start } from './support.js'

const log = (delay_ms = 0) => ({
  action: 'log_event',
  delay_ms,
  config: { eventType: 'seen', message: '{{body.type}}', metadata: { user: '{{context.user}}' } },
})
const POST = request('POST', '/api/applications/7', {
  type: 'premium',
  amount: 5,
  user: { tags: ['a'] },
})

function withChain(chain, setup, environment) {
  const routes = [{ id: 'status', path: '/status', response: { body: '{{env.USER}}' } }]
  const chains = [
    { id: 'it', trigger_method: 'POST', trigger_path: '/applications/*', steps: [log()], ...chain },
  ]
  const started = start(
    {
      simulations: [{ name: 'a', baseUrl: '/api', collections: { items: [] }, routes, chains }],
      ...setup,
    },
    environment,
  )
  const { first, world } = started
  return {
    ...started,
    chains: first.chains,
    clock: world.clock,
    status: () => respond(first, first.routes.get('status'), POST),
  }
}

test.each([
  [{}, 1],
  [{ trigger_path: '/api/applications/:id', trigger_conditions: { 'path.id': 7 } }, 1],
  [{ trigger_conditions: { body: { type: 'premium', user: { tags: ['a'] } } } }, 1],
  [
    {
      trigger_conditions: {
        'body.amount': { $gte: 5, $lt: 6, $ne: 4 },
        'body.type': { $in: ['premium'], $regex: '^pre' },
        'body.x': { $exists: false },
      },
    },
    1,
  ],
  [{ trigger_conditions: { 'body.amount': '5' } }, 0],
  [{ trigger_conditions: { 'body.amount': { $gt: 5 } } }, 0],
  [{ trigger_conditions: { 'body.x': { $lte: 5 } } }, 0],
  [{ trigger_conditions: { type: { $nin: ['premium'] } } }, 0],
  [{ trigger_method: 'PUT' }, 0],
  [{ trigger_path: '/applications' }, 0],
  [{ enabled: false }, 0],
])('a chain with %j starts %i times', async (chain, times) => {
  const { world, chains } = withChain(chain)
  await world.runTriggers(POST)
  expect(chains.executions()).toHaveLength(times)
})

test('steps set state and variables, each after its delay, and leave a history', async () => {
  const set = (status, delay_ms) => ({
    action: 'set_state',
    delay_ms,
    config: { collection_id: 'items', data: { id: 'a', [status]: true } },
  })
  const steps = [
    log(),
    set('seen', 2000),
    set('approved', 5000),
    { action: 'set_state', config: { variable: 'USER', value: '{{context.user}}' } },
  ]
  const { first, chains, clock, status } = withChain({ steps })
  chains.trigger('it', { triggeredBy: 'me', context: { user: 'ada' } })
  await clock.advance(6999)
  expect([first.state.items, chains.executions()[0].currentStep]).toEqual([
    [{ id: 'a', seen: true }],
    2,
  ])
  await clock.advance(1)
  expect([first.state.items, (await status()).body]).toEqual([
    [{ id: 'a', seen: true, approved: true }],
    'ada',
  ])
  expect(chains.executions()).toMatchObject([
    {
      status: 'completed',
      trigger: 'manual',
      triggeredBy: 'me',
      totalDuration: 7000,
      steps: [
        { output: 'Event logged: seen', metadata: { user: 'ada' } },
        {},
        {},
        { status: 'completed' },
      ],
    },
  ])
})

test('a route is modified until its time is up, or until it is reset', async () => {
  const modify = (response_override, duration_ms) => ({
    action: 'modify_route',
    config: { route_id: 'status', response_override, duration_ms },
  })
  const steps = [
    modify({ statusCode: 500 }, 10),
    { ...modify({ body: 'slow' }), delay_ms: 20 },
    { action: 'reset_route', delay_ms: 20, config: { route_id: 'status' } },
  ]
  const { chains, clock, status } = withChain({ steps })
  chains.trigger('it')
  const seen = []
  for (const wait of [0, 10, 10, 20]) seen.push(await clock.advance(wait).then(status))
  expect(seen.map(({ status: code, body, injected }) => [code, body, Boolean(injected)])).toEqual([
    [500, { error: 'Simulated error' }, true],
    [200, '', false],
    [200, 'slow', false],
    [200, '', false],
  ])
})

test('executions are limited, cancelled and timed out, and outlast the disabling of their chain', async () => {
  const { world, chains, clock } = withChain({
    max_concurrent_executions: 2,
    execution_timeout_ms: 100,
    steps: [log(100), log(1)],
  })
  for (let index = 0; index < 3; index++) await world.runTriggers(POST)
  expect(() => chains.trigger('it')).toThrow('at its limit')
  chains.cancel('exec-1')
  chains.disable('it')
  await clock.advance(1000)
  expect(
    chains.executions().map(({ status, steps }) => [status, ...steps.map((step) => step.status)]),
  ).toEqual([
    ['failed', 'completed', 'cancelled'],
    ['cancelled', 'cancelled', 'cancelled'],
  ])
})

test('a webhook goes to its URL alone, and its secret to no history', async () => {
  const received = []
  const server = await tempServer(async (incoming, response) => {
    if (incoming.url === '/hang') return
    received.push([incoming.method, incoming.headers.authorization, await json(incoming)])
    response.writeHead(incoming.url === '/moved' ? 307 : 200, { location: '/elsewhere' }).end()
  })
  async function fire(path, timeout_ms = 60_000) {
    const config = {
      url: server.url + path,
      method: 'PUT',
      headers: { Authorization: 'Bearer {{env.KEY}}' },
      body: { type: '{{body.type}}' },
      timeout_ms,
    }
    const { world, chains, clock } = withChain(
      { steps: [{ action: 'fire_webhook', config }] },
      { variables: { KEY: { env: 'KEY' } } },
      { KEY: 'sk-1' },
    )
    await world.runTriggers(POST)
    await clock.advance(0)
    return chains.executions()[0]
  }
  expect((await fire('/{{env.KEY}}')).steps[0].output).toBe(
    `Webhook delivered to ${server.url}/*** (status 200)`,
  )
  expect(received).toEqual([['PUT', 'Bearer sk-1', { type: 'premium' }]])
  expect([(await fire('/moved')).error, (await fire('/hang', 50)).error]).toEqual([
    expect.stringContaining('307'),
    expect.stringContaining('within 50 ms'),
  ])
  expect(server.requests).not.toContain('/elsewhere')
})

test('a real clock runs by itself, and leaves no timer once it is stopped', async () => {
  const { world, chains, timers } = withChain(
    { steps: [log(5), log(300_000)], execution_timeout_ms: 600_000 },
    { clock: 'real' },
  )
  chains.trigger('it')
  await expect.poll(() => chains.executions()[0].currentStep).toBe(1)
  expect(timers.size).toBe(1)
  world.stop()
  expect([timers.size, chains.executions()[0].status]).toEqual([0, 'cancelled'])
})

test('the history is bounded', () => {
  const { chains } = withChain({})
  for (let index = 0; index < 300; index++) chains.trigger('it')
  expect([chains.executions().length, chains.executions()[0].executionId]).toEqual([
    200,
    'exec-300',
  ])
})
