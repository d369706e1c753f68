import { LoadedContract, locateRule } from '@mockproof/validator'
import * as fc from 'fast-check'
import * as yaml from 'js-yaml'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { outlineJson, outlineYaml } from '../src/load/outline.ts'
import { documentWith, integer, object } from './support.js'

/** Where each rule that a body breaks is written, by the value at fault. */
async function placesOf(files, body, beforeCheck = () => {}) {
  const folder = tempFolder(files)
  const contract = await LoadedContract.load(Object.keys(files)[0], { cwd: folder.path })
  beforeCheck(folder)
  const { operation } = contract.find('GET', '/data')
  const findings = contract.checkResponse(operation, { status: 200, headers: new Map(), body })
  return Object.fromEntries(
    findings.map((found) => [found.at, locateRule(contract.document, found)]),
  )
}

const API = `openapi: 3.1.0
x-shared:
  - &base
    type: object
    required: [id]
paths:
  /data:
    get:
      responses:
        200:
          content:
            application/json:
              schema:
                <<: *base
                properties:
                  "size":
                    description: |
                      type: not this one
                    type: integer
                  owner: { $ref: './parts/a owner.json' }
`
const OWNER = '{\n  "title": "a \\" }",\n  "type": "string"\n}'

test.each([
  ['LF', (text) => text],
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('a rule has the line of its keyword, in files saved with %s', async (_, save) => {
  const files = { 'api.yaml': save(API), 'parts/a owner.json': save(OWNER) }
  expect(await placesOf(files, { size: 'big', owner: 1, other: 1 })).toEqual({
    'response.id': { file: 'api.yaml', line: 5 },
    'response.other': { file: 'api.yaml', line: 13 },
    'response.size': { file: 'api.yaml', line: 19 },
    'response.owner': { file: 'parts/a owner.json', line: 3 },
  })
})

test('in a minified file it has its column too', async () => {
  const text = JSON.stringify({
    'x-note': 'x'.repeat(300),
    ...documentWith(object({ id: integer })),
  })
  expect(await placesOf({ 'api.json': text }, { id: '1' })).toEqual({
    'response.id': { file: 'api.json', line: 1, column: text.indexOf('"type":"integer"') + 1 },
  })
})

test('a file that has been broken since it was loaded costs only the line', async () => {
  const files = { 'api.yaml': API, 'parts/a owner.json': OWNER }
  const spoil = (folder) => folder.write({ 'api.yaml': 'a: [' })
  expect(await placesOf(files, {}, spoil)).toEqual({ 'response.id': undefined })
})

const key = fc.string({ unit: fc.constantFrom(...'ab1 "\\/{}[],:#\né'.split('')) })
const { tree } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    key,
    fc.integer(),
    fc.constant(null),
    tie('tree'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  tree: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}))

/** Puts a mark into some object of a value, and gives the keys that lead to it. */
function plant(value, choices) {
  const inner = Object.entries(value).filter(([, member]) => typeof member === 'object' && member)
  const [name, member] = inner[choices[0] % inner.length] ?? []
  if (member) return [name, ...plant(member, choices.slice(1))]
  if (Array.isArray(value)) return [String(value.push({ MARK: 0 }) - 1), 'MARK']
  value.MARK = 0
  return ['MARK']
}

test.each([
  ['JSON', (value, level) => JSON.stringify(value, undefined, level), outlineJson, '"MARK"'],
  [
    'YAML',
    (value, level) => yaml.dump(value, { flowLevel: level - 1 }),
    (text) => outlineYaml(text, yaml),
    'MARK',
  ],
])('any key of any %s is found where it is written', (_, write, outline, mark) => {
  return fc.assert(
    fc.property(tree, fc.array(fc.nat()), fc.nat(3), (generated, choices, level) => {
      const value = structuredClone(generated)
      const keys = plant(value, choices)
      const text = write(value, level)
      expect(keys.reduce((node, name) => node.get(name), outline(text)).offset).toBe(
        text.indexOf(mark),
      )
    }),
    { seed: 12, numRuns: 300 },
  )
})
