import {
  getRequestCount,
  getRequestCounts,
  getRequests,
  mockRequest,
  stopMocking,
  waitForRequest,
  waitForRequests,
} from 'mockproof'
import { beforeEach, describe, expect, test } from 'vitest'
import { ADA, firstFrame, JSON_TYPE, lineMarked, rejection, start, textAt } from './support.js'

/** For a wait that has to succeed, however busy the machine is. */
const LONG = { timeout: 60_000 }
/** For a wait that nothing will ever end. */
const SHORT = { timeout: 1 }

beforeEach(async () => {
  await start()
  await mockRequest('a', { url: '/x/a', response: ADA })
  await mockRequest('b', { url: '/x/b' })
})

async function callAll(...urls) {
  for (const url of urls) await textAt(url)
}

test('calls are counted and listed by alias, oldest first', async () => {
  await callAll('/x/a?n=1', '/x/a?n=2')
  expect([getRequestCounts(), getRequestCount('a')]).toEqual([{ a: 2, b: 0 }, 2])
  expect(getRequests('a').map(({ query }) => query.n)).toEqual(['1', '2'])
  expect(getRequests('b')).toEqual([])
})

test.each([
  ['application/json', '{"a":1}', { a: 1 }],
  ['application/merge-patch+json', '{"a":null}', { a: null }],
  ['application/json', '{broken', '{broken'],
  ['application/json', '', undefined],
  ['text/plain', '{"a":1}', '{"a":1}'],
  ['application/x-www-form-urlencoded', 'a=1&a=2&b=x+y', { a: ['1', '2'], b: 'x y' }],
  ['application/octet-stream', 'hi', new Uint8Array([104, 105])],
])("a request's body of type %s, %j, is parsed", async (type, body, parsed) => {
  await mockRequest('put', { method: 'PUT', url: '/x' })
  await fetch('/x', { method: 'PUT', headers: { 'content-type': type }, body })
  expect(getRequests('put').map((request) => request.body)).toEqual([parsed])
})

test('a multipart body has its fields as text, and its files as files', async () => {
  await mockRequest('upload', { method: 'POST', url: '/x' })
  const body = new FormData()
  body.append('title', 'Notes')
  body.append('file', new File(['a,b'], 'notes.csv', { type: 'text/csv' }))
  await fetch('/x', { method: 'POST', body })
  const { title, file } = getRequests('upload')[0].body
  expect([title, file.name, file.type, await file.text()]).toEqual([
    'Notes',
    'notes.csv',
    'text/csv',
    'a,b',
  ])
})

describe('a wait', () => {
  test('that starts before the call gives the request and the response', async () => {
    const [exchange] = await Promise.all([waitForRequest('a', LONG), fetch('/x/a?n=1')])
    expect(exchange).toMatchObject({
      request: { method: 'GET', url: 'http://localhost/x/a?n=1', query: { n: '1' } },
      response: { status: 200, headers: JSON_TYPE, body: ADA },
    })
  })

  test('gives the next call that no wait has had', async () => {
    await callAll('/x/a?n=1', '/x/b?n=2', '/x/a?n=3')
    const exchanges = await waitForRequests(['b', 'a', 'a'], LONG)
    expect(exchanges.map(({ request }) => request.query.n)).toEqual(['2', '1', '3'])
  })

  test('skips the calls of a mock that was replaced', async () => {
    await callAll('/x/a?n=1')
    await mockRequest('a', { url: '/x/a' })
    await callAll('/x/a?n=2')
    expect((await waitForRequest('a', LONG)).request.query.n).toBe('2')
  })

  test('that has timed out leaves the next call to the next wait', async () => {
    await rejection(waitForRequest('a', SHORT))
    await callAll('/x/a?n=1')
    expect((await waitForRequest('a', LONG)).request.query.n).toBe('1')
  })

  test.each([
    ['A', 'There is no mock "A". Did you mean "a"?'],
    ['listUsers', 'There is no mock "listUsers". The mocks are b, a.'],
  ])('for the unknown alias %s is refused', async (alias, message) => {
    const error = await rejection(waitForRequest(alias))
    expect([error.code, error.message]).toEqual(['unknown-alias', message])
  })
})

describe('a wait that times out', () => {
  async function linesOfTimeout(alias) {
    const error = await rejection(waitForRequest(alias, SHORT)) // timed out
    expect(error.code).toBe('wait-timeout')
    expect(firstFrame(error)).toContain(lineMarked('timed out'))
    return error.message.split('\n')
  }
  const NOT_CALLED = '"a" (GET /x/a) was not called within 1 ms.'

  test('says if the test has made no call', async () => {
    expect(await linesOfTimeout('a')).toEqual([NOT_CALLED, '  The test has made no API call.'])
  })

  test('says if earlier waits have had the calls', async () => {
    await callAll('/x/a')
    await waitForRequest('a', LONG)
    expect(await linesOfTimeout('a')).toEqual([
      NOT_CALLED,
      '  It had 1 call before; each wait takes a new one.',
    ])
  })

  test('lists the closest calls first, without their secrets', async () => {
    await rejection(fetch('/far/away/from/it'))
    await callAll('/x/b?api_key=abc')
    expect(await linesOfTimeout('a')).toEqual([
      NOT_CALLED,
      '  The closest calls:',
      '    GET http://localhost/x/b?api_key=*** (taken by "b")',
      '    GET http://localhost/far/away/from/it (no mock)',
    ])
    await rejection(stopMocking())
  })

  test('says if the response is still delayed, and the end of the test releases it', async () => {
    await mockRequest('slow', { url: '/x/slow', response: 'late', delay: 3_600_000 })
    const text = textAt('/x/slow')
    await expect.poll(() => getRequestCount('slow')).toBe(1)
    expect((await linesOfTimeout('slow'))[0]).toContain(
      'was called, but had not answered within 1 ms',
    )
    await stopMocking()
    expect(await text).toBe('late')
  })
})
