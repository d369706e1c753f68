import { recordBody } from '@mockproof/core'
import { recheck } from '@mockproof/project'
import * as fc from 'fast-check'
import * as formats from 'mockproof/reporter'
import { expect, test } from 'vitest'
import { content, object, record } from '../../../e2e/support/samples.js'
import { startRun } from './support.js'

const [string, password] = [{ type: 'string' }, { type: 'string', format: 'password' }]
const JSON_TYPE = { 'content-type': 'application/json' }

// Tokens are put together here, so that no scanner takes this file for a leak.
const join = (...parts) => parts.join('')
const inBody = (body) => ({ response: { body: { count: 'wrong', ...body } } })
const inText = (type, body) => ({
  request: { headers: { 'content-type': type }, ...recordBody(body, type) },
})
const shaped = (make) => (secret) =>
  inBody({ note: `It is ${make(secret)} now`, count: make(secret) })

/** Each puts a secret of 40 letters and digits somewhere in a record. */
const PLACES = {
  ...Object.fromEntries(
    [
      'password',
      'newPassword',
      'password_confirmation',
      'pwd',
      'otp',
      'client_secret',
      'sessionId',
      'signingKey',
      'connectionString',
    ].map((name) => [`a property ${name}`, (secret) => inBody({ user: { [name]: secret } })]),
  ),
  'a list of tokens': (secret) => inBody({ apiKeys: [{ value: secret }] }),
  'an object of credentials': (secret) => inBody({ credentials: { door: secret } }),
  'a name and a value': (secret) => inBody({ headers: [{ name: 'X-Api-Key', value: secret }] }),
  'JSON in a string': (secret) => inBody({ raw: JSON.stringify({ password: secret }) }),
  'a marked property': (secret) => inBody({ doors: [{ code: secret }] }),
  'a marked property that has drifted': (secret) => inBody({ data: { code: secret } }),
  'a marked query parameter': (secret) => ({ request: { url: `/a/1?door=${secret}` } }),
  'a marked header': (secret) => ({ request: { headers: { 'x-door': secret } } }),
  'a marked form field': (secret) => inText('application/x-www-form-urlencoded', `code=${secret}`),
  'a marked XML element': (secret) => inText('application/xml', `<a><code>${secret}</code></a>`),
  'an XML attribute': (secret) => inText('application/xml', `<a password="${secret}"/>`),
  'a typed part': (secret) =>
    inText(
      'multipart/form-data; boundary=b',
      `--b\r\nContent-Disposition: form-data; name="token"\r\nContent-Type: text/plain\r\n\r\n${secret}\r\n--b--`,
    ),
  'a GraphQL argument': (secret) =>
    inText('application/json', JSON.stringify({ query: `{ login(password: "${secret}") }` })),
  'an .env file': (secret) => inText('text/plain', `A=1\nDB_PASSWORD=${secret}\n`),
  'a line of YAML': (secret) => inText('text/yaml', `db:\n  password: ${secret}\n`),
  'a link': (secret) => ({
    response: { headers: { ...JSON_TYPE, link: `</a?access_token=${secret}>` } },
  }),
  'a signed URL': shaped((secret) => `https://files.example.test/a?X-Amz-Signature=${secret}&b=1`),
  "a URL's fragment": shaped((secret) => `https://app.example.test/#id_token=${secret}`),
  "a URL's password": shaped((secret) => join('postgres://app', ':', secret, '@db/app')),
  'a connection string': shaped((secret) => `Server=db;Password=${secret};Pooling=true`),
  'a bearer token in text': shaped((secret) => `Bearer ${secret}`),
  'a JSON Web Token': shaped((secret) => join('ey', 'JhbGciOiJIUzI1NiJ9.e30.', secret)),
  'a private key': shaped((secret) =>
    join('-----BEGIN RSA PRIVATE', ` KEY-----\n${secret}\n-----END RSA`),
  ),
  "a chat's webhook": shaped((secret) =>
    join('https://hooks.slack', '.com/services/T1/B1/', secret),
  ),
  ...Object.fromEntries(
    ['gh p_', 'github_ pat_', 'gl pat-', 'xo xb-', 'sk_ live_', 's k-proj-', 'np m_', 'AI za'].map(
      (prefix) => [
        `a token with the prefix ${prefix}`,
        shaped((secret) => prefix.replace(' ', '') + secret),
      ],
    ),
  ),
  'a token as a key': (secret) => inBody({ [join('gh', 'p_', secret)]: 1 }),
  'a token in a path': (secret) => ({ request: { url: join('/nowhere/gh', 'p_', secret) } }),
}

/** These need the secret to be a variable's value. */
const PLACES_OF_A_VARIABLE = {
  'a path': (secret) => ({ request: { url: `/a/bot${secret}`, params: { id: `bot${secret}` } } }),
  'a path with no operation': (secret) => ({ request: { url: `/a/1/${secret}` } }),
  'a host': (secret) => ({ request: { url: `https://${secret}.example.test/a/1` } }),
  'a name in a query': (secret) => ({ request: { url: `/a/1?${secret}=1` } }),
  'a long text': (secret) => inBody({ count: 'a '.repeat(30) + secret }),
  'a key': (secret) => inBody({ [secret]: 1 }),
  bytes: (secret) => inText('image/png', Buffer.concat([Buffer.from([255]), Buffer.from(secret)])),
  'the names of a mock and a test': (secret) => ({
    alias: `GET /${secret}`,
    test: { file: 'a.js', name: secret },
  }),
}

const marked = object({ code: password })
const DOCUMENT = {
  openapi: '3.1.0',
  paths: {
    '/a/{id}': {
      post: {
        parameters: [
          { name: 'id', in: 'path', schema: { type: 'integer' } },
          { name: 'door', in: 'query', schema: { ...password, pattern: '^$' } },
          { name: 'X-Door', in: 'header', schema: password },
        ],
        requestBody: {
          content: {
            'application/xml': { schema: marked },
            'application/x-www-form-urlencoded': { schema: marked },
          },
        },
        responses: {
          200: content(object({ count: { type: 'integer' }, doors: { items: marked } })),
        },
      },
    },
  },
}

const served = ({ request, ...rest }) =>
  record('/a/1', {}, { kind: 'served', request: { method: 'POST', ...request }, ...rest })
const anySecret = fc.stringMatching(/^[a-z]7[A-Za-z\d]{38}$/)

test.each([
  ...Object.entries(PLACES).map(([name, plant]) => [name, plant, false]),
  ...Object.entries(PLACES_OF_A_VARIABLE).map(([name, plant]) => [name, plant, true]),
])('a secret in %s reaches no output', async (_, plant, isVariable) => {
  await fc.assert(
    fc.asyncProperty(anySecret, async (secret) => {
      const variables = isVariable ? [{ key: 'KEY', value: secret, isSecret: true }] : []
      const contracts = [{ source: 'api.json', mode: 'error', requests: 'strict' }]
      const { folder, run } = await startRun({ contracts, variables }, { 'api.json': DOCUMENT })
      const decisions = run.check([served(plant(secret))])
      const { text } = await run.finish({ verbose: true })
      const report = await recheck(run.checker, [])
      const bytes = folder.records.map(({ request }) =>
        request.bodyEncoding === 'base64' ? atob(request.body) : '',
      )
      const files = ['report.json', 'report.html', 'contract-report.md'].map((name) =>
        folder.read(`.mockproof/${name}`),
      )
      const formatted = Object.values(formats).map((format) => format(report))
      const all = [
        JSON.stringify([folder.records, decisions]),
        text,
        ...bytes,
        ...files,
        ...formatted,
      ]
      expect(report.results[0].findings).not.toEqual([])
      expect(
        all.filter((output) => output.toLowerCase().includes(secret.slice(0, 12).toLowerCase())),
      ).toEqual([])
    }),
    { seed: 15, numRuns: 3, endOnFailure: true },
  )
})

test('ordinary values stay readable', async () => {
  const body = {
    max_tokens: 100,
    tokenCount: 3,
    passwordPolicy: 'strong',
    key: 'PROJ-1',
    currency: 'EUR',
    bypass: 'yes',
    error: 'Invalid token: expired. Send a Bearer authorization',
    slug: 'sk-learn-for-absolute-beginners',
    link: 'https://example.test:8080/a@b?page=2',
    token: { type: 'bearer' },
    credentials: { type: 'snowflake', created_at: '2030-01-31' },
  }
  const { folder, run } = await startRun(
    { contracts: [{ source: 'api.json' }] },
    { 'api.json': DOCUMENT },
  )
  run.check([served({ response: { body } })])
  expect(folder.records[0].response.body).toEqual(body)
})

const NAMES = ['token', 'password', 'kind', 'note']
const anyValue = fc.constantFrom(
  'smartcard',
  'long-secret-1',
  'long-secret-2',
  '',
  'a',
  7,
  123_456_789,
)
const { schema: anySchema } = fc.letrec((tie) => {
  const leaf = fc.oneof(
    anyValue.map((only) => ({ const: only })),
    fc.constantFrom(
      string,
      password,
      { type: 'integer', minimum: 1 },
      { minLength: 4 },
      { pattern: '^[a-z]' },
      {},
    ),
  )
  const pair = fc.tuple(tie('schema'), tie('schema'))
  return {
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.record({
        properties: fc.dictionary(fc.constantFrom(...NAMES), leaf),
        required: fc.subarray(NAMES),
      }),
      pair.map((oneOf) => ({ oneOf })),
      pair.map((anyOf) => ({ anyOf })),
      pair.map((oneOf) => ({ oneOf, discriminator: { propertyName: 'token' } })),
      fc
        .tuple(tie('schema'), pair)
        .map(([condition, [yes, no]]) =>
          JSON.parse(JSON.stringify({ if: condition, yes, else: no }).replace('"yes":', '"then":')),
        ),
    ),
  }
})

test('masking keeps every verdict, in the run and in a later check', async () => {
  const { loadContract } = await import('mockproof/validator')
  const anyBody = fc.array(fc.dictionary(fc.constantFrom(...NAMES), anyValue), { maxLength: 2 })
  await fc.assert(
    fc.asyncProperty(
      anySchema,
      anyBody,
      fc.constantFrom('a', 'v1', 'long-secret-1'),
      async (items, body, value) => {
        const get = { responses: { 200: content({ items, uniqueItems: true }) } }
        const document = { openapi: '3.1.0', paths: { '/v1/a': { get } } }
        const config = {
          contracts: [{ source: 'api.json' }],
          variables: [{ key: 'KEY', value, isSecret: true }],
        }
        const { run } = await startRun(config, { 'api.json': document })
        run.check([record('/v1/a', body)])
        const real = (await loadContract(document)).checkResponse(
          { method: 'GET', url: '/v1/a' },
          { status: 200, body },
        )
        const verdictOf = ({ outcome, operation, findings }) => [
          outcome,
          operation,
          new Set(findings.map(({ code, at }) => `${code} ${at}`)),
        ]
        const report = run.report()
        expect(verdictOf(report.results[0])).toEqual(verdictOf(real))
        expect(await recheck(run.checker, [])).toEqual(report)
      },
    ),
    { seed: 15, numRuns: 250 },
  )
})
