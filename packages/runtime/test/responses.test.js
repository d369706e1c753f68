import {
  getMocks,
  getRequests,
  mockRequest,
  MockproofError,
  stopMocking,
  waitForRequest,
} from 'mockproof'
import { beforeEach, describe, expect, test } from 'vitest'
import {
  ADA,
  firstFrame,
  JSON_TYPE,
  jsonAt,
  lineMarked,
  rejection,
  start,
  textAt,
} from './support.js'

const TEXT = 'text/plain; charset=utf-8'
const bytes = (text) => new TextEncoder().encode(text)
const circular = () => {
  const value = {}
  return Object.assign(value, { value })
}

describe.each([
  ['a fixed response', (make) => make()],
  ['a function', (make) => make],
])('%s', (_, toResponse) => {
  test.each([
    [
      'an object',
      () => ({ at: new Date(0), absent: undefined }),
      'application/json',
      '{"at":"1970-01-01T00:00:00.000Z"}',
    ],
    ['null', () => null, 'application/json', 'null'],
    ['zero', () => 0, 'application/json', '0'],
    ['text', () => 'Zoë', TEXT, 'Zoë'],
    ['empty text', () => '', TEXT, ''],
    ['nothing', () => undefined, null, ''],
    ['bytes', () => bytes('hi'), 'application/octet-stream', 'hi'],
    ['a part of a buffer', () => bytes('a hi').subarray(2), 'application/octet-stream', 'hi'],
    ['an ArrayBuffer', () => bytes('hi').buffer, 'application/octet-stream', 'hi'],
    ['a Blob', () => new Blob(['a,b'], { type: 'text/csv' }), 'text/csv', 'a,b'],
    [
      'a form',
      () => new URLSearchParams({ a: 'b c' }),
      'application/x-www-form-urlencoded;charset=UTF-8',
      'a=b+c',
    ],
    ['a stream', () => new Blob(['hi']).stream(), null, 'hi'],
    ['a Response', () => Response.json([1]), 'application/json', '[1]'],
  ])('serves %s on every call', async (__, make, type, text) => {
    await start()
    await mockRequest('x', { url: '/x', response: toResponse(make) })
    for (const response of [await fetch('/x'), await fetch('/x')])
      expect([response.headers.get('content-type'), await response.text()]).toEqual([type, text])
  })
})

test('a fixed response is copied when it is registered', async () => {
  await start()
  const response = { ...ADA }
  await mockRequest('x', { url: '/x', response })
  response.name = 'Grace'
  expect(await jsonAt('/x')).toEqual(ADA)
})

test.each([
  ['GET', 204],
  ['GET', 304],
  ['HEAD', 200],
])('%s with status %i has no body', async (method, status) => {
  await start()
  await mockRequest('x', { method, url: '/x', status, response: ADA })
  const response = await fetch('/x', { method })
  expect([response.status, await response.text()]).toEqual([status, ''])
})

test.each([
  [{ 'X-Total': 3 }, 'x-total', '3'],
  [{ Vary: ['Accept', 'Origin'] }, 'vary', 'Accept, Origin'],
  [new Headers({ 'X-Total': '3' }), 'x-total', '3'],
  [{ 'Content-Type': 'application/problem+json' }, 'content-type', 'application/problem+json'],
  [{ 'Content-Length': 900 }, 'content-length', '15'],
  [{ 'Content-Encoding': 'gzip' }, 'content-encoding', null],
])('with the headers %o, %s arrives as %s', async (responseHeaders, name, value) => {
  await start()
  await mockRequest('x', { url: '/x', responseHeaders, response: { name: 'Zoë' } })
  const response = await fetch('/x')
  expect([response.headers.get(name), await response.json()]).toEqual([value, { name: 'Zoë' }])
})

test('each cookie has a header of its own', async () => {
  await start()
  await mockRequest('x', { url: '/x', responseHeaders: { 'Set-Cookie': ['a=1', 'b=2; Path=/'] } })
  expect((await fetch('/x')).headers.getSetCookie()).toEqual(['a=1', 'b=2; Path=/'])
})

test("a Response's status and headers go before the mock's", async () => {
  await start()
  const response = () => new Response('', { status: 404, headers: { a: 'own' } })
  await mockRequest('x', {
    url: '/x',
    status: 201,
    responseHeaders: { a: 'mock', b: 'mock' },
    response,
  })
  const { status, headers } = await fetch('/x')
  expect([status, headers.get('a'), headers.get('b')]).toEqual([404, 'own', 'mock'])
})

test.each([
  ['networkError', { networkError: true }],
  ['Response.error()', { response: () => Response.error() }],
])('%s fails the request, and not the test', async (_, options) => {
  await start()
  await mockRequest('x', { url: '/api/users/:id', ...options })
  await expect(fetch('/api/users/1')).rejects.toThrow(TypeError)
  expect((await waitForRequest('x')).response.status).toBe(0)
  await expect(stopMocking()).resolves.toBeUndefined()
})

describe('a resolver', () => {
  test('gets the request, and cannot change what the test sees of it', async () => {
    await start()
    async function response(request) {
      const seen = structuredClone(request)
      request.body.name = 'Grace'
      return seen
    }
    await mockRequest('x', { method: 'PUT', url: '/x/:team', response })
    const seen = await jsonAt('/x/a%20b?tag=1&tag=2', {
      method: 'PUT',
      headers: JSON_TYPE,
      body: JSON.stringify(ADA),
    })
    expect(seen).toMatchObject({
      method: 'PUT',
      url: 'http://localhost/x/a%20b?tag=1&tag=2',
      params: { team: 'a b' },
      query: { tag: ['1', '2'] },
      headers: JSON_TYPE,
      body: ADA,
    })
    expect(getRequests('x')).toEqual([seen])
  })

  const cause = new Error('No such user')
  test.each([
    [
      'throws',
      () => {
        throw cause
      },
      'No such user',
      cause,
    ],
    ['rejects', () => Promise.reject(cause), 'No such user', cause],
    [
      'gives a circular value',
      circular,
      'it is circular, so it cannot be JSON',
      expect.any(TypeError),
    ],
  ])(
    "that %s fails the request, and the test at the mock's line",
    async (_, response, reason, expectedCause) => {
      await start()
      await mockRequest('x', { url: '/x', response }) // failing resolver
      await expect(textAt('/x')).rejects.toThrow(TypeError)
      const error = await rejection(stopMocking())
      expect([error.code, error.message, error.cause]).toEqual([
        'resolver-failed',
        `The response of the mock "x" failed: ${reason}`,
        expectedCause,
      ])
      expect(firstFrame(error)).toContain(lineMarked('failing resolver'))
    },
  )
})

describe('an invalid mock', () => {
  beforeEach(async () => {
    await start()
  })

  test.each([
    [{ url: undefined }, '"url" is missing'],
    [{ url: 7 }, '"url" must be a path, a URL or a RegExp; got 7'],
    [{ url: '(', urlRegex: true }, '"url" is no regular expression'],
    [{ staus: 200 }, '"staus" is not an option. Did you mean "status"?'],
    [{ json: {} }, '"json" is not an option. Did you mean "response"?'],
    [{ method: 'GET /x' }, '"method" must be an HTTP method'],
    [{ status: 199 }, '"status" must be a status from 200 to 599; got 199'],
    [{ status: 600 }, '"status" must be a status from 200 to 599; got 600'],
    [{ delay: -1 }, '"delay" must be a number of milliseconds'],
    [{ times: 0 }, '"times" must be a whole number from 1 up'],
    [{ times: 1.5 }, '"times" must be a whole number from 1 up'],
    [{ networkError: 'yes' }, '"networkError" must be true or false'],
    [{ skipContract: ' ' }, '"skipContract" must be the reason'],
    [{ requests: 'loud' }, '"requests" must be one of'],
    [{ requests: { headers: ['a'] } }, '"requests.headers" must be a list of'],
    [{ responseHeaders: 'a' }, '"responseHeaders" must be an object'],
    [{ responseHeaders: { 'a b': 1 } }, 'its response cannot be sent'],
    [{ response: Promise.resolve() }, 'its response is a promise'],
    [{ response: circular() }, 'it is circular'],
  ])('is refused at its line: %o', async (options, reason) => {
    const error = await rejection(mockRequest('x', { url: '/x', ...options })) // invalid mock
    expect(error).toBeInstanceOf(MockproofError)
    expect([error.code, getMocks()]).toEqual(['invalid-mock', []])
    expect(error.message).toMatch(/^The mock "x" is not valid: /)
    expect(error.message).toContain(reason)
    expect(firstFrame(error)).toContain(lineMarked('invalid mock'))
  })

  test('with no alias is shown the right call', async () => {
    await expect(mockRequest({ url: '/x' })).rejects.toThrow('It takes an alias and options')
  })

  test('does not replace the valid one of its alias', async () => {
    await mockRequest('x', { url: '/x', response: 'valid' })
    await rejection(mockRequest('x', { url: '/x', status: 0 }))
    expect(await textAt('/x')).toBe('valid')
  })
})
