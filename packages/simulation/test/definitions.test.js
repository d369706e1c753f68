import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { render } from '../src/template.ts'
import { request, start } from './support.js'

const chain = (step, rest) => ({ chains: [{ steps: [step], ...rest }] })
const hook = (url) => chain({ action: 'fire_webhook', config: { url } })
const rule = (target) => ({
  syncRules: [
    {
      trigger_path: '/x',
      targets: [
        { target_instance_id: 'shop', target_collection: 'orders', action: 'create', ...target },
      ],
    },
  ],
})

test.each([
  [{ pipeline: [{ type: 'paginaton' }] }, /pipeline\[0\]\.type: .*Did you mean "pagination"/],
  [
    { pipeline: [{ type: 'error-rate', config: { errorRate: 5 } }] },
    'config.errorRate: expected at most 1; got 5',
  ],
  [
    { pipeline: [{ type: 'envelope', config: { wraper: 'a' } }] },
    'config.wraper: unknown key. Did you mean "wrapper"?',
  ],
  [
    chain({ action: 'reset_route', config: { route_id: 'lsit' } }),
    'steps[0].config.route_id: there is no route "lsit". Did you mean "list"?',
  ],
  [
    chain({ action: 'set_state', config: { collection_id: 'order', data: {} } }),
    'has no collection "order". Did you mean "orders"?',
  ],
  [chain({ action: 'log_event', delay_ms: 300_001 }), 'delay_ms: expected at most 300000'],
  [chain({ action: 'log_event' }, { max_concurrent_executions: 11 }), 'expected at most 10'],
  [
    chain({ action: 'log_event' }, { trigger_conditions: { 'body.a': { $gtt: 1 } } }),
    '$gtt is no operator',
  ],
  [hook('http://127.0.0.1/{{body.path}}'), 'may hold only {{env.NAME}}'],
  [chain({ action: 'log_event' }, { trigger_conditions: { 'bdy.a': 1 } }), 'Did you mean "body"?'],
  [hook('file:///etc/hosts'), 'is no http or https URL'],
  [
    rule({ target_instance_id: 'shpo' }),
    'targets[0].target_instance_id: there is no simulation "shpo"',
  ],
  [rule({ action: 'delete' }), 'does not say which item to delete'],
  [
    { routes: [{ path: '/a', response: { body: { a: '{{now:tomorrow}}' } } }] },
    'routes[0].response.body.a: {{now:tomorrow}} is no placeholder',
  ],
  [{ routes: [{ path: '/a', response: { body: '{{qeury.a}}' } }] }, 'Did you mean "query"?'],
  [
    { routes: [{ method: 'DELETE', path: '/a', collection: 'orders' }] },
    'has no parameter that names the item',
  ],
  [
    {
      routes: [
        { id: 'a', path: '/a' },
        { id: 'a', path: '/b' },
      ],
    },
    'routes[1].id: "a" is taken',
  ],
  [{ variables: { KEY: { env: 'LOST' } } }, 'the environment variable LOST, which is not set'],
  [{ activeProfileId: 'live' }, 'there is no profile "live"'],
])('%j is refused', (wrong, message) => {
  const simulation = {
    name: 'shop',
    collections: { orders: [] },
    routes: [{ id: 'list', path: '/orders' }],
    ...wrong,
  }
  expect(() => start({ simulations: [simulation] })).toThrow(message)
})

test('a profile outranks a simulation, which outranks the rest, and each value has its source', () => {
  const variables = [
    ...['A', 'B', 'C'].map((key) => ({ key, value: 'global', scope: 'company' })),
    { key: 'B', value: 'own', scope: 'instance', scopeId: 'sandbox_1' },
    { key: 'KEY', isSecret: true },
  ]
  const profiles = [{ id: 'prof_1', name: 'Live', description: 'Live', variables: { A: 'live' } }]
  const { world } = start(
    {
      variables,
      profiles,
      simulations: [
        { name: 'a', id: 'sandbox_1', variables: { A: 'own' }, activeProfileId: 'prof_1' },
      ],
    },
    { KEY: 'sk-1' },
  )
  const shown = () =>
    Object.values(world.variables.resolve('a')).map(({ value, source }) => `${value} ${source}`)
  expect(shown()).toEqual(['live profile:Live', 'own simulation:a', 'global global', '*** global'])
  world.variables.useProfile(undefined)
  expect(shown()[0]).toBe('own simulation:a')
  expect(
    render('{{env.KEY}}|{{env.DELETED}}', world.get('a').templateData(request('GET', '/'))),
  ).toBe('sk-1|')
})

test('whatever a request holds comes through a template as it is', async () => {
  const { first } = start({ simulations: [{ name: 'a', variables: { KEY: 'secret' } }] })
  const text = fc
    .array(fc.constantFrom('{{', '}}', 'env.KEY', 'body', '$&', '$1', ' '))
    .map((parts) => parts.join(''))
  const property = fc.property(text, fc.jsonValue(), (sent, value) => {
    const templateData = first.templateData(request('POST', '/', { sent, value }))
    expect(
      render(
        ['{{body.value}}', '<{{ body.sent }}>', '{{body.constructor}}', '{{name}}'],
        templateData,
      ),
    ).toEqual([value, `<${sent}>`, undefined, '{{name}}'])
  })
  await fc.assert(property, { seed: 7 })
})

test("a profile's value for a secret is a secret too", () => {
  const { world } = start(
    { variables: { KEY: { env: 'KEY' } }, profiles: { live: { KEY: 'sk-2' } } },
    { KEY: 'sk-1' },
  )
  expect([
    world.variables.mask('sk-1 sk-2'),
    world.variables.resolve(undefined, 'live').KEY.value,
  ]).toEqual(['*** ***', '***'])
})
