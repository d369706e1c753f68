import * as fc from 'fast-check'
import { compareContracts, loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { checkData, documentWith, json, integer, object, ref, string } from './support.js'

const post = (operation, rest) => ({
  openapi: '3.1.0',
  paths: { '/data': { post: { responses: {}, ...operation } } },
  ...rest,
})
const sending = (schema, schemas = {}) =>
  post({ requestBody: json(schema) }, { components: { schemas } })
const giving = (schema, schemas) => documentWith(schema, { schemas })
const query = (schema, rest) => post({ parameters: [{ name: 'q', in: 'query', schema, ...rest }] })

const compare = async (before, after) =>
  compareContracts(await loadContract(before), await loadContract(after))
const lines = async (before, after) =>
  (await compare(before, after)).changes.map(
    ({ level, at, message }) => `${level} ${at}: ${message}`,
  )

const cat = object({ kind: { const: 'cat' }, lives: integer })
const dog = object({ kind: { const: 'dog' }, bark: string })
const tree = (value) => ({
  Tree: object({ value, forest: ref('Forest') }),
  Forest: { type: 'array', items: ref('Tree') },
})
const pets = (name) =>
  giving(
    { oneOf: [ref(name), ref('Dog')], discriminator: { propertyName: 'kind' } },
    {
      [name]: object({ kind: string, lives: integer }),
      Dog: object({ kind: string, bark: string }),
    },
  )
const scoped = (...scopes) =>
  post(
    { security: [{ auth: scopes }] },
    { components: { securitySchemes: { auth: { type: 'oauth2' } } } },
  )
const under = (url, path) => ({
  openapi: '3.1.0',
  servers: [{ url }],
  paths: { [path]: { get: { responses: {} } } },
})

test.each([
  [
    'a new value in a response',
    giving({ enum: ['a'] }),
    giving({ enum: ['a', 'b'] }),
    ['breaking response: the value "b" was added'],
  ],
  [
    'a new value in a request',
    sending({ enum: ['a'] }),
    sending({ enum: ['a', 'b'] }),
    ['compatible request.body: the value "b" was added'],
  ],
  [
    'a lifted enum',
    giving({ enum: ['a'] }),
    giving(string),
    ['breaking response: is no longer limited to "a"'],
  ],
  [
    'an optional property that goes',
    giving(object({ a: string, b: string }, [])),
    giving(object({ a: string }, [])),
    ['warning response.b: was removed'],
  ],
  [
    'a required property that goes',
    giving(object({ a: string, b: string })),
    giving(object({ a: string })),
    ['breaking response.b: was removed'],
  ],
  [
    'a property that a closed request loses',
    sending(object({ a: string }, [], { additionalProperties: false })),
    sending(object({}, [], { additionalProperties: false })),
    ['breaking request.body.a: was removed'],
  ],
  [
    'a request that closes',
    sending(object({ a: string })),
    sending(object({ a: string }, ['a'], { additionalProperties: false })),
    ['breaking request.body: no longer allows other properties'],
  ],
  [
    'the values of a map',
    giving({ additionalProperties: string }),
    giving({ additionalProperties: integer }),
    ['breaking response.*: the type changed from string to integer'],
  ],
  [
    'a tagged branch',
    giving(cat),
    giving({ oneOf: [cat, { ...dog, title: 'Dog' }] }),
    ['breaking response: the branch "Dog" was added'],
  ],
  [
    'a branch that an open one would swallow',
    giving(object({ a: string }, [])),
    giving({ anyOf: [object({ b: string }, []), object({ a: string }, [])] }),
    ['breaking response: the branch with b was added'],
  ],
  [
    'a change inside a moved branch',
    giving({ oneOf: [cat, dog] }),
    giving({ oneOf: [object({ ...dog.properties, bark: integer }), cat] }),
    ['breaking response.bark: the type changed from string to integer'],
  ],
  [
    'a fault in a cycle',
    giving(ref('Forest'), tree(string)),
    giving(ref('Forest'), tree(integer)),
    ['breaking response[].value: the type changed from string to integer'],
  ],
  [
    'a number in a query that becomes text',
    query(integer),
    query(string),
    ['compatible request.query.q: the type changed from integer to string'],
  ],
  [
    'text in a query that becomes a number',
    query(string),
    query(integer),
    ['breaking request.query.q: the type changed from string to integer'],
  ],
  [
    'a parameter that becomes a list',
    query(string),
    query({ type: 'array', items: string }),
    ['compatible request.query.q: now takes a list'],
  ],
  [
    'a new format',
    sending(string),
    sending({ ...string, format: 'uuid' }),
    ['breaking request.body: "format" changed from none to "uuid"'],
  ],
  [
    'a new scope',
    scoped('read'),
    scoped('read', 'write'),
    [expect.stringMatching(/^breaking request.security: .*the scope "write"$/)],
  ],
  [
    'a new base',
    under('/v1', '/a'),
    under('/v2', '/a'),
    ['breaking : its base changed from /v1 to /v2'],
  ],
  [
    'a reference that breaks',
    giving(string),
    giving(ref('Lost')),
    [expect.stringMatching(/^warning response: not compared/)],
  ],
  [
    'a media type',
    giving(string),
    {
      ...giving(),
      paths: { '/data': { get: { responses: { 200: { content: { 'text/csv': {} } } } } } },
    },
    [
      'breaking response.headers.content-type: application/json was removed',
      'compatible response.headers.content-type: text/csv was added',
    ],
  ],
])('%s', async (_, before, after, expected) => {
  expect(await lines(before, after)).toEqual(expected)
})

test.each([
  [
    'an enum as a union of constants',
    giving({ type: 'string', enum: ['a', 'b'] }),
    giving({ oneOf: [{ const: 'b' }, { const: 'a' }] }),
  ],
  ['branches in another order', sending({ oneOf: [cat, dog] }), sending({ oneOf: [dog, cat] })],
  [
    'overlapping branches in another order',
    ...[
      [string, integer],
      [integer, string],
    ].map((types) =>
      sending({ oneOf: types.map((items) => object({ a: { type: 'array', items } }, [])) }),
    ),
  ],
  [
    'an enum as a tagged union',
    sending(object({ t: { enum: ['a', 'b'] } })),
    sending({ oneOf: ['a', 'b'].map((tag) => object({ t: { const: tag } })) }),
  ],
  [
    'base64 in the spelling of 3.1',
    giving({ ...string, format: 'byte' }),
    giving({ ...string, contentEncoding: 'base64' }),
  ],
  [
    'a split into allOf',
    giving(object({ a: string, b: integer })),
    giving({ allOf: [object({ b: integer }), ref('A')] }, { A: object({ a: string }) }),
  ],
  [
    'an unrolled cycle',
    giving(ref('Tree'), tree(string)),
    giving(object({ forest: ref('Forest'), value: string }), tree(string)),
  ],
  [
    'an upgrade to 3.1',
    documentWith(
      { ...integer, nullable: true, minimum: 0, exclusiveMinimum: true },
      { openapi: '3.0.3' },
    ),
    giving({ type: ['integer', 'null'], minimum: 1 }),
  ],
  ['a prefix that moves into the server', under('/', '/v1/a/{x}'), under('/v1', '/a/{y}')],
  ['the style of a single value', query(string), query(string, { explode: false })],
  [
    'an upgrade from Swagger',
    {
      swagger: '2.0',
      paths: {
        '/data': {
          post: { parameters: [{ name: 'q', in: 'query', type: 'integer' }], responses: {} },
        },
      },
    },
    query(integer),
  ],
])('%s is no change', async (_, before, after) => {
  expect([await lines(before, after), await lines(after, before)]).toEqual([[], []])
})

test("a component's name counts under a discriminator", async () => {
  expect((await compare(pets('Cat'), pets('Feline'))).breaking).toBe(true)
})

test('a new branch that old requests also match breaks them', async () => {
  const [a, b] = [object({ a: string }), object({ b: string })]
  const { breaking } = await compare(
    sending({ oneOf: [a, b] }),
    sending({ oneOf: [a, b, object({ c: string }, [])] }),
  )
  expect(breaking).toBe(true)
})

const typed = (type) => post({ requestBody: { content: { [type]: {} } } })
const parent = (lives) =>
  giving(ref('Pet'), {
    Pet: object({ t: string }, ['t'], {
      discriminator: { propertyName: 't', mapping: { cat: 'Cat' } },
    }),
    Cat: { allOf: [ref('Pet'), object({ lives })] },
  })
const needing = (keyword, ...lists) =>
  sending(
    object({ t: string, a: string, b: string }, [], {
      [keyword]: lists.map((required) => ({ required })),
    }),
  )

test.each([
  ['anyOf that becomes oneOf', needing('anyOf', ['a'], ['b']), needing('oneOf', ['a'], ['b'])],
  [
    'a branch that is loosened into another',
    needing('oneOf', ['t', 'a'], ['t', 'b']),
    needing('oneOf', ['t'], ['t', 'b']),
  ],
  ['a narrower range of types', typed('image/*'), typed('image/png')],
  ['another version of a type', typed('application/json; v=1'), typed('application/json; v=2')],
  ["a change in a parent's subtype", parent(integer), parent(string)],
])('%s is breaking', async (_, before, after) => {
  expect((await compare(before, after)).breaking).toBe(true)
})

test('an operation that is tagged WIP is reported, and breaks nothing', async () => {
  const before = post({ tags: ['WIP'] })
  expect(await compare(before, { ...before, paths: {} })).toEqual({
    breaking: false,
    changes: [expect.objectContaining({ code: 'operation-removed', level: 'warning', wip: true })],
  })
})

test('schemas that all refer to each other are compared once each', async () => {
  const names = Array.from({ length: 25 }, (_, index) => `S${index}`)
  const web = (last) =>
    giving(
      ref('S0'),
      Object.fromEntries(
        names.map((name) => [
          name,
          object(
            {
              ...Object.fromEntries(names.map((other) => [other, { anyOf: [string, ref(other)] }])),
              id: name === 'S24' ? last : string,
            },
            [],
          ),
        ]),
      ),
    )
  expect((await lines(web(string), web(integer)))[0]).toBe(
    'breaking response.S24.id: the type changed from string to integer',
  )
})

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      string,
      integer,
      { type: 'number' },
      { type: ['string', 'null'] },
      { enum: ['a', 1] },
      { ...integer, minimum: 1 },
      { ...string, maxLength: 1 },
      { type: 'boolean' },
    ),
    fc.record({ type: fc.constant('array'), items: tie('schema') }),
    fc
      .tuple(tie('schema'), fc.boolean())
      .map(([a, isRequired]) => object({ a }, isRequired ? ['a'] : [])),
    fc.record({ anyOf: fc.tuple(tie('schema'), tie('schema')) }),
  ),
}))
const SCALARS = ['a', 'long', 0, 1, 0.5, null, true]
const VALUES = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap((value) => [[value], { a: value }, [{ a: value }], { a: [value] }]),
]

test('a response that is called compatible holds no value that the old document refuses', async () => {
  const property = fc.asyncProperty(schema, schema, async (old, added) => {
    for (const current of [added, { anyOf: [old, added] }, { allOf: [added, old] }]) {
      const [before, after] = await Promise.all(
        [old, current].map((one) => loadContract(giving(one), { strict: false })),
      )
      const isTaken = (contract, value) => checkData(contract, value).outcome === 'passed'
      const isRefused = VALUES.some((value) => isTaken(after, value) && !isTaken(before, value))
      const { breaking } = compareContracts(before, after)
      if (isRefused) expect(breaking).toBe(true)
      if (current.allOf && !JSON.stringify(current).includes('anyOf')) expect(breaking).toBe(false)
    }
  })
  await fc.assert(property, { seed: 5, numRuns: 300 })
})
