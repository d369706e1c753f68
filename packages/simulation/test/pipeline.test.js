import { expect, test } from 'vitest'
import { request, START, start } from './support.js'

const running = (...pipeline) => start({ simulations: [{ name: 'a', pipeline }] }).first
const through = (type, config, body, sent = {}) =>
  running({ type, config }).preview({ body, headers: { 'X-Own': 'own' }, request: sent })

const NESTED = { id: 1, secret: 2, child: { id: 3, secret: 4 } }
const FROM = { headers: { Origin: 'https://app.example' } }
const paged = (page, pageSize) => ({ page, pageSize, total: 3 })

test.each([
  [
    'pagination',
    { pageSize: 2 },
    [1, 2, 3],
    { url: '/?page=2' },
    { items: [3], pagination: paged(2, 2) },
  ],
  [
    'pagination',
    { pathToArray: 'data.users', pageParam: 'p', limitParam: 'n', pageFormat: '0-based' },
    { data: { users: [1, 2, 3] } },
    { url: '/?p=1&n=1' },
    { data: { users: [2], pagination: paged(1, 1) } },
  ],
  [
    'pagination',
    {},
    { items: [1, 2, 3] },
    { url: '/?page=-1&limit=x' },
    { items: [1, 2, 3], pagination: paged(1, 20) },
  ],
  ['pagination', { enabled: false }, [1], {}, [1]],
  ['envelope', { wrapper: 'result' }, [1], {}, { result: [1] }],
  [
    'envelope',
    { includeMetadata: true, metadata: { version: 'v1' } },
    1,
    {},
    { data: 1, metadata: { version: 'v1', timestamp: START } },
  ],
  ['envelope', { includeMetadata: false, metadata: { version: 'v1' } }, 1, {}, { data: 1 }],
  ['envelope', {}, 'plain text', {}, 'plain text'],
  [
    'field-filter',
    { mode: 'exclude', fields: ['secret'] },
    [NESTED],
    {},
    [{ id: 1, child: NESTED.child }],
  ],
  [
    'field-filter',
    { mode: 'exclude', fields: ['secret'], recursive: true },
    NESTED,
    {},
    { id: 1, child: { id: 3 } },
  ],
  [
    'field-filter',
    { mode: 'include', fields: ['child', 'id'], recursive: true },
    NESTED,
    {},
    { id: 1, child: { id: 3 } },
  ],
  [
    'transform',
    {
      transformations: [
        { path: 'meta.by', value: '{{request.method}} {{request.path}} {{request.headers.X-Id}}' },
        { path: 'n', value: '{{random:int:7:7}}' },
      ],
    },
    [{}],
    { url: '/a?b', headers: { 'x-id': '1' } },
    [{ meta: { by: 'GET /a 1' }, n: 7 }],
  ],
  ['error-rate', { errorRate: 0 }, 1, {}, 1],
])('%s with %j shapes the body', (type, config, body, sent, expected) => {
  expect(through(type, config, body, sent).body).toEqual(expected)
})

test.each([
  [
    'header-injection',
    { headers: { 'X-Own': 'new', 'X-Day': '{{now:date}}' } },
    {},
    { 'x-day': '2030-01-31' },
  ],
  ['header-injection', { headers: { 'X-Own': 'new' }, overwrite: true }, {}, { 'x-own': 'new' }],
  [
    'header-injection',
    { headers: { 'X-Q': '{{query.q}}' } },
    { url: '/?q=a%0D%0Ab:%E2%82%AC' },
    { 'x-q': 'a  b:%E2%82%AC' },
  ],
  ['cors', { allowedOrigins: ['https://other.example'] }, FROM, { vary: 'Origin' }],
  [
    'cors',
    {
      allowedOrigins: ['https://app.example'],
      allowedMethods: ['GET', 'PUT'],
      allowedHeaders: ['A'],
      exposedHeaders: ['B'],
      credentials: true,
      maxAge: 60,
    },
    FROM,
    {
      'access-control-allow-origin': 'https://app.example',
      'access-control-allow-methods': 'GET, PUT',
      'access-control-allow-headers': 'A',
      'access-control-expose-headers': 'B',
      'access-control-allow-credentials': 'true',
      'access-control-max-age': '60',
      vary: 'Origin',
    },
  ],
  [
    'cache-control',
    { directive: 'private', maxAge: 0, sMaxAge: 9, revalidate: true, etag: true },
    {},
    {
      'cache-control': 'private, max-age=0, s-maxage=9, must-revalidate',
      etag: expect.stringMatching(/^"\w+"$/),
    },
  ],
])('%s with %j sets headers', (type, config, sent, expected) => {
  expect(through(type, config, {}, sent).headers).toEqual({ 'x-own': 'own', ...expected })
})

test('a known ETag is answered with 304, until the body changes', () => {
  const { etag } = through('cache-control', { etag: true }, [1]).headers
  const statusOf = (body) =>
    through('cache-control', { etag: true }, body, { headers: { 'If-None-Match': etag } }).status
  expect([statusOf([1]), statusOf([2])]).toEqual([304, 200])
})

test('size sets the delay, and whether to compress', () => {
  const kilobyte = 'x'.repeat(1000)
  const latency = { baseLatencyMs: 50, bytesPerMs: 0.1 }
  expect(
    [latency, { ...latency, maxLatencyMs: 70 }].map(
      (config) => through('delay-by-size', config, kilobyte).delay,
    ),
  ).toEqual([150, 70])
  expect(
    [999, 1000].map(
      (minSizeBytes) =>
        through('compression', { algorithm: 'deflate', minSizeBytes }, kilobyte).encoding,
    ),
  ).toEqual(['deflate', undefined])
})

test('errors come at their rate, the same on every run, and are not reshaped', () => {
  function run() {
    const simulation = running(
      { type: 'error-rate', config: { errorRate: 0.25, statusCode: 503, body: { error: 'x' } } },
      { type: 'envelope' },
    )
    return Array.from({ length: 1000 }, () =>
      simulation.pipe({ status: 200, headers: {}, body: 1 }, request('GET', '/'), () => true),
    )
  }
  const errors = run().filter(({ injected }) => injected)
  expect([errors.length > 200 && errors.length < 300, errors[0]]).toMatchObject([
    true,
    { status: 503, body: { error: 'x' } },
  ])
  expect(run()).toEqual(run())
})

test('a preview shows each stage, in an order that can change', () => {
  const simulation = running(
    { type: 'envelope' },
    { type: 'envelope', name: 'Outer', config: { wrapper: 'outer' } },
    { type: 'pagination', enabled: false },
  )
  const bodies = () =>
    simulation.preview({ statusCode: 200, body: [1] }).stages.map(({ output }) => output.body)
  expect(bodies()).toEqual([{ data: [1] }, { outer: { data: [1] } }, { outer: { data: [1] } }])
  simulation.pipeline.reorder(['Outer'])
  simulation.pipeline.disable('envelope')
  expect(bodies().at(-1)).toEqual({ outer: [1] })
})
