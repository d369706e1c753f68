import { RegExpParser } from '@eslint-community/regexpp'
import * as fc from 'fast-check'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { simulate } from '../src/patterns/simulate.ts'
import { toRegExp } from '../src/patterns/translate.ts'
import { checkData, documentWith, faults, object } from './support.js'

const r = String.raw

test.each([
  [r`\A[a-z]+\z`, 'abc', 'abc\n'],
  [r`\A\d{4}\Z`, '2030\n', '20300'],
  [r`^\p{Alnum}+\p{Punct}$`, 'a1!', 'a1b'],
  [r`^\p{XDigit}{2}\P{Digit}$`, 'fFx', 'fF1'],
  [r`^[\p{IsLatin}\_\ ]+$`, 'é_ a', 'я'],
  [r`^\pL\p{Cyrillic}\p{^Alpha}$`, 'aя1', 'aяb'],
  [r`^[[:alpha:][:digit:]]+[[:^space:]]$`, 'é1!', 'é1 '],
  [r`^(?i)(asc|desc)$`, 'DESC', 'up'],
  [r`^a(?i)b[c-d]$`, 'aBD', 'ABD'],
  [r`^(?i:ab)c$`, 'ABc', 'ABC'],
  [r`(?-mix:^ab$)`, 'ab', 'Ab'],
  [r`(?s)^a.b$`, 'a\nb', 'ab'],
  [r`(?m)^b$`, 'a\nb\nc', 'abc'],
  ['(?x)^ \\d+ # digits\n [ ] a $', '12 a', '12a'],
  [r`^(?P<one>[ab])-(?P=one)$`, 'a-a', 'a-b'],
  [r`^(?'n'\d)(?#note)\k'n'$`, '11', '12'],
  [r`^\d++(?>a|b)?+$`, '12a', '12c'],
  [r`^(?!b)+[ab]$`, 'a', 'b'],
  [r`^a{,2}$`, 'aa', 'aaa'],
  [r`^\Q1.5+\E$`, '1.5+', '1x55'],
  [r`^\h{4}$`, 'a0F9', 'ghij'],
  [r`^[a-z&&[^aeiou]]+$`, 'xyz', 'xaz'],
  [r`^[a-z-[aeiou]]+$`, 'xyz', 'xaz'],
  [r`^[a-c[x-z]]+$`, 'ax', 'm'],
  [r`^[]a]+$`, 'a]', 'b'],
  [r`^[^[]+]\_$`, 'a]_', '[]_'],
  [r`^[\w-.]+\@{x}$`, 'a-.@{x}', 'a,@{x}'],
  [r`^\x{e9}\e?\011?$`, 'é\t', 'e'],
  [r`/^[a-z]+$/i`, 'aB', '/a/'],
  [r`^\p{L}\-$`, '𝒜-', '1-'],
])('the pattern %s is read as its author means it', async (pattern, right, wrong) => {
  const contract = await loadContract(documentWith(object({ a: { type: 'string', pattern } })))
  const codes = (body) => checkData(contract, body).findings.map(({ code }) => code)
  expect([codes({ a: right }), codes({ a: wrong })]).toEqual([[], ['wrong-pattern']])
  expect(codes(contract.generateResponse('GET /data').body)).toEqual([])
})

test.each([r`^\X$`, r`(a)?(?(1)b|c)`, r`\p{NoSuchThing}`, '(a', 'a)', '[a', '[z-a]', '*'])(
  'the pattern %s cannot be read, and is a warning',
  async (pattern) => {
    const verdict = checkData(await loadContract(documentWith({ pattern })), 'text')
    expect(verdict).toMatchObject({ outcome: 'warning', findings: [{ code: 'broken-contract' }] })
  },
)

test.each([
  ['^([A-Za-z]+ ?)*$', `${'Correspondence '.repeat(20)}2`],
  ['^(a|aa)+$', `${'a'.repeat(200)}b`],
  [r`^(?=(\w+\s?)+$).{3,}`, `${'a'.repeat(60)}!`],
  ['^(a{1,9}){1,90}$', `${'a'.repeat(100)}b`],
  [r`\s+$`, `${' '.repeat(50_000)}a`],
  ['^.*a.*a.*a.*a.*a.*b$', 'a'.repeat(500)],
])('the pattern %s gives its verdict where backtracking would not end', async (pattern, text) => {
  expect(await faults({ pattern }, text)).toEqual([expect.stringContaining('expected a match')])
  const schema = { patternProperties: { [pattern]: false } }
  expect(await faults(schema, { [text]: 1 })).toEqual([])
})

test('a backreference that would not end is a warning', async () => {
  expect(await faults({ pattern: r`^(a+)+\1$` }, `${'a'.repeat(80)}b`)).toEqual([
    'response: not checked, because its pattern takes too long on it',
  ])
})

const { pattern: anyPattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', r`\w`, r`\s`, '😀', '[a-c😀]'),
    tie('pattern').map((inner) => `(${inner})`),
  ),
  element: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('^', '$', r`\b`, 'a'),
    fc
      .tuple(tie('atom'), fc.constantFrom('', '*', '+', '?', '*?', '{2}', '{1,3}'))
      .map((all) => all.join('')),
    fc
      .tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('atom'))
      .map(([kind, one]) => `(?${kind}${one})`),
  ),
  pattern: fc
    .array(fc.array(tie('element'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((all) => all.map((elements) => elements.join('')).join('|')),
}))
const anyText = fc.string({ unit: fc.constantFrom('a', 'b', 'c', ' '), maxLength: 6 })

test("a simulation and a translation agree with JavaScript's engine", async () => {
  await fc.assert(
    fc.property(anyPattern, anyText, (source, text) => {
      const expected = new RegExp(source, 'u').test(text)
      const tree = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true })
      expect(simulate(tree, 'u', text)).toBe(expected)
      // The comment is no JavaScript, so the whole pattern is translated.
      expect(toRegExp(`(?#)${source}`).test(text)).toBe(expected)
    }),
    { seed: 14, numRuns: 1500 },
  )
})

test('any text is either a pattern or cannot be read', async () => {
  const unit = fc.constantFrom(...r`\[](){}^$-&:?*+|,<>=!#PpQExk1ai'`.split(''))
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (source) => {
      expect(toRegExp(source)?.unicode ?? true).toBe(true)
    }),
    { seed: 14, numRuns: 3000 },
  )
})
