import * as fc from 'fast-check'
import { compareContracts, loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { integer, json, object, ref, string } from './support.js'

const lines = async (before, after) =>
  compareContracts(await loadContract(before), await loadContract(after)).changes.map(
    ({ level, at, message }) => `${level} ${at}: ${message}`,
  )

const [FORM, PARTS] = ['application/x-www-form-urlencoded', 'multipart/form-data']
const swagger = (operation, rest) => ({
  swagger: '2.0',
  paths: { '/a': { post: { responses: {}, ...operation } } },
  ...rest,
})
const fields = (consumes, ...all) => ({
  consumes,
  parameters: all.map((field) => ({ in: 'formData', ...field })),
})
const openapi = (operation, rest) => ({
  openapi: '3.1.0',
  paths: { '/a': { post: { responses: {}, ...operation } } },
  ...rest,
})
const body = (type, schema, encoding) => ({
  requestBody: { content: { [type]: { schema, encoding } } },
})
const sending = (schema, schemas) =>
  openapi(body('application/json', schema), { components: { schemas } })
const optional = (properties) => object(properties, [])
const list = { type: 'array', items: string }
const file = { name: 'f', type: 'file' }
const answer = (response) => ({ responses: { 200: response } })
const at = (path, ...parameters) => ({
  openapi: '3.1.0',
  paths: { [path]: { get: { parameters, responses: {} } } },
})
const family = (cat, dog) =>
  sending(
    { oneOf: [ref(cat), ref(dog)] },
    {
      Pet: object({ t: string }, ['t'], {
        discriminator: { propertyName: 't', mapping: { cat, dog } },
      }),
      [cat]: { allOf: [ref('Pet'), optional({ lives: integer })] },
      [dog]: { allOf: [ref('Pet'), optional({ bark: string })] },
    },
  )

test.each([
  [
    'a form',
    swagger(fields([FORM], { name: 'a', ...integer })),
    openapi(body(FORM, optional({ a: integer }))),
  ],
  [
    'a form under a document that consumes JSON',
    swagger(fields(undefined, { name: 'a', ...string }), { consumes: ['application/json'] }),
    openapi(body(FORM, optional({ a: string }))),
  ],
  [
    'lists in a form',
    swagger(
      fields([FORM], { name: 'a', ...list }, { name: 'b', ...list, collectionFormat: 'multi' }),
    ),
    openapi(body(FORM, optional({ a: list, b: list }), { a: { explode: false } })),
  ],
  ...[{ ...string, format: 'binary' }, { contentMediaType: 'image/png' }].map((schema) => [
    `an upload as ${JSON.stringify(schema)}`,
    swagger(fields([PARTS], file)),
    openapi(body(PARTS, optional({ f: schema }))),
  ]),
  [
    'a download',
    swagger({ produces: ['image/png'], ...answer({ schema: { type: 'file' } }) }),
    openapi(answer({ content: { 'image/png': {} } })),
  ],
  [
    'bodies whose type Swagger left out',
    swagger({ parameters: [{ name: 'b', in: 'body', schema: list }], ...answer({ schema: list }) }),
    openapi({ ...body('application/json', list), ...answer(json(list)) }),
  ],
  [
    'a host as a server',
    swagger({}, { host: 'API.example.com', basePath: '/v1', schemes: ['https'] }),
    openapi({}, { servers: [{ url: 'https://api.example.com:443/v1/' }] }),
  ],
  [
    'a host with no scheme',
    swagger({}, { host: 'api.example.com' }),
    openapi({}, { servers: [{ url: 'http://api.example.com' }] }),
  ],
  [
    'servers as one with a variable',
    openapi({ servers: [{ url: 'https://eu.example.com' }, { url: 'https://us.example.com' }] }),
    openapi(
      {},
      {
        servers: [
          {
            url: 'https://{r}.example.com',
            variables: { r: { default: 'us', enum: ['us', 'eu'] } },
          },
        ],
      },
    ),
  ],
  [
    'a default in a Swagger parameter',
    swagger({ parameters: [{ name: 'n', in: 'query', ...integer, default: '5' }] }),
    openapi({ parameters: [{ name: 'n', in: 'query', schema: { ...integer, default: 5 } }] }),
  ],
  [
    'webhooks out of their extension',
    openapi({}, { openapi: '3.0.3', 'x-webhooks': { sent: { post: body(FORM, string) } } }),
    openapi({}, { webhooks: { sent: { post: body(FORM, string) } } }),
  ],
  [
    'a callback and a path parameter with other names',
    ...['a', 'b'].map((name) => ({
      openapi: '3.1.0',
      paths: {
        [`/{${name}}`]: {
          post: { callbacks: { [name]: { [`{$request.path.${name}}`]: { post: {} } } } },
        },
      },
    })),
  ],
  ['a query in another order', at('/a?x=1&y=2'), at('/a?y=2&x=1')],
  [
    'a query that moves out of the path',
    at('/a?x=1'),
    at('/a', { name: 'x', in: 'query', required: true, schema: { ...string, enum: ['1'] } }),
  ],
  ['mapped children with other names', family('Cat', 'Dog'), family('Feline', 'Hound')],
  [
    'a value that its own schema refuses',
    sending({ ...string, maxLength: 1, enum: ['a', 'long'] }),
    sending({ ...string, enum: ['a'] }),
  ],
  [
    'dependencies in the spelling of 3.1',
    sending({ type: 'object', dependencies: { a: ['b', 'c'], b: { required: ['d'] } } }),
    sending({
      type: 'object',
      dependentRequired: { a: ['c', 'b'] },
      dependentSchemas: { b: { required: ['d'] } },
    }),
  ],
  ['a pattern that takes any text', sending(string), sending({ ...string, pattern: '^.*$' })],
])('%s is no change', async (_, before, after) => {
  expect([await lines(before, after), await lines(after, before)]).toEqual([[], []])
})

test("a list in a form that loses Swagger's commas is a change", async () => {
  expect(
    await lines(
      swagger(fields([FORM], { name: 'a', ...list })),
      openapi(body(FORM, optional({ a: list }))),
    ),
  ).toEqual(['breaking request.body.a: the style changed from form to form, exploded'])
})

const scalar = fc.constantFrom(
  string,
  { ...integer, minimum: 1, default: 2 },
  { type: ['string', 'null'], maxLength: 3 },
  { type: 'boolean', readOnly: true },
  { ...string, enum: ['a', 'b', 'c'] },
  { ...string, enum: ['a', 'long'], maxLength: 2 },
  { enum: [1, 'a', null] },
  { const: 'k' },
)
const { schema } = fc.letrec((tie) => {
  const record = fc
    .tuple(fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('schema'), { minKeys: 1 }), fc.nat(3))
    .map(([properties, amount]) =>
      object({ ...properties }, Object.keys(properties).slice(0, amount)),
    )
  const tagged = (one, t) => object({ ...one.properties, t: { const: t } }, [...one.required, 't'])
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      scalar,
      record,
      fc.constant(ref('Tree')),
      tie('schema').map((items) => ({ type: 'array', items })),
      fc.tuple(tie('schema'), tie('schema')).map((anyOf) => ({ anyOf })),
      fc
        .tuple(record, record)
        .map((all) => ({ oneOf: all.map((one, index) => tagged(one, `t${index}`)) })),
      fc.tuple(record, record).map(([one, not]) => ({ ...one, not })),
      // oxlint-disable-next-line unicorn/no-thenable
      fc.tuple(record, record, record).map(([one, test, then]) => ({ ...one, if: test, then })),
      scalar.map((contains) => ({ type: 'array', contains })),
    ),
  }
})

const mapValues = (all, change) =>
  Object.fromEntries(Object.entries(all).map(([name, one]) => [name, change(one)]))

/** Writes a schema another way. `flip` decides each step, and extracted schemas go into `schemas`. */
function rewrite(written, schemas, flip) {
  const again = (one) => rewrite(one, schemas, flip)
  const shuffled = (items) => (flip() ? items.toReversed() : items)
  if (written.$ref)
    return flip()
      ? ref('Renamed')
      : again(object({ next: { type: 'array', items: ref('Renamed') } }, []))
  let one = Object.fromEntries(
    shuffled(Object.entries(written)).map(([keyword, value]) => {
      if (keyword === 'properties') return [keyword, mapValues(value, again)]
      if (keyword.endsWith('Of')) return [keyword, shuffled(value.map(again))]
      if (Array.isArray(value)) return [keyword, shuffled(value)]
      return [keyword, typeof value === 'object' ? again(value) : value]
    }),
  )
  if (one.const && flip()) one = { enum: [one.const] }
  if (Array.isArray(one.type) && flip())
    one = { anyOf: one.type.map((type) => (type === 'null' ? { type } : { ...one, type })) }
  if (one.properties && flip()) {
    const { properties, ...rest } = one
    const parts = Object.entries(properties).map((entry) => ({
      properties: Object.fromEntries([entry]),
    }))
    one = { allOf: shuffled([rest, ...parts]) }
  }
  if (flip()) one = { ...one, description: 'Other words' }
  if (!flip()) return one
  const name = `Extracted${Object.keys(schemas).length}`
  schemas[name] = one
  return flip() ? ref(name) : { allOf: [ref(name)] }
}

function everywhere(one, schemas, id) {
  const exchange = { requestBody: json(one), responses: { 200: json(one) } }
  const parameters = [{ name: id, in: 'path', required: true, schema: string }]
  return {
    openapi: '3.1.0',
    paths: { [`/a/{${id}}`]: { post: { parameters, ...exchange } } },
    webhooks: { sent: { post: exchange } },
    components: { schemas },
  }
}
const tree = (name) => ({ [name]: object({ next: { type: 'array', items: ref(name) } }, []) })

test('no rewriting of a schema that keeps its meaning is a change', async () => {
  const folder = tempFolder()
  const flips = fc.array(fc.boolean(), { minLength: 60, maxLength: 60 })
  const property = fc.asyncProperty(schema, flips, async (one, choices) => {
    const schemas = tree('Renamed')
    let turn = 0
    const flip = () => choices[turn++] ?? true
    const before = everywhere(one, tree('Tree'), 'id')
    const after = everywhere(rewrite(one, schemas, flip), schemas, 'key')
    // A file is walked otherwise than an object, which may hold cycles.
    folder.write({ 'before.json': before })
    expect([await lines(folder.at('before.json'), after), await lines(after, before)]).toEqual([
      [],
      [],
    ])
  })
  await fc.assert(property, { seed: 11, numRuns: 100 })
})
