import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import * as fc from 'fast-check'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { generateAll } from '../../../e2e/support/generated.js'
import { ROOT } from '../../../e2e/support/index.js'
import { checkData, documentWith, integer, object, ref, string } from './support.js'

const SCHEMAS = {
  Node: object(
    {
      id: integer,
      next: { oneOf: [ref('Node'), { type: 'null' }] },
      children: { type: 'array', items: ref('Node') },
      parent: ref('Node'),
    },
    ['id', 'next', 'children'],
  ),
  Endless: object({ self: ref('Endless') }),
  Cat: object({ kind: string, lives: integer }),
  Dog: object({ kind: string, bark: string, collar: object({ size: integer, colour: string }) }),
  Pet: {
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', dog: 'Dog' } },
  },
}
const load = (schema) => loadContract(documentWith(schema, { schemas: SCHEMAS }))
const bodyOf = async (schema, options) =>
  (await load(schema)).generateResponse('GET /data', options).body

async function expectValid(schema, seeds = [0, 1, 2, 3]) {
  const contract = await load(schema)
  for (const seed of seeds)
    expect(
      checkData(contract, contract.generateResponse('GET /data', { seed }).body).findings,
    ).toEqual([])
}

test.each(
  [
    ...'byte date date-time duration email hostname ipv4 ipv6 json-pointer regex time uri uri-template uuid'
      .split(' ')
      .map((format) => ({ ...string, format })),
    ...[
      String.raw`^[A-Z]{3}-\d{2,4}(\.(x|y))?$`,
      String.raw`^(?=.*[A-Z])(?=.*\d)(?=.*[!@#]).{12,}$`,
      String.raw`^(\w)\1\p{Script=Greek}$`,
      '^[^a-zA-Z0-9]+$',
    ].map((pattern) => ({ ...string, pattern })),
    { ...string, pattern: '^[a-f]+$', minLength: 40, maxLength: 40 },
    { ...string, format: 'email', maxLength: 10 },
    { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
    { type: 'number', multipleOf: 0.07, minimum: 1000, maximum: 1001 },
    { ...integer, multipleOf: 1000 },
    ...[string, integer, object({ n: string }), { ...string, maxLength: 3 }].map((items) => ({
      type: 'array',
      items,
      minItems: 150,
      uniqueItems: true,
    })),
    { ...string, format: 'email', pattern: String.raw`@corp\.com$` },
    { ...string, format: 'uri', pattern: String.raw`\.png$` },
    { ...string, format: 'uri', pattern: '^https://cdn' },
    { ...integer, multipleOf: 1e-8 },
    { not: { type: ['object', 'string'] } },
    { ...integer, maximum: -5000 },
    { ...integer, minimum: 1e12 },
    { allOf: [{ ...integer, multipleOf: 4 }, { multipleOf: 6 }], not: { const: 12 } },
    { type: 'array', items: { enum: [1, 2, 3, 4] }, minItems: 4, uniqueItems: true },
    { type: 'array', prefixItems: [string, integer], items: false },
    { type: 'array', items: integer, contains: { minimum: 500 }, minContains: 2 },
    {
      type: 'object',
      patternProperties: { '^x-[a-z]+$': integer },
      additionalProperties: false,
      minProperties: 3,
    },
    { type: 'object', propertyNames: { format: 'uuid' }, additionalProperties: integer },
    object({ a: string, b: string, c: string }, [], { maxProperties: 1 }),
    object({ a: string, b: string }, [], { oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
    object(
      { a: { enum: [1, 2] } },
      ['a'],
      JSON.parse(
        '{ "if": { "properties": { "a": { "const": 1 } } }, "then": { "required": ["b"] } }',
      ),
    ),
    object({ id: integer, password: { ...string, writeOnly: true } }),
    object({ id: { ...integer, example: 'wrong' } }, ['id'], { example: { id: 1, extra: 1 } }),
    ref('Node'),
    ref('Pet'),
  ].map((schema) => [JSON.stringify(schema), schema]),
)('a valid body is made for %s', (_, schema) => expectValid(schema))

test('any bounds that hold a number or a text are met', async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: -1e6, max: 1e6 }),
    fc.nat(300),
    fc.integer({ min: 1, max: 50 }),
    (least, span, step) =>
      expectValid(
        object({
          a: { ...integer, minimum: least, maximum: least + span + step, multipleOf: step },
          b: { type: 'number', exclusiveMinimum: least, maximum: least + span + 0.5 },
          c: { ...string, minLength: span, maxLength: span + step },
        }),
        [least],
      ),
  )
  await fc.assert(property, { seed: 6 })
})

test('a seed decides the values, and a new property changes no other', async () => {
  const user = object({ id: integer, email: string, createdAt: string })
  expect(await bodyOf(user)).toEqual({
    id: expect.any(Number),
    email: expect.stringMatching(/@example\.com$/),
    createdAt: expect.stringMatching(/^2025-/),
  })
  expect(await bodyOf(object({ first: string, ...user.properties }))).toMatchObject(
    await bodyOf(user),
  )
  expect(await bodyOf(user, { seed: 1 })).not.toEqual(await bodyOf(user))
})

test("the document's first valid example comes first, and one can be named", async () => {
  const document = documentWith(object({ id: integer }))
  const { responses } = document.paths['/data'].get
  responses[200].content['application/json'].examples = {
    wrong: { value: { id: 'x' } },
    one: { value: { id: 1 } },
    two: { value: { id: 2 } },
  }
  responses[200].headers = {
    'X-Total': { required: true, schema: { const: 3 } },
    Link: { schema: string },
  }
  responses['4XX'] = { description: 'Refused' }
  const contract = await loadContract(document)
  const generate = (options) => contract.generateResponse('get /data', options)
  generate().body.id = 'changed'
  expect(generate()).toEqual({
    status: 200,
    headers: { 'content-type': 'application/json', 'x-total': '3' },
    body: { id: 1 },
  })
  expect([generate({ example: 'two' }).body, generate({ status: 404 })]).toEqual([
    { id: 2 },
    { status: 404, headers: {} },
  ])
  expect(() => generate({ example: 'wrong' })).toThrow(
    'its example "wrong" is not valid: response.id: expected integer',
  )
  expect(() => generate({ example: 'tow' })).toThrow('Did you mean "two"?')
  expect(() => generate({ status: 500 })).toThrow('status 500 is not documented. It has 200, 4XX.')
  expect(() => contract.generateResponse('GET /date')).toThrow('The nearest are "GET /data"')
})

test.each([
  [ref('Endless'), 'it requires itself'],
  [{ ...integer, minimum: 2, maximum: 1 }, 'response: expected at'],
  [{ oneOf: [ref('Cat'), ref('Cat')] }, '"oneOf" allows only one'],
  [{ type: 'array', minItems: 1e9 }, 'no valid body can be made'],
])('%j has no valid body, and says why', async (schema, message) => {
  await expect(bodyOf(schema)).rejects.toThrow(message)
})

test('overrides merge deeply, fill the items of a list, and choose their branch', async () => {
  const dog = await bodyOf(ref('Dog'))
  expect(await bodyOf(ref('Dog'), { overrides: { collar: { size: 9 }, bark: undefined } })).toEqual(
    { kind: dog.kind, collar: { ...dog.collar, size: 9 } },
  )
  expect(
    await bodyOf(
      { type: 'array', items: ref('Pet') },
      { overrides: [{ kind: 'dog' }, { lives: 9 }, { kind: 'cat' }] },
    ),
  ).toMatchObject([
    { kind: 'dog', bark: expect.any(String) },
    { kind: 'cat', lives: 9 },
    { kind: 'cat' },
  ])
})

test('of real documents, each response is valid, or is refused because none can be', async () => {
  const folder = path.join(ROOT, 'node_modules/@readme/oas-examples')
  const all = []
  for (const name of readdirSync(folder, { recursive: true }).filter((one) =>
    /^\d\.\d\/json\/[^/]+\.json$/.test(one),
  )) {
    const document = JSON.parse(readFileSync(path.join(folder, name), 'utf8'))
    all.push(...generateAll(await loadContract(document, { baseUrl: '/' }), document))
  }
  expect(all.length).toBeGreaterThan(400)
  expect(
    all.filter(
      ({ outcome, message }) =>
        outcome !== 'valid' && !/allows only one|requires itself/.test(message),
    ),
  ).toEqual([])
})
