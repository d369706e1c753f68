import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { checkData, documentWith, faults, linesOf } from './support.js'

const text = { type: 'string' }
const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

test('a failure gives the field, both values and the likely slip', async () => {
  const schema = object(
    { username: text, address: object({ city: text }), role: { enum: ['ADMIN', 'MEMBER'] } },
    ['address'],
  )
  expect(await faults(schema, { userName: 'a', address: {}, role: 'admin' })).toEqual([
    'response.userName: not in the contract. Did you mean "username"?',
    'response.address.city: missing required property',
    'response.role: expected one of "ADMIN", "MEMBER"; got "admin". Did you mean "ADMIN"?',
  ])
})

test('a finding names the place in the document that sets the rule', async () => {
  const contract = await loadContract(
    documentWith(ref('User'), { schemas: { User: object({ id: text }) } }),
  )
  expect(checkData(contract, { id: 1 })).toEqual({
    outcome: 'failed',
    operation: 'GET /data',
    findings: [
      {
        severity: 'error',
        code: 'wrong-type',
        at: 'response.id',
        message: 'expected string; got 1',
        requirement: 'string',
        expected: 'string',
        actual: 1,
        rule: 'document#/components/schemas/User/properties/id',
      },
    ],
  })
})

test('a failed union shows only its closest branch', async () => {
  const oneOf = [
    object({ kind: { const: 'cat' }, lives: { type: 'integer' } }),
    object({ kind: { const: 'dog' }, bark: text }),
  ]
  expect(await faults({ oneOf }, { kind: 'dog', bark: 1 })).toEqual([
    'response.bark: expected string; got 1',
  ])
  expect(await faults({ oneOf }, { kind: 'cow' })).toEqual([
    'response.kind: expected one of "cat", "dog"; got "cow"',
  ])
})

test('a fault that two schemas find is said once', async () => {
  expect(
    await faults(
      { allOf: [object({ id: text }), object({ id: { ...text, enum: ['a'] } })] },
      { id: 1 },
    ),
  ).toEqual(['response.id: expected string; got 1'])
})

test('an undocumented path names the nearest operation', async () => {
  const contract = await loadContract(documentWith(text))
  expect(linesOf(contract.checkResponse({ method: 'GET', url: '/dta' }, { status: 200 }))).toEqual([
    'request: GET /dta is not documented. Did you mean GET /data?',
  ])
})

test('strict mode holds at every depth of a recursive allOf', async () => {
  const Node = {
    allOf: [object({ id: text }), object({ children: { type: 'array', items: ref('Node') } }, [])],
  }
  const body = { id: 'a', children: [{ id: 'b', children: [{ id: 'c', extra: 1 }] }] }
  expect(await faults(ref('Node'), body, { schemas: { Node } })).toEqual([
    'response.children[0].children[0].extra: not in the contract',
  ])
  expect(await faults(ref('Node'), body, { schemas: { Node }, strict: false })).toEqual([])
})

test('a broken part of a schema warns, and the rest is still checked', async () => {
  expect(await faults(object({ a: ref('Lost'), b: text }), { a: 1, b: 2 })).toEqual([
    'response.b: expected string; got 2',
    'response.a: not checked, because the $ref "#/components/schemas/Lost" leads nowhere',
  ])
})
