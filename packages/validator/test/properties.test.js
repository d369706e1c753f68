import { Ajv2020 } from 'ajv/dist/2020.js'
import * as fc from 'fast-check'
import { dump } from 'js-yaml'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { checkData, documentWith, linesOf } from './support.js'

const holds = (property, numRuns = 300) => fc.assert(property, { seed: 7, numRuns })
const name = fc.constantFrom('a', 'b', 'c')
const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 })

const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1, 2.5, '', 'a'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
}))

const { schema: schemas } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      {},
      { minimum: 1 },
      { minLength: 1 },
      { enum: [0, 'a', null] },
      { maxItems: 1 },
    ),
    fc.record({ type: fc.constantFrom('null', 'boolean', 'integer', 'string', 'array', 'object') }),
    fc.record(
      {
        properties: fc.dictionary(name, tie('schema')),
        required: fc.uniqueArray(name),
        additionalProperties: fc.oneof(fc.boolean(), tie('schema')),
      },
      { requiredKeys: ['properties'] },
    ),
    ...['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((keyword) =>
      fc.record({ [keyword]: few(tie('schema')) }),
    ),
    ...['items', 'not'].map((keyword) => fc.record({ [keyword]: tie('schema') })),
    fc
      .tuple(tie('schema'), tie('schema'), tie('schema'))
      .map((parts) =>
        Object.fromEntries(['if', 'then', 'else'].map((key, index) => [key, parts[index]])),
      ),
  ),
}))

test('without strict mode, the verdict is that of plain ajv', () => {
  const ajv = new Ajv2020({ strict: false })
  return holds(
    fc.asyncProperty(schemas, few(values), async (schema, bodies) => {
      const contract = await loadContract(documentWith(schema), { strict: false })
      for (const body of bodies)
        expect(checkData(contract, body).outcome === 'passed').toBe(ajv.validate(schema, body))
    }),
  )
})

test('strict mode adds undeclared properties, and changes nothing else', () =>
  holds(
    fc.asyncProperty(schemas, values, async (schema, body) => {
      const others = async (strict) =>
        checkData(await loadContract(documentWith(schema), { strict }), body)
          .findings.filter(({ code }) => code !== 'undeclared-property')
          .map(({ at, message }) => [at, message])
      expect(await others(true)).toEqual(await others(false))
    }),
  ))

test('any JSON value in place of a schema gives a verdict', () =>
  holds(
    fc.asyncProperty(
      fc.dictionary(
        fc.constantFrom(
          'type',
          'properties',
          'items',
          'required',
          'enum',
          'oneOf',
          '$ref',
          'pattern',
          'minimum',
          'discriminator',
          'format',
        ),
        values,
      ),
      values,
      fc.constantFrom('3.0.0', '3.1.0'),
      async (schema, body, openapi) => {
        expect(
          checkData(await loadContract(documentWith(schema, { openapi })), body).operation,
        ).toBe('GET /data')
      },
    ),
  ))

test('a document in YAML means what it does in JSON', () => {
  const folder = tempFolder()
  return holds(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 2, stringUnit: 'grapheme' }), async (value) => {
      const text = JSON.stringify(value)
      folder.write({ 'api.yaml': dump(documentWith({ const: JSON.parse(text) })) })
      expect(
        linesOf(checkData(await loadContract(folder.at('api.yaml')), JSON.parse(text))),
      ).toEqual([])
    }),
    100,
  )
})

const WRITERS = {
  'form true': (items) => items.map((item) => `v=${item}`).join('&'),
  'form false': (items) => `v=${items.join(',')}`,
  'pipeDelimited false': (items) => `v=${items.join('|')}`,
}

test.each(Object.keys(WRITERS))('a list written in the style %s is read back whole', (way) => {
  const [style, explode] = way.split(' ')
  const item = fc.string({ minLength: 1, unit: 'grapheme' }).filter((text) => !text.includes('|'))
  return holds(
    fc.asyncProperty(few(item), async (items) => {
      const schema = { type: 'array', items: { type: 'string' }, const: items }
      const parameters = [{ name: 'v', in: 'query', style, explode: explode === 'true', schema }]
      const contract = await loadContract({
        openapi: '3.1.0',
        paths: { '/': { get: { parameters } } },
      })
      const url = `/?${WRITERS[way](items.map(encodeURIComponent))}`
      expect(linesOf(contract.checkRequest({ method: 'GET', url }))).toEqual([])
    }),
    100,
  )
})
