import { compareContracts, loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { checkData, documentWith, integer, object, ref, string } from './support.js'

const zones = Array.from({ length: 51 }, (_, index) => `zone-${index}`)

test.each([
  [integer, 'one', { expected: 'integer', actual: 'one', requirement: 'integer' }],
  [{ type: ['string', 'null'] }, 1, { expected: ['string', 'null'], actual: 1 }],
  [string, null, { expected: 'string', actual: null }],
  [string, { password: 'hidden' }, { expected: 'string', actual: {} }],
  [string, [1], { expected: 'string', actual: [] }],
  [integer, 'x'.repeat(200), { expected: 'integer', actual: `${'x'.repeat(77)}…` }],
  [{ enum: ['a', 2] }, false, { expected: ['a', 2], actual: false }],
  [{ enum: zones }, 'mars', { expected: undefined, actual: 'mars' }],
  [{ minimum: 0 }, -1, { expected: 0, actual: -1, requirement: 'at least 0' }],
  [{ maxLength: 2 }, 'abc', { expected: 2, actual: 3 }],
  [{ contains: integer, minContains: 2 }, [1], { expected: 2, actual: 1 }],
  [{ format: 'uuid' }, '', { expected: 'uuid', actual: '', requirement: 'a uuid' }],
  [{ pattern: '^a; got b$' }, 'c', { expected: '^a; got b$', actual: 'c' }],
])('a finding on %j has its values (%#)', async (schema, value, values) => {
  const contract = await loadContract(documentWith(object({ value: schema })))
  const [found, ...others] = checkData(contract, { value }).findings
  expect(others).toEqual([])
  expect(Object.fromEntries(Object.keys(values).map((key) => [key, found[key]]))).toEqual(values)
})

test.each([
  [integer, string, ['integer'], ['string']],
  [{ maximum: 5 }, { maximum: 9 }, 5, 9],
  [{ exclusiveMaximum: 5 }, { maximum: 5 }, { exclusive: 5 }, 5],
  [{ ...string, format: 'uuid' }, string, 'uuid', undefined],
  [{ enum: ['a'] }, { enum: ['a', 'b'] }, undefined, ['b']],
  [object({ id: integer }), object({ id: integer }, []), 'required', 'optional'],
  [object({ id: integer }), object({}), 'required', 'absent'],
])(
  'a change from %j to %j has its values and its rule',
  async (before, after, expected, actual) => {
    const load = (Data) => loadContract(documentWith(ref('Data'), { schemas: { Data } }))
    const { changes } = compareContracts(await load(before), await load(after))
    const change = changes.find(({ level }) => level === 'breaking')
    expect([change.expected, change.actual, change.rule]).toEqual([
      expected,
      actual,
      'document#/components/schemas/Data',
    ])
  },
)

test('two changes whose values hold ", where" are both reported', async () => {
  const load = (...patterns) =>
    loadContract(
      documentWith({
        anyOf: patterns.map((title, index) => ({ title, ...object({ kind: { const: index } }) })),
      }),
    )
  const { changes } = compareContracts(
    await load('a', 'b'),
    await load('a', 'b', 'c, where 1', 'c, where 2'),
  )
  expect(changes.map(({ actual }) => actual)).toEqual(['c, where 1', 'c, where 2'])
})
