import { symlinkSync } from 'node:fs'
import * as fc from 'fast-check'
import { loadContract } from 'mockproof/validator'
import { describe, expect, test } from 'vitest'
import { tempFolder, tempServer } from '../../../e2e/support/index.js'
import { parseData } from '../src/load/parse.ts'
import { checkData, documentWith, integer, linesOf, object, string } from './support.js'

const WRONG = ['response.id: expected integer; got "a"']
const part = object({ id: integer })
const faultsIn = async (file) => linesOf(checkData(await loadContract(file), { id: 'a' }))
const yamlWith = (extra) => `openapi: 3.0.3
paths:
  /data:
    get:
      ${extra}
      responses: { 200: { content: { application/json: { schema: ${JSON.stringify(part)} } } } }
`

test.each([
  [
    'api.yaml',
    yamlWith(`x-a: { uri: !Sub '\${A.Arn}', b: !GetAtt [A, Arn], c: !Transform { Name: !Ref B } }`),
  ],
  ['api.yaml', yamlWith('parameters: !If [IsTest, [], []]\n      x-b: !!python/tuple [1]')],
  ['api.yaml', yamlWith('summary: a\n      summary: b')],
  ['api.json', `// Ours\n/* "a" */${JSON.stringify(documentWith(part))} // http://a`],
])('%s is read as a team keeps it: %#', async (name, text) => {
  expect(await faultsIn(tempFolder({ [name]: text }).at(name))).toEqual(WRONG)
})

describe("a linked document's references", () => {
  const document = documentWith({ $ref: './schemas/part.json' })

  test('start from its target', async () => {
    const folder = tempFolder({
      'backend/api.json': { ...document, components: { schemas: { Id: integer } } },
      'backend/schemas/part.json': object({ id: { $ref: '../api.json#/components/schemas/Id' } }),
      'web/schemas/part.json': {},
    })
    symlinkSync('../backend/api.json', folder.at('web/api.json'))
    expect(await faultsIn(folder.at('web/api.json'))).toEqual(WRONG)
  })

  test('start from the link where its target has no such file', async () => {
    const folder = tempFolder({ 'store/1.json': document, 'web/schemas/part.json': part })
    symlinkSync('../store/1.json', folder.at('web/api.json'))
    expect(await faultsIn(folder.at('web/api.json'))).toEqual(WRONG)
  })
})

test('$self names a document, and nothing is fetched from it', async () => {
  let fetched = 0
  const { url } = await tempServer((_, response) => response.end(String(fetched++)))
  const schema = {
    allOf: [{ $ref: './part.json' }, { $ref: `${url}/v1/api#/components/schemas/A` }],
  }
  const schemas = { A: { required: ['name'] } }
  const folder = tempFolder({
    'api.json': { ...documentWith(schema, { openapi: '3.2.0', schemas }), $self: `${url}/v1/api` },
    'part.json': part,
  })
  expect([await faultsIn(folder.at('api.json')), fetched]).toEqual([
    [...WRONG, 'response.name: missing required property'],
    0,
  ])
})

test('an externalValue is served, and one that is lost or remote costs only itself', async () => {
  const examples = {
    lost: { externalValue: 'lost.json' },
    far: { externalValue: 'http://127.0.0.1:1/a.json' },
    near: { externalValue: './samples/a.json' },
  }
  const content = {
    'application/json': { schema: part, examples },
    'text/csv': { schema: string, examples: { table: { externalValue: 'a.csv' } } },
  }
  const folder = tempFolder({
    'api.json': { openapi: '3.1.0', paths: { '/a': { get: { responses: { 200: { content } } } } } },
    'samples/a.json': { id: 7 },
    'a.csv': 'id\n7\n',
  })
  const contract = await loadContract(folder.at('api.json'))
  const bodyOf = (example) => contract.generateResponse('GET /a', { example }).body
  expect([bodyOf(), bodyOf('near'), bodyOf('table')]).toEqual([{ id: 7 }, { id: 7 }, 'id\n7\n'])
  expect(() => bodyOf('lost')).toThrow(/lost\.json cannot be read: there is no such file/)
  expect(() => bodyOf('far')).toThrow('add "http://127.0.0.1:1" to "allowRemoteRefs"')
})

describe('a repeated key', () => {
  test.each([
    ['a.json', '{"a": {"b": 1},\n "c": [{"b": ":", "\\u0062" : 2}]}'],
    ['a.yaml', 'a: { b: 1 }\nc: [{ b: 1, "b": 2 }]'],
  ])('is found in %s, with its line', async (name, text) => {
    const { value, repeatedKeys } = await parseData(text, name, { allowsRepeatedKeys: true })
    expect([value.c, repeatedKeys()]).toEqual([[{ b: 2 }], [{ key: 'b', line: 2 }]])
  })

  test('is found in any JSON that has one, and in no other', async () => {
    const unit = fc.constantFrom(...'a:"{}/*\\, '.split(''))
    const anyJson = fc.jsonValue({ stringUnit: unit, maxDepth: 3 })
    await fc.assert(
      fc.asyncProperty(anyJson, fc.nat(2), async (value, indent) => {
        const json = JSON.stringify(value, undefined, indent)
        const read = (text) => parseData(text, 'a.json', { allowsTrailingCommas: true })
        const plain = await read(`/* a */{"k": ${json}, // b\n}`)
        expect([plain.value.k, plain.repeatedKeys()]).toEqual([JSON.parse(json), []])
        expect((await read(`{"k": 0, "k": ${json}}`)).repeatedKeys()).toEqual([
          { key: 'k', line: 1 },
        ])
      }),
      { seed: 14, numRuns: 500 },
    )
  })
})
