import { recordBody } from '@mockproof/core'
import { recheck } from '@mockproof/project'
import { expect, test } from 'vitest'
import { content, object, record } from '../../../e2e/support/samples.js'
import { maskRecord } from '../src/secrets/mask.ts'
import { startRun } from './support.js'

const SECRET = 'Zq9-s3cret-Value'
const digits = { type: 'string', pattern: '^\\d+$' }
const login = object({ password: { type: 'string', minLength: 10 } })
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

const document = {
  openapi: '3.1.0',
  components: {
    securitySchemes: {
      basic: { type: 'http', scheme: 'basic' },
      key: { type: 'apiKey', in: 'header', name: 'X-Pass' },
    },
  },
  paths: {
    '/a/{token}': {
      post: { parameters: [{ name: 'token', in: 'path', schema: digits }], responses: { 200: {} } },
    },
    '/a': {
      post: {
        security: [{ basic: [] }, { key: [] }],
        parameters: [
          { name: 'api_key', in: 'query', schema: digits },
          { name: 'sid', in: 'cookie', schema: digits },
        ],
        requestBody: {
          content: Object.fromEntries(
            ['application/json', FORM, MULTIPART].map((type) => [type, { schema: login }]),
          ),
        },
        responses: {
          200: content({ properties: { token: digits, echo: { type: 'string', minLength: 10 } } }),
        },
      },
    },
  },
}

const signed = (headers, body) => ({ headers: { 'x-pass': SECRET, ...headers }, body })
const part = `--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n${SECRET}\r\n--b--\r\n`

test.each([
  ['a key that the document names', { request: signed() }, []],
  [
    'basic credentials',
    { request: { headers: { authorization: `Basic ${btoa(`me:${SECRET}`)}` } } },
    [],
  ],
  [
    'credentials of the wrong kind',
    { request: { headers: { authorization: `Bearer ${SECRET}` } } },
    ['request.security'],
  ],
  ['a valid cookie', { request: signed({ cookie: `sid=123; other=${SECRET}` }) }, []],
  ['a wrong cookie', { request: signed({ cookie: `sid=${SECRET}` }) }, ['request.cookies.sid']],
  [
    'a query key',
    { request: { ...signed(), url: `http://me:${SECRET}@host/a?api_key=${SECRET}` } },
    ['request.query.api_key'],
  ],
  [
    'a path parameter',
    { request: { url: `/a/${SECRET}`, params: { token: SECRET } }, response: { body: undefined } },
    ['request.path.token'],
  ],
  [
    'a JSON field',
    { request: signed({ 'content-type': 'application/json' }, { password: SECRET }) },
    [],
  ],
  ['a form field', { request: signed({ 'content-type': FORM }, `password=${SECRET}`) }, []],
  [
    'a multipart field',
    { request: signed({ 'content-type': `${MULTIPART}; boundary=b` }, part) },
    [],
  ],
  [
    'a token in a response',
    { request: signed(), response: { body: { token: SECRET } } },
    ['response.token'],
  ],
  ['an echo', { request: signed(), response: { body: { echo: `${SECRET}!` } } }, []],
  [
    'Set-Cookie',
    {
      request: signed(),
      response: {
        headers: { 'set-cookie': `a=1; Expires=Thu, 01 Jan 2099 00:00:00 GMT, b=${SECRET}` },
      },
    },
    [],
  ],
])(
  '%s is masked, and a re-check gives the same verdict',
  async (_, { request, response }, faults) => {
    const { folder, run } = await startRun(
      { contracts: [{ source: 'api.json', requests: 'strict' }] },
      { 'api.json': document },
    )
    const decisions = run.check([
      record('/a', {}, { kind: 'served', request: { method: 'POST', ...request }, response }),
    ])
    const report = run.report()
    expect(report.results[0].findings.map(({ at }) => at)).toEqual(faults)
    const written = JSON.stringify([folder.records, report, decisions])
    expect([SECRET, btoa(`me:${SECRET}`)].filter((secret) => written.includes(secret))).toEqual([])
    expect(await recheck(run.checker, [folder.at('.mockproof/records')])).toEqual(report)
  },
)

test("a finding's values are masked, and an error template is filled from them", async () => {
  const schema = object({
    pin: { type: 'integer', maximum: 5 },
    password: { type: 'string', pattern: '^a; got b$' },
    token: { type: 'integer' },
  })
  const operation = { requestBody: content(schema), responses: { 200: {} } }
  const errorTemplate = { expected: '{expected}', value: '{value}' }
  const { folder, run } = await startRun(
    { contracts: [{ source: 'api.json', requests: 'strict', errorTemplate }] },
    { 'api.json': { openapi: '3.1.0', paths: { '/a': { post: operation } } } },
  )
  const body = { password: SECRET, pin: 123_456_789, token: 123_456_789 }
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body }
  const [{ rejection }] = run.check([record('/a', undefined, { kind: 'served', request })])
  expect(rejection.body).toEqual({ expected: 'a match for /^a; got b$/', value: '***' })
  expect(run.report().results[0].findings).toMatchObject([
    { message: 'expected a match for /^a; got b$/; got "***"', actual: '***' },
    { message: 'expected at most 5; got "***"', expected: 5, actual: '***' },
  ])
  expect(JSON.stringify(folder.records)).not.toContain(SECRET)
})

test('the digits of a masked number leave the record with it', () => {
  const body = '{"password":12345678901234567891,"id":22345678901234567893}'
  const response = { status: 200, ...recordBody(body, 'application/json') }
  const { record: masked } = maskRecord({ ...record('/'), response })
  expect(masked.response.bigIntegers).toEqual({ '/id': '22345678901234567893' })
})
