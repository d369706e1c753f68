import { exactBody, roundBody, stringifyExact, tryParseExact } from '@mockproof/core'
import * as fc from 'fast-check'
import { mockExamples, mockOperation, mockRequest, stopMocking } from 'mockproof'
import { expect, test } from 'vitest'
import { JSON_TYPE, rejection, start, textAt } from './support.js'

const DOCUMENT = `openapi: 3.1.0
paths:
  /example:
    get:
      responses: { 200: { content: { application/json: { schema: {}, example: { id: 9223372036854775807 } } } } }
  /made:
    get:
      responses:
        200:
          content:
            application/json:
              schema:
                properties:
                  a: { type: integer, example: 9007199254740993 }
                  b: { enum: [-9007199254740995] }
  /ids:
    post: &ids
      responses:
        200:
          content:
            application/json:
              schema: { uniqueItems: true, items: { type: integer, format: int64, minimum: 9007199254740993 } }
    get: *ids
`
const begin = (files) =>
  start({ contract: { source: 'big.yaml' }, files: { 'big.yaml': DOCUMENT, ...files } })

test("a document's long integers are served digit for digit", async () => {
  await begin()
  const { body } = await mockOperation('GET /example', { overrides: { name: 'a' } })
  await mockOperation('GET /made')
  expect(await textAt('/api/example')).toBe('{"id":9223372036854775807,"name":"a"}')
  expect(await textAt('/api/made')).toBe('{"a":9007199254740993,"b":-9007199254740995}')
  expect(body.id).toBe(2 ** 63)
})

test('example files that differ in a last digit are told apart', async () => {
  const example = (id) => `{
    "http-request": { "method": "POST", "path": "/ids", "body": { "id": ${id} } },
    "http-response": { "status": 200, "body": [${id}] }
  }`
  const ids = ['1790000000000000123', '1790000000000000124']
  await begin(Object.fromEntries(ids.map((id) => [`big_examples/${id}.json`, example(id)])))
  await mockExamples()
  for (const id of ids) {
    const request = { method: 'POST', headers: JSON_TYPE, body: `{"id":${id}}` }
    expect(await textAt('/api/ids', request)).toBe(`[${id}]`)
  }
})

test('a mock may hold bigints, and neighbours are no duplicates', async () => {
  await begin()
  await mockRequest('ids', { url: '/api/ids', response: [2n ** 63n - 1n, 2n ** 63n - 2n] })
  expect(await textAt('/api/ids')).toBe('[9223372036854775807,9223372036854775806]')
  await expect(stopMocking()).resolves.toBeUndefined()
})

test.each([
  ['9223372036854775808', 'expected an int64; got 9223372036854775808'],
  ['9007199254740991', 'expected at least'],
])('%s breaks its rule', async (digits, message) => {
  await begin()
  await mockRequest('ids', { url: '/api/ids', responseHeaders: JSON_TYPE, response: `[${digits}]` })
  expect((await rejection(stopMocking())).message).toContain(message)
})

test('any JSON keeps its digits through a record', async () => {
  const leaf = fc.oneof(
    fc.bigInt(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.bigInt().map(String),
  )
  const anyValue = fc.dictionary(
    fc.constantFrom('a', '~/', '1234567890123456789'),
    fc.oneof(leaf, fc.array(leaf)),
  )
  await fc.assert(
    fc.property(anyValue, (value) => {
      const text = stringifyExact(value)
      const stored = JSON.parse(JSON.stringify(roundBody(tryParseExact(text).value)))
      expect(stringifyExact(exactBody(stored))).toBe(text)
    }),
    { seed: 14, numRuns: 300 },
  )
})
