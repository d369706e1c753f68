import { clearMocks, getMocks, mockRequest, stopMocking } from 'mockproof'
import { describe, expect, test } from 'vitest'
import { ADA, firstFrame, JSON_TYPE, jsonAt, lineMarked, rejection, start } from './support.js'

const url = '/api/users/:id'
const DRIFTED = { id: '1', name: 'Ada' }
const FAULT = 'response.id: expected integer; got "1"'

describe('drift', () => {
  test("fails stopMocking at the mock's line, once, however often it is served", async () => {
    await start()
    await mockRequest('user', { url, response: DRIFTED }) // drifted
    expect([await jsonAt('/api/users/1'), await jsonAt('/api/users/2')]).toEqual([DRIFTED, DRIFTED])
    const error = await rejection(stopMocking())
    expect(error.code).toBe('contract-violation')
    expect(error.message).toContain('GET /users/{id} (200) — mock "user"')
    expect(error.message).toContain(lineMarked('drifted'))
    expect(error.message.split(FAULT)).toHaveLength(2)
    expect(firstFrame(error)).toContain(lineMarked('drifted'))
  })

  test.each([
    ['is never called', async () => {}],
    ['is cleared', async () => clearMocks()],
    ['is replaced', () => mockRequest('user', { url, response: ADA })],
  ])('counts in a mock that %s', async (_, act) => {
    await start()
    await mockRequest('user', { url, response: DRIFTED })
    await act()
    await expect(stopMocking()).rejects.toThrow(FAULT)
  })

  test('is found in what a resolver gives', async () => {
    await start()
    await mockRequest('user', { url, response: ({ params }) => ({ ...ADA, ...params }) })
    await fetch('/api/users/1')
    await expect(stopMocking()).rejects.toThrow(FAULT)
  })

  test('of several mocks is thrown together', async () => {
    await start()
    for (const alias of ['first', 'second']) await mockRequest(alias, { url, response: DRIFTED })
    const { errors } = await rejection(stopMocking())
    expect(errors.map(({ message }) => /mock "(\w+)"/.exec(message)[1])).toEqual([
      'first',
      'second',
    ])
  })

  test.each([
    ['in warn mode', { contract: { mode: 'warn' } }, {}],
    ['with skipContract', {}, { skipContract: 'Wrong on purpose' }],
    ['under an exception', { config: { exceptions: [{ alias: 'user', reason: 'Legacy' }] } }, {}],
    ['if its code is only a warning', { config: { severity: { 'wrong-type': 'warning' } } }, {}],
  ])('does not fail the test %s', async (_, setup, options) => {
    await start(setup)
    await mockRequest('user', { url, response: DRIFTED, ...options })
    expect(await jsonAt('/api/users/1')).toEqual(DRIFTED)
    await expect(stopMocking()).resolves.toBeUndefined()
  })
})

describe('in block mode', () => {
  test('a drifted mock is refused and never served', async () => {
    await start({ contract: { mode: 'block' } })
    await mockRequest('right', { url, response: ADA })
    const error = await rejection(mockRequest('wrong', { url, response: DRIFTED })) // blocked
    expect([error.code, getMocks().map(({ alias }) => alias)]).toEqual([
      'contract-violation',
      ['right'],
    ])
    expect(firstFrame(error)).toContain(lineMarked('blocked'))
    expect(await jsonAt('/api/users/1')).toEqual(ADA)
    await expect(stopMocking()).rejects.toThrow(FAULT)
  })

  test('what a resolver gives is served only if it is right', async () => {
    await start({ contract: { mode: 'block' } })
    await mockRequest('user', {
      url,
      response: ({ params }) => (params.id === '1' ? ADA : DRIFTED),
    })
    expect(await jsonAt('/api/users/1')).toEqual(ADA)
    await expect(fetch('/api/users/2')).rejects.toThrow(TypeError)
    await expect(stopMocking()).rejects.toThrow(FAULT)
  })
})

describe('a wrong request', () => {
  const ADD = { method: 'POST', url: '/api/users', status: 201, response: ADA }
  const WRONG_NAME = 'request.body.name: expected string; got 7'
  const post = (body, credentials = { authorization: 'Bearer abc' }) =>
    fetch('/api/users', {
      method: 'POST',
      headers: { ...JSON_TYPE, ...credentials },
      body: JSON.stringify(body),
    })

  test.each([
    [undefined, {}, 201, null],
    ['disabled', {}, 201, null],
    ['warn', {}, 201, WRONG_NAME],
    ['strict', { requests: 'disabled' }, 201, null],
    ['strict', { status: 422, response: undefined }, 422, null],
  ])(
    'with "requests": %s and a mock with %j is answered with %i',
    async (requests, options, status, warning) => {
      await start({ contract: { requests } })
      await mockRequest('add', { ...ADD, ...options })
      const response = await post({ name: 7 })
      expect([response.status, response.headers.get('x-validation-warning')]).toEqual([
        status,
        warning,
      ])
      await expect(stopMocking()).resolves.toBeUndefined()
    },
  )

  test.each([
    ['the contract', 'strict', undefined],
    ['the mock', undefined, 'strict'],
  ])('is refused, and fails the test, if %s is strict', async (_, ofContract, ofMock) => {
    await start({ contract: { requests: ofContract } })
    await mockRequest('add', { ...ADD, requests: ofMock })
    const [right, wrong, unsigned] = [
      await post({ name: 'Ada' }),
      await post({ name: 7 }),
      await post({ name: 'Ada' }, {}),
    ]
    expect([right.status, wrong.status, unsigned.status]).toEqual([201, 400, 401])
    expect(await wrong.json()).toMatchObject({
      errorCode: 'VALIDATION_ERROR',
      details: { errors: [{ field: 'name', in: 'body', type: 'wrong-type' }] },
    })
    await expect(stopMocking()).rejects.toThrow(/request\.(?:body\.name|security)/)
  })

  test("is held to a mock's own rules, and answered with its template", async () => {
    await start()
    const requests = {
      mode: 'strict',
      body: { type: 'object', properties: { name: { maxLength: 2 } } },
      errorTemplate: { problem: '{field} needs {expected}' },
    }
    await mockRequest('add', { ...ADD, requests })
    expect(await (await post({ name: 'Ada' })).json()).toEqual({
      problem: 'name needs at most 2 characters',
    })
    await expect(stopMocking()).rejects.toThrow('request.body.name: expected at most 2 characters')
  })
})

describe('the records', () => {
  async function recordsOf(options, send) {
    const folder = await start({ options: { name: 'shows the user' } })
    await mockRequest('it', options) // recorded
    await send?.()
    await stopMocking()
    return folder.records
  }

  test('hold the mock and its call, each with the test and the line', async () => {
    const records = await recordsOf({ url, response: ADA }, () => fetch('/api/users/1'))
    const common = {
      version: 1,
      alias: 'it',
      response: { status: 200, headers: JSON_TYPE, body: ADA },
      test: { file: 'app.test.js', name: 'shows the user' },
    }
    expect(records).toMatchObject([
      { ...common, kind: 'registered', request: { method: 'GET', url } },
      {
        ...common,
        kind: 'served',
        request: { url: 'http://localhost/api/users/1', params: { id: '1' } },
      },
    ])
    for (const { location } of records)
      expect(`${location.file}:${location.line}:`).toContain(lineMarked('recorded'))
  })

  test.each([
    ['a resolver', { response: () => ADA }, { response: { dynamic: true } }],
    [
      'bytes',
      { response: new Uint8Array([255]) },
      { response: { body: '/w==', bodyEncoding: 'base64' } },
    ],
    ['a network error', { networkError: true }, { response: { status: 0, networkError: true } }],
    ['a RegExp', { url: /^.x$/i }, { request: { url: '^.x$', regexFlags: 'i' } }],
    ['a reason to skip', { skipContract: 'Legacy' }, { skipContract: 'Legacy' }],
  ])('hold %s', async (_, options, expected) => {
    expect(await recordsOf({ url: '/x', ...options })).toMatchObject([expected])
  })

  test('hold no secret, though the app gets it', async () => {
    const records = await recordsOf(
      { method: 'POST', url: '/login', response: { token: 'sk-live-1' } },
      async () => {
        const headers = { ...JSON_TYPE, authorization: 'Bearer sk-live-2' }
        const body = '{"name":"Ada","password":"sk-live-3"}'
        expect(await jsonAt('/login?api_key=sk-live-4', { method: 'POST', headers, body })).toEqual(
          { token: 'sk-live-1' },
        )
      },
    )
    expect(records[1].request.body).toEqual({ name: 'Ada', password: '***' })
    expect(JSON.stringify(records)).not.toContain('sk-live')
  })
})
