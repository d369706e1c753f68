import * as fc from 'fast-check'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { integer, linesOf, object, ref, string } from './support.js'

const list = (items, xml) => ({ type: 'array', items, xml })
const schemas = {
  Book: object(
    {
      id: { ...integer, xml: { attribute: true } },
      title: { ...string, xml: { name: 'Title', prefix: 'b', namespace: 'urn:books' } },
      pages: { type: ['integer', 'null'] },
      sold: { type: 'boolean' },
      tags: list({ ...string, xml: { name: 'tag' } }, { wrapped: true }),
      authors: list(ref('Author')),
      price: object({
        unit: { ...string, xml: { nodeType: 'attribute' } },
        amount: { type: 'number', xml: { nodeType: 'text' } },
      }),
    },
    ['title', 'authors'],
    { xml: { name: 'book' } },
  ),
  Author: object({ name: string }, ['name'], { xml: { name: 'author' } }),
  Pet: object({ kind: string }, ['kind'], { discriminator: { propertyName: 'kind' } }),
  Cat: { allOf: [ref('Pet'), object({ lives: integer })] },
}

async function load(schema, type = 'application/xml') {
  const content = { [type]: { schema } }
  const post = { requestBody: { content }, responses: { 200: { content } } }
  const contract = await loadContract({
    openapi: '3.2.0',
    paths: { '/a': { post } },
    components: { schemas },
  })
  const [request, headers] = [{ method: 'POST', url: '/a' }, { 'content-type': type }]
  return {
    check: (body) => linesOf(contract.checkResponse(request, { status: 200, headers, body })),
    checkRequest: (body) => linesOf(contract.checkRequest({ ...request, headers, body })),
    generate: (options) => contract.generateResponse('POST /a', options).body,
  }
}

const book = await load(ref('Book'))
const inBook = (inside, attributes = '') => `<book${attributes}><Title>007</Title>${inside}</book>`

test.each([
  inBook(''),
  `<?xml version="1.0"?>\n<!-- a -->\n<b:book xmlns:b="urn:books" id="1">\n <b:Title><![CDATA[a<b]]></b:Title>\n</b:book>`,
  inBook('<pages> 12 </pages><sold>1</sold><tags/>'),
  inBook('<pages xsi:nil="true"/><tags><tag>1</tag><tag>b</tag></tags>'),
  inBook('<author><name>A</name></author><author><name>B</name></author>'),
  inBook('<price unit="EUR">9.5</price>'),
  Buffer.from(`\uFEFF${inBook('')}`, 'utf16le'),
])('right XML passes: %s', (body) => {
  expect(book.check(body)).toEqual([])
})

test.each([
  ['<book/>', 'response.title: missing required property'],
  [inBook('', ' id="one"'), 'response.id: expected integer; got "one"'],
  [inBook('<id>1</id>'), 'response.id: expected the attribute "id"; got the element <id>'],
  [
    inBook('', ' pages="1"'),
    'response.pages: expected the element <pages>; got the attribute "pages"',
  ],
  [
    inBook('<pages>1</pages><pages>2</pages>'),
    'response.pages: expected integer or null; got an array',
  ],
  [inBook('<page>1</page>'), 'response.page: not in the contract. Did you mean "pages"?'],
  [
    inBook('<tags><item>a</item></tags>'),
    'response.tags[0]: expected the element <tag>; got <item>',
  ],
  [inBook('<tags>a</tags>'), 'response.tags: expected array; got "a"'],
  [inBook('<author/>'), 'response.authors[0].name: missing required property'],
  [inBook('<price unit="EUR">free</price>'), 'response.price.amount: expected number; got "free"'],
  ['<novel><Title>a</Title></novel>', 'response: expected the element <book>; got <novel>'],
  ['<book>\n<Title></book>', expect.stringMatching(/^response: is not well-formed XML \(line 2,/)],
  [
    inBook(`${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}`),
    expect.stringContaining('nested deeper'),
  ],
])('wrong XML is named: %#', (body, line) => {
  expect(book.check(body)).toEqual([line])
})

test('a request, a list at the root and a child of a discriminator are read too', async () => {
  expect(book.checkRequest('<book/>')).toEqual(['request.body.title: missing required property'])
  const pets = await load(list(ref('Pet')), 'application/vnd.pets+xml')
  expect(pets.check('<all><a><kind>Cat</kind><lives>9</lives></a></all>')).toEqual([])
  expect(pets.check(pets.generate())).toEqual([])
})

test("a DTD's entities are not expanded", () => {
  const body = `<!DOCTYPE book [<!ENTITY n "12">]>${inBook('<pages>&n;</pages>')}`
  expect(book.check(body)).toEqual(['response.pages: expected integer or null; got "&n;"'])
})

test('any text is written so that it is read back the same', async () => {
  const unit = fc.constantFrom(...'a<>&"\' \t\n\r]é'.split(''))
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (text) => {
      const only = { type: 'string', const: text }
      const { check, generate } = await load(
        object({ a: only, b: { ...only, xml: { attribute: true } } }),
      )
      expect(check(generate())).toEqual([])
    }),
    { seed: 14, numRuns: 100 },
  )
  for (const seed of [1, 2, 3]) expect(book.check(book.generate({ seed }))).toEqual([])
})
