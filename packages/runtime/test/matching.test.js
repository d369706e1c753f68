import * as fc from 'fast-check'
import {
  clearMocks,
  getMocks,
  getRequestCount,
  getRequestCounts,
  mockRequest,
  stopMocking,
} from 'mockproof'
import { describe, expect, test, vi, onTestFinished } from 'vitest'
import { tempServer } from '../../../e2e/support/index.js'
import { rejection, start, textAt } from './support.js'

/** A mock that answers with its alias. */
const mock = (alias, url, options) => mockRequest(alias, { url, response: alias, ...options })

test.each([
  [{ url: '/x' }, 'GET', '/x/?page=2', true],
  [{ url: '/x' }, 'GET', '/x/1', false],
  [{ url: '/x' }, 'POST', '/x', false],
  [{ url: '/x', method: 'post' }, 'POST', '/x', true],
  [{ url: '/x/:id' }, 'GET', '/x/1', true],
  [{ url: '/x/{id}' }, 'GET', '/x/1/posts', false],
  [{ url: '/x/*' }, 'GET', '/x/1/posts', true],
  [{ url: '/x?page=2' }, 'GET', '/x?q=a&page=2', true],
  [{ url: '/x?page=2' }, 'GET', '/x?page=3', false],
  [{ url: 'http://127.0.0.1:4321/x' }, 'GET', 'http://127.0.0.1:4321/x', true],
  [{ url: 'http://127.0.0.1:4321/x' }, 'GET', 'http://127.0.0.1:4322/x', false],
  [{ url: /^\/x\/\d+$/ }, 'GET', '/x/12?page=2', true],
  [{ url: '^/x/[0-9]+$', urlRegex: true }, 'GET', '/x/12', true],
  [{ url: '^/x/[0-9]+$', urlRegex: true }, 'GET', '/x/ab', false],
])('whether %o matches %s %s is %s', async (options, method, url, matches) => {
  await start()
  await mock('other', '*', { method, skipContract: 'It matches everything' })
  await mock('it', options.url, options)
  expect(await textAt(url, { method })).toBe(matches ? 'it' : 'other')
})

test('the newest mock answers, even if an older one is more specific', async () => {
  await start()
  await mock('exact', '/x/1')
  await mock('any', '/x/:id')
  expect(await textAt('/x/1')).toBe('any')
})

test('a reused alias replaces its mock, becomes the newest, and goes on counting', async () => {
  await start()
  await mock('a', '/x/*')
  await textAt('/x/1')
  await mock('b', '/x/*')
  await mock('a', '/x/2', { status: 201, response: 'new a' })
  expect([await textAt('/x/1'), await textAt('/x/2')]).toEqual(['b', 'new a'])
  expect(getMocks()).toEqual([
    { alias: 'b', method: 'GET', url: '/x/*', status: 200, response: 'b', calls: 1 },
    { alias: 'a', method: 'GET', url: '/x/2', status: 201, response: 'new a', calls: 2 },
  ])
})

test('"times" holds for calls that are made at once', async () => {
  await start()
  await mock('always', '/x', { method: 'POST' })
  await mock('twice', '/x', { method: 'POST', times: 2 })
  const texts = await Promise.all(
    [1, 2, 3, 4, 5].map(() => textAt('/x', { method: 'POST', body: 'a' })),
  )
  expect(texts.toSorted()).toEqual(['always', 'always', 'always', 'twice', 'twice'])
})

test('clearMocks removes the mocks and their calls', async () => {
  await start()
  await mock('a', '/x')
  await textAt('/x')
  clearMocks()
  expect([getMocks(), getRequestCounts(), getRequestCount('a')]).toEqual([[], {}, 0])
  await expect(fetch('/x')).rejects.toThrow(TypeError)
  await expect(stopMocking()).rejects.toMatchObject({ code: 'unmocked-request' })
})

test('after any adds, calls and clears, the newest matching mock with uses left answers', async () => {
  const add = fc.record({
    alias: fc.constantFrom('a', 'b', 'c'),
    url: fc.constantFrom('/x/1', '/x/2', '/x/*'),
    times: fc.constantFrom(undefined, 1, 2),
  })
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.record({ add }) },
    { weight: 6, arbitrary: fc.record({ call: fc.constantFrom('/x/1', '/x/2') }) },
    { weight: 1, arbitrary: fc.constant({ clear: true }) },
  )
  await start()
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 25, size: 'max' }),
    async (steps) => {
      let newestFirst
      async function clear() {
        clearMocks()
        await mock('last', '/x/*')
        newestFirst = [{ alias: 'last', url: '/x/*', response: 'last', left: Infinity, calls: 0 }]
      }
      await clear()
      for (const [index, { add, call }] of steps.entries()) {
        if (add) {
          const { alias, url, times } = add
          const response = `${alias} of step ${index}`
          await mockRequest(alias, { url, times, response })
          const replaced = newestFirst.find((one) => one.alias === alias)
          newestFirst = [
            { alias, url, response, left: times ?? Infinity, calls: replaced?.calls ?? 0 },
            ...newestFirst.filter((one) => one !== replaced),
          ]
        } else if (call) {
          const expected = newestFirst.find(
            ({ url, left }) => left > 0 && [call, '/x/*'].includes(url),
          )
          expected.left--
          expected.calls++
          expect(await textAt(call)).toBe(expected.response)
        } else await clear()
      }
      expect(getRequestCounts()).toEqual(
        Object.fromEntries(newestFirst.map(({ alias, calls }) => [alias, calls])),
      )
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 30 })
})

describe('a call that no mock matches', () => {
  const realServer = () => tempServer((_, response) => response.end('real'))

  test.each([
    ['the default', undefined, undefined, 0],
    ['passthrough', 'passthrough', undefined, 0],
    ['warn', 'warn', undefined, 1],
    ["the option, over the config's", 'fail', 'passthrough', 0],
  ])('reaches the server under %s', async (_, inConfig, option, warnings) => {
    const { url } = await realServer()
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await start({ config: { onUnmocked: inConfig }, options: { onUnmocked: option } })
    expect(await textAt(`${url}/x`)).toBe('real')
    await stopMocking()
    expect(warn.mock.calls).toEqual(
      Array(warnings).fill([expect.stringContaining(`No mock takes GET ${url}/x`)]),
    )
  })

  test('under "fail" is not sent, and fails the test even if the app catches the error', async () => {
    const { url, requests } = await realServer()
    await start()
    await mock('once', '/x', { times: 1 })
    await textAt(`${url}/x`)
    await expect(fetch(`${url}/x?token=abc`)).rejects.toThrow(TypeError)
    const { code, message } = await rejection(stopMocking())
    expect([code, requests]).toEqual(['unmocked-request', []])
    expect(message.split('\n')).toEqual([
      `No mock takes GET ${url}/x?token=***`,
      '  The closest mocks:',
      '    "once": GET /x, used up after 1 call',
      `  Add mockRequest('name', { method: 'GET', url: "/x", response }), or set "onUnmocked" in the config.`,
    ])
  })

  test('under "fail" goes through if it is for an asset, outside the API', async () => {
    const { url, requests } = await realServer()
    await start()
    expect(await textAt(`${url}/logo.svg`)).toBe('real')
    await expect(fetch(`${url}/api/logo.svg`)).rejects.toThrow(TypeError)
    await expect(stopMocking()).rejects.toThrow('/api/logo.svg')
    expect(requests).toEqual(['/logo.svg'])
  })

  test('reaches the server once mocking has stopped', async () => {
    const { url } = await realServer()
    await start()
    await mock('mocked', '/x')
    expect(await textAt(`${url}/x`)).toBe('mocked')
    await stopMocking()
    expect(await textAt(`${url}/x`)).toBe('real')
    expect(() => getMocks()).toThrow('mockproof is not running')
  })
})
