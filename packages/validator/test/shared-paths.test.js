import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { integer, json, linesOf, object } from './support.js'

const answer = (name, parameters = []) => ({
  get: { parameters, responses: { 200: json(object({ [name]: integer })) } },
})
const required = (name, place, only) => ({
  name,
  in: place,
  required: true,
  schema: { enum: only },
})
const contract = await loadContract({
  openapi: '3.0.3',
  paths: {
    '/b?view=size': answer('size'),
    '/b?view=owner&full': answer('owner'),
    '/b': answer('plain'),
    '/b/': answer('slash'),
    '/#Action=Count': answer('count', [required('Action', 'query', ['Count'])]),
    '/#Action=Peek': answer('peek', [required('Action', 'query', ['Peek'])]),
    '/t#X-Target=One': answer('one', [required('X-Target', 'header', ['One'])]),
    '/t#X-Target=Two': answer('two', [required('X-Target', 'header', ['Two'])]),
    '/u#uploadId': answer('part', [required('uploadId', 'query')]),
    '/u': answer('whole'),
    '/f#label': answer('label'),
    '/f#other': answer('other'),
    '/n/{id}': answer('id', [{ name: 'id', in: 'path', schema: integer }]),
    '/n/{name}': answer('name', [{ name: 'name', in: 'path', schema: { pattern: '^\\D' } }]),
    '/w?city={city}': answer('city'),
    '/w?zip={zip}': answer('zip'),
    '/s{?page}': answer('spring'),
  },
  'x-ms-paths': { '/z?op=list': answer('azure') },
})

const check = (url, body, headers) =>
  contract.checkResponse({ method: 'GET', url, headers }, { status: 200, body })

test.each([
  ['/b?view=size', '/b?view=size'],
  ['/b?full&view=owner', '/b?view=owner&full'],
  ['/b?view=other', '/b'],
  ['/b', '/b'],
  ['/b/', '/b/'],
  ['/?Action=Peek', '/#Action=Peek'],
  ['/t', '/t#X-Target=Two', { 'X-Target': 'Two' }],
  ['/u?uploadId=1', '/u#uploadId'],
  ['/u', '/u'],
  ['/n/ada', '/n/{name}'],
  ['/w?zip=1', '/w?zip={zip}'],
  ['/s?page=1', '/s{?page}'],
  ['/z?op=list', '/z?op=list'],
])('%s is judged by %s, whichever body it has', (url, path, headers) => {
  expect(check(url, { size: 'wrong' }, headers).operation).toBe(`GET ${path}`)
  expect(contract.checkRequest({ method: 'GET', url, headers }).operation).toBe(`GET ${path}`)
})

test('where the request cannot tell, the response does, and still has to fit one', () => {
  expect(check('/f', { other: 1 })).toMatchObject({ outcome: 'passed', operation: 'GET /f#other' })
  expect(check('/t', { two: 1 }).outcome).toBe('passed')
  expect(linesOf(check('/f', { other: 'a' }))).toEqual([
    'response.other: expected integer; got "a"',
  ])
})

test("the query of a path's key is declared, and required", () => {
  const faults = (url) => linesOf(contract.checkRequest({ method: 'GET', url }))
  expect(faults('/b?view=owner&full')).toEqual([])
  expect(faults('/z')).toEqual(['request.query.op: missing required parameter'])
  expect(faults('/z?op=all')).toEqual(['request.query.op: expected "list"; got "all"'])
})
