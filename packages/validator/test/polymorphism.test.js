import { loadContract } from 'mockproof/validator'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { checkData, documentWith, faults, integer, object, ref, string } from './support.js'

const codesOf = ({ findings }) =>
  findings.map(({ severity, code, at }) => `${severity} ${code} ${at}`)
const extend = (parent, own, required = []) => ({ allOf: [ref(parent), object(own, required)] })
const tagged = (discriminator = {}, kind = string) =>
  object({ kind, name: string }, ['kind'], {
    discriminator: { propertyName: 'kind', ...discriminator },
  })
const pets = (Pet = tagged()) => ({
  Pet,
  Cat: extend('Pet', { lives: integer }, ['lives']),
  Dog: extend('Pet', { bark: string }),
  Puppy: extend('Dog', { weeks: integer }),
})
const MAPPING = { mapping: { cat: ref('Cat').$ref, dog: 'Dog', pup: ref('Puppy').$ref } }
const union = { oneOf: [ref('Cat'), ref('Dog'), ref('Puppy')] }

async function checker(schema, schemas, options) {
  const contract = await loadContract(documentWith(schema, { schemas, openapi: '3.0.3' }), options)
  const check = (body) => codesOf(checkData(contract, body))
  return Object.assign(check, { generate: () => contract.generateResponse('GET /data').body })
}

const closed = (own, parent) =>
  object(own, [], { additionalProperties: false, allOf: [ref(parent)] })

describe.each([
  ['on a parent', ref('Pet'), pets(tagged(MAPPING))],
  ['on the parent of a oneOf', union, pets(tagged(MAPPING))],
  [
    'on the parent of an anyOf with null',
    { anyOf: union.oneOf, nullable: true },
    pets(tagged(MAPPING)),
  ],
  ['behind a wrapper', { oneOf: [{ allOf: [ref('Pet')] }] }, pets(tagged(MAPPING))],
  [
    'beside a oneOf and on the parent',
    { ...union, discriminator: tagged(MAPPING).discriminator },
    pets(tagged(MAPPING)),
  ],
  [
    'on closed classes, as Swashbuckle and NSwag write them',
    ref('Pet'),
    {
      Pet: { ...tagged(MAPPING), additionalProperties: false },
      Cat: { ...closed({ lives: integer }, 'Pet'), required: ['lives'] },
      Dog: closed({ bark: string }, 'Pet'),
      Puppy: closed({ weeks: integer }, 'Dog'),
    },
  ],
  [
    'beside a oneOf of closed classes',
    { ...union, discriminator: tagged(MAPPING).discriminator },
    {
      Pet: object({ kind: string, name: string }, ['kind'], { additionalProperties: false }),
      Cat: { ...closed({ lives: integer }, 'Pet'), required: ['lives'] },
      Dog: closed({ bark: string }, 'Pet'),
      Puppy: closed({ weeks: integer }, 'Dog'),
    },
  ],
  [
    'in another part of an allOf',
    { allOf: [ref('Pet'), union] },
    {
      Pet: tagged(MAPPING),
      Cat: object({ lives: integer }),
      Dog: object({ bark: string }, []),
      Puppy: object({ bark: string, weeks: integer }, []),
    },
  ],
])('a discriminator %s', (_, schema, schemas) => {
  test('lets each child pass, and holds it to its own rules', async () => {
    const check = await checker(schema, schemas)
    expect(check({ kind: 'cat', name: 'Tom', lives: 9 })).toEqual([])
    expect(check({ kind: 'dog', bark: 'woof' })).toEqual([])
    expect(check({ kind: 'pup', bark: 'yip', weeks: 3 })).toEqual([])
    expect(check({ kind: 'cat' })).toEqual(['error missing-property response.lives'])
    expect(check({ kind: 'pup', weeks: 'two' })).toEqual(['error wrong-type response.weeks'])
    expect(check({ kind: 'dog', lives: 9 })).toEqual(['error undeclared-property response.lives'])
    expect(check({ kind: 'fish' })).toContain('error wrong-value response.kind')
    expect(check({ name: 'Tom' })).toContain('error missing-property response.kind')
  })

  test('is followed by a generated body', async () => {
    const check = await checker(schema, schemas)
    expect(check.generate()).toMatchObject({ kind: 'cat', lives: expect.any(Number) })
  })
})

test('a child that the document names is not traded for its sibling', async () => {
  const check = await checker(ref('Dog'), pets(tagged(MAPPING)))
  expect(check({ kind: 'pup', weeks: 3 })).toEqual([])
  expect(check({ kind: 'cat', lives: 9 })).toEqual(['error undeclared-property response.lives'])
  expect(check.generate().kind).toBe('dog')
})

test('a tag may be a number', async () => {
  const check = await checker(ref('Pet'), pets(tagged({ mapping: { 1: 'Cat' } }, integer)))
  expect(check.generate()).toMatchObject({ kind: 1, lives: expect.any(Number) })
})

test('a union of some children refuses the tag of another', async () => {
  const check = await checker({ oneOf: [ref('Dog'), ref('Puppy')] }, pets(tagged(MAPPING)))
  expect(check({ kind: 'cat', lives: 9 })).toEqual(['error wrong-value response.kind'])
})

describe.each([
  ['parent', ref('Pet')],
  ['union', union],
])('with no mapping, on a %s', (_, schema) => {
  test("a tag is a child's name, or a form of it with a warning", async () => {
    const check = await checker(schema, pets())
    expect(check({ kind: 'Puppy', weeks: 3 })).toEqual([])
    expect(check({ kind: 'CAT', lives: 9 })).toEqual(['warning wrong-value response.kind'])
    expect(check({ kind: 'CAT', lives: '9' })).toContain('error wrong-type response.lives')
  })

  test("a tag of the parent's enum needs no warning", async () => {
    const check = await checker(schema, pets(tagged({}, { enum: ['CAT', 'HOUND'] })))
    expect([check({ kind: 'CAT', lives: 9 }), check({ kind: 'HOUND', bark: 'a' })]).toEqual([
      [],
      [],
    ])
    expect(check({ kind: 'HOUND', fins: 2 })).toEqual(['error undeclared-property response.fins'])
  })
})

test('Swagger 2.0 names a child by its definition or by an extension', async () => {
  const written = JSON.stringify({
    swagger: '2.0',
    paths: { '/data': { get: { responses: { 200: { schema: ref('Pet') } } } } },
    definitions: {
      ...pets({ ...tagged(), discriminator: 'kind' }),
      Fish: { ...extend('Pet', { fins: integer }), 'x-ms-discriminator-value': 'swimmer' },
    },
  })
  const contract = await loadContract(
    JSON.parse(written.replaceAll('components/schemas', 'definitions')),
  )
  const check = (body) => codesOf(checkData(contract, body))
  expect([check({ kind: 'Cat', lives: 1 }), check({ kind: 'swimmer', fins: 2 })]).toEqual([[], []])
  expect(check({ kind: 'swimmer', fins: 'two' })).toEqual(['error wrong-type response.fins'])
})

test('a mapping may lead to a file that nothing else refers to', async () => {
  const folder = tempFolder({
    'api.json': documentWith({ $ref: './pet.json' }),
    'pet.json': tagged({ mapping: { cat: './cat.json' } }),
    'cat.json': { allOf: [{ $ref: './pet.json' }, object({ lives: integer })] },
  })
  const contract = await loadContract(folder.at('api.json'))
  expect(codesOf(checkData(contract, { kind: 'cat', lives: '9' }))).toEqual([
    'error wrong-type response.lives',
  ])
})

test('with a tag that is not required, a body without it is held to the plain union', async () => {
  const schemas = {
    Own: object({ view: string, quota: integer }, ['quota']),
    Public: object({ view: string }, [], { additionalProperties: false }),
  }
  const schema = { oneOf: [ref('Own'), ref('Public')], discriminator: { propertyName: 'view' } }
  const check = await checker(schema, schemas)
  expect([check({ quota: 1 }), check({})]).toEqual([[], []])
  expect(check({ view: 'Own' })).toEqual(['error missing-property response.quota'])
})

describe('a hint', () => {
  test('names a closed part of an allOf as the cause', async () => {
    const allOf = [
      object({ label: string }, [], { additionalProperties: false }),
      object({ labels: string }),
    ]
    expect(await faults({ allOf }, { labels: 'a' })).toEqual([
      expect.stringMatching(/^response.labels: is declared, but "additionalProperties: false"/),
    ])
  })

  test.each([
    { oneOf: [object({ id: string, owner: string }), object({ owners: string, team: string })] },
    object({ id: string, owner: string }, undefined, { patternProperties: { s$: string } }),
  ])('renames nothing that the document declares: %j', async (schema) => {
    expect(await faults(schema, { id: '1', owners: 'a' }, { strict: false })).toEqual([
      expect.stringMatching(/: missing required property$/),
    ])
  })
})
