import { truncateSync } from 'node:fs'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { faults } from './support.js'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const nest = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))
const loading = (name, content) => loadContract(tempFolder({ [name]: content }).at(name))

test('a circular body fails, and a deep or huge one warns', async () => {
  const circular = {}
  circular.self = circular
  expect(await faults({}, circular)).toEqual(['response: is circular, so it cannot be JSON'])
  expect((await faults({}, nest(5000)))[0]).toContain('deeper than the limit of 256 levels')
  expect((await faults({}, ['x'.repeat(33 * 1024 * 1024)]))[0]).toContain(
    'larger than the limit of 32 MB',
  )
})

test('a long list of faults is cut, and says so', async () => {
  const lines = await faults(
    { items: { type: 'string' } },
    Array.from({ length: 150 }, () => 0),
  )
  expect([lines.length, lines.at(-1)]).toEqual([101, 'response: 50 more faults are not listed'])
})

test('a cycle of references ends', async () => {
  expect((await faults(ref('A'), {}, { schemas: { A: ref('B'), B: ref('A') } }))[0]).toContain(
    'leads back to itself',
  )
  const schemas = { A: { allOf: [ref('A'), { type: 'string' }] } }
  expect(await faults(ref('A'), 1, { schemas })).toEqual(['response: expected string; got 1'])
})

test('unions that nest do not multiply the work', async () => {
  const branch = (tag) => ({ type: 'object', properties: { next: ref('A'), [tag]: {} } })
  const body = Array.from({ length: 100 }).reduce((next) => ({ next }), { next: 1 })
  const lines = await faults(ref('A'), body, {
    schemas: { A: { anyOf: [branch('a'), branch('b'), branch('c')] } },
  })
  expect(lines).toEqual([`response${'.next'.repeat(101)}: expected object; got 1`])
})

test.each(['__proto__', 'constructor', 'toString'])('the key %s is just data', async (key) => {
  const schema = JSON.parse(
    `{ "required": ["${key}"], "properties": { "${key}": { "type": "string" } } }`,
  )
  expect(await faults(schema, {})).toEqual([`response.${key}: missing required property`])
  expect(await faults(schema, JSON.parse(`{ "${key}": 1 }`))).toEqual([
    `response.${key}: expected string; got 1`,
  ])
  expect(await faults({ properties: { a: {} } }, JSON.parse(`{ "${key}": 1 }`))).toEqual([
    `response.${key}: not in the contract`,
  ])
})

test('YAML aliases that multiply are refused', async () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join()}]`,
  )
  await expect(loading('bomb.yaml', ['l0: &l0 [x]', ...levels].join('\n'))).rejects.toThrow(
    'YAML aliases stand for more than the limit',
  )
})

test.each(['deep.json', 'deep.yaml'])('%s is refused', async (name) => {
  await expect(
    loading(name, `{"openapi":"3.1.0","x":${'['.repeat(2000)}${']'.repeat(2000)}}`),
  ).rejects.toThrow('deeper than the limit of 400 levels')
})

test('a huge document is refused before it is read', async () => {
  const folder = tempFolder({ 'huge.json': '{}' })
  truncateSync(folder.at('huge.json'), 129 * 1024 * 1024)
  await expect(loadContract(folder.at('huge.json'))).rejects.toThrow(
    'larger than the limit of 128 MB',
  )
})
