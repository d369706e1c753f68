const ADA = { id: 1, name: 'Ada' }
const JSON_POST = { method: 'POST', headers: { 'content-type': 'application/json' } }
/** ADA under each Content-Encoding. The last has only the header. */
const PACKED = [
  ['gzip', 'H4sIAAAAAAAAA6tWykxRsjLUUcpLzE1VslJyTElUqgUAv0dUjhUAAAA='],
  ['deflate', 'eJyrVspMUbIy1FHKS8xNVbJSckxJVKoFAEHXBgo='],
  ['br', 'CwqAeyJpZCI6MSwibmFtZSI6IkFkYSJ9Aw=='],
  ['gzip, br', 'CxSAH4sIAAAAAAAAA6tWykxRsjLUUcpLzE1VslJyTElUqgUAv0dUjhUAAAAD'],
  ['gzip, deflate', btoa(JSON.stringify(ADA))],
]

/**
 * What mocks do, whichever transport carries them. Each case gets the runtime's functions as
 * `mocks`, and `send(url, init)`, which makes the app fetch and gives `{ status, headers, text }`.
 */
export function behaviour(test, expect) {
  const textOf = async (sending) => (await sending).text
  const rejection = (promise) =>
    promise.then(
      () => expect('no error').toBe('an error'),
      (error) => error,
    )

  /** The alias of the mock that takes a URL, where a catch-all stands behind the pattern. */
  async function taker({ mocks, send }, pattern, url) {
    await mocks.mockRequest('other', { url: '*', response: 'other', skipContract: 'catch-all' })
    await mocks.mockRequest('it', { url: pattern, response: 'it' })
    return textOf(send(url))
  }

  for (const [pattern, url, isTaken] of [
    ['/x/users', '/x/users?page=2', true],
    ['/x/users', '/x/users/', true],
    ['/x/users', '/x/users/1', false],
    ['/x/users', '/x/users-x', false],
    ['/x/users', 'http://127.0.0.1:4321/x/users', true],
    ['/x/users/:id', '/x/users/7', true],
    ['/x/users/{user-id}', '/x/users/7', true],
    ['/x/users/:id', '/x/users/7/posts', false],
    ['/x/*', '/x/users/7', true],
    ['/x/items:search', '/x/items:search', true],
    ['/x/items:search', '/x/items-1', false],
    ['/x/find?a=1&b=2', '/x/find?b=2&c=3&a=1', true],
    ['/x/find?a=1', '/x/find?a=2', false],
    ['/x/find?q=', '/x/find?q=any', true],
    ['/x/find?q=', '/x/find', false],
    ['/x/café', '/x/caf%C3%A9', true],
    ['http://127.0.0.1:4321/x', 'http://127.0.0.1:4321/x', true],
    ['http://127.0.0.1:4321/x', 'http://127.0.0.1:4322/x', false],
    [/\/x\/\d+$/g, '/x/12', true],
    [/\/x\/\d+$/, '/x/ab', false],
  ]) {
    test(`${pattern} ${isTaken ? 'takes' : 'leaves'} ${url}`, async (app) => {
      expect(await taker(app, pattern, url)).toBe(isTaken ? 'it' : 'other')
    })
  }

  test('serves JSON as the app would get it', async ({ mocks, send }) => {
    const response = { ...ADA, joined: new Date(0), absent: undefined }
    await mocks.mockRequest('user', { url: '/api/users/:id', response })
    response.name = 'changed later'
    const { status, headers, text } = await send('/api/users/1')
    expect([status, headers['content-type']]).toEqual([200, 'application/json'])
    expect(JSON.parse(text)).toEqual({ ...ADA, joined: '1970-01-01T00:00:00.000Z' })
  })

  test('serves a status and headers', async ({ mocks, send }) => {
    await mocks.mockRequest('tea', {
      url: '/x',
      status: 418,
      responseHeaders: { 'X-Total': 3 },
      response: 'tea',
    })
    const { status, headers, text } = await send('http://127.0.0.1:4321/x')
    expect([status, headers['x-total'], text]).toEqual([418, '3', 'tea'])
  })

  for (const [kind, make, text] of [
    ['bytes', () => new Uint8Array([104, 105]), 'hi'],
    ['a Response', () => new Response('hi'), 'hi'],
    ['null', () => null, 'null'],
    ['false', () => false, 'false'],
    ['zero', () => 0, '0'],
    ['nothing', () => undefined, ''],
    ['a key named __proto__', () => JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
  ]) {
    test(`serves ${kind}, more than once`, async ({ mocks, send }) => {
      await mocks.mockRequest('x', { url: '/x', response: make() })
      expect([await textOf(send('/x')), await textOf(send('/x'))]).toEqual([text, text])
    })
  }

  for (const responseHeaders of [
    { 'Content-Length': 2 },
    { 'Content-Length': 900 },
    { 'Content-Encoding': 'gzip' },
    { 'Transfer-Encoding': 'chunked' },
    { 'Transfer-Encoding': 'chunked', 'Content-Length': 7 },
  ]) {
    test(`the body arrives whole, despite ${JSON.stringify(responseHeaders)}`, async ({
      mocks,
      send,
    }) => {
      await mocks.mockRequest('x', { url: '/x', responseHeaders, response: { a: 1 } })
      expect(await textOf(send('/x'))).toBe('{"a":1}')
    })
  }

  for (const [encoding, base64] of PACKED) {
    test(`a body is read and checked as the app gets it: ${encoding}`, async ({ mocks, send }) => {
      const response = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
      const responseHeaders = { ...JSON_POST.headers, 'content-encoding': encoding }
      await mocks.mockRequest('user', { url: '/api/users/:id', responseHeaders, response })
      expect(JSON.parse(await textOf(send('/api/users/1')))).toEqual(ADA)
      expect((await mocks.waitForRequest('user')).response.body).toEqual(ADA)
    })
  }

  for (const responseHeaders of [
    {},
    { 'Access-Control-Allow-Origin': 'https://shop.example' },
    { 'Access-Control-Allow-Origin': '*' },
    { 'Access-Control-Allow-Credentials': 'false' },
    { 'Access-Control-Expose-Headers': 'X-Other' },
  ]) {
    test(`a mock on another origin is read, with ${JSON.stringify(responseHeaders)}`, async ({
      mocks,
      send,
    }) => {
      await mocks.mockRequest('x', {
        url: '/x',
        responseHeaders: { ...responseHeaders, 'X-Total': 2 },
        response: 'read',
      })
      const { text, headers } = await send('http://127.0.0.1:4321/x', { credentials: 'include' })
      expect([text, headers['x-total']]).toEqual(['read', '2'])
    })
  }

  test('sends no body with 204', async ({ mocks, send }) => {
    await mocks.mockRequest('x', { method: 'delete', url: '/x', status: 204, response: {} })
    expect(await send('/x', { method: 'DELETE' })).toMatchObject({ status: 204, text: '' })
  })

  test('a function gets the request, and gives a body or a Response', async ({ mocks, send }) => {
    await mocks.mockRequest('user', {
      url: '/x/:id',
      status: 202,
      response: async ({ params }) =>
        params.id === '0' ? new Response('none', { status: 404 }) : params,
    })
    expect(await send('/x/a%20b')).toMatchObject({ status: 202, text: '{"id":"a b"}' })
    expect(await send('/x/0')).toMatchObject({ status: 404, text: 'none' })
  })

  test('the newest mock wins, until its times are used up', async ({ mocks, send }) => {
    await mocks.mockRequest('old', { url: '/x', response: 'old' })
    await mocks.mockRequest('new', { url: '/x', response: 'new', times: 2 })
    const texts = await Promise.all([1, 2, 3].map(() => textOf(send('/x'))))
    expect(texts.toSorted()).toEqual(['new', 'new', 'old'])
    expect(mocks.getRequestCounts()).toEqual({ old: 1, new: 2 })
  })

  test('a reused alias replaces its mock, and a wait takes a call to the new one', async ({
    mocks,
    send,
  }) => {
    await mocks.mockRequest('x', { url: '/x/1', response: 'first' })
    await send('/x/1')
    await mocks.mockRequest('x', { url: '/x/2', response: 'second' })
    await send('/x/2')
    expect(mocks.getMocks()).toMatchObject([{ alias: 'x', method: 'GET', url: '/x/2', calls: 2 }])
    expect((await mocks.waitForRequest('x')).response.body).toBe('second')
  })

  test('urlRegex reads the URL as a RegExp, whose groups are the params', async ({
    mocks,
    send,
  }) => {
    await mocks.mockRequest('x', { url: String.raw`/x/(?<id>\d+)`, urlRegex: true })
    await send('/x/42')
    expect(mocks.getRequests('x')[0].params).toEqual({ id: '42' })
  })

  test('a network error fails the request', async ({ mocks, send }) => {
    await mocks.mockRequest('user', { url: '/api/users/:id', networkError: true })
    await rejection(send('/api/users/1'))
    expect((await mocks.waitForRequest('user')).response.status).toBe(0)
  })

  test('a delayed response comes after a prompt one', async ({ mocks, send }) => {
    await mocks.mockRequest('slow', { url: '/x/slow', response: 'slow', delay: 3_600_000 })
    await mocks.mockRequest('fast', { url: '/x/fast', response: 'fast' })
    const slow = textOf(send('/x/slow')).catch(() => {})
    await expect.poll(() => mocks.getRequestCount('slow')).toBe(1)
    expect(await Promise.race([slow, textOf(send('/x/fast'))])).toBe('fast')
    expect((await rejection(mocks.waitForRequest('slow', { timeout: 10 }))).message).toContain(
      'had not answered',
    )
  })

  test('a wait gives the request and the response', async ({ mocks, send }) => {
    await mocks.mockRequest('add', { method: 'POST', url: '/x/:team', status: 201, response: ADA })
    const waiting = mocks.waitForRequest('add', { timeout: 60_000 })
    await send('/x/red?tag=a&tag=b&page=2', { ...JSON_POST, body: '{"name":"Ada"}' })
    expect(await waiting).toMatchObject({
      request: {
        method: 'POST',
        params: { team: 'red' },
        query: { tag: ['a', 'b'], page: '2' },
        headers: { 'content-type': 'application/json' },
        body: { name: 'Ada' },
      },
      response: { status: 201, body: ADA },
    })
  })

  const multipart = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--\r\n'
  for (const [type, body, parsed] of [
    ['application/x-www-form-urlencoded', 'a=1&a=2&b=x+y', { a: ['1', '2'], b: 'x y' }],
    ['multipart/form-data; boundary=b', multipart, { a: '1' }],
    ['application/merge-patch+json', '{"a":null}', { a: null }],
    ['application/json', '{broken', '{broken'],
    ['text/plain', '{"a":1}', '{"a":1}'],
  ]) {
    test(`a request's body is parsed as ${type}`, async ({ mocks, send }) => {
      await mocks.mockRequest('x', { method: 'PUT', url: '/x' })
      await send('/x', { method: 'PUT', headers: { 'content-type': type }, body })
      expect(mocks.getRequests('x')[0].body).toEqual(parsed)
    })
  }

  test('each wait takes the next call', async ({ mocks, send }) => {
    await mocks.mockRequest('a', { url: '/x/a' })
    await mocks.mockRequest('b', { url: '/x/b' })
    for (const url of ['/x/a?n=1', '/x/b?n=2', '/x/a?n=3']) await send(url)
    const exchanges = await mocks.waitForRequests(['b', 'a', 'a'])
    expect(exchanges.map(({ request }) => request.query.n)).toEqual(['2', '1', '3'])
    expect((await rejection(mocks.waitForRequest('a', { timeout: 10 }))).message).toContain(
      '2 calls before',
    )
    await send('/x/a?n=4')
    expect((await mocks.waitForRequest('a')).request.query.n).toBe('4')
  })

  test('a wait that times out lists the closest calls, without their keys', async ({
    mocks,
    send,
  }) => {
    await mocks.mockRequest('rest', { url: '/x/*' })
    await mocks.mockRequest('user', { url: '/x/users/:id' })
    await send('/x/something/else/entirely')
    await send('/x/user/1?api_key=hunter2')
    const { code, message } = await rejection(mocks.waitForRequest('user', { timeout: 10 }))
    expect(code).toBe('wait-timeout')
    expect(message).toMatch(
      /closest calls:\n.*\/x\/user\/1\?api_key=\*\*\* \(taken by "rest"\)\n.*entirely/,
    )
  })

  test('a wait for an unknown alias names the nearest', async ({ mocks }) => {
    await mocks.mockRequest('getUser', { url: '/x' })
    expect((await rejection(mocks.waitForRequest('getUsr'))).message).toContain(
      'Did you mean "getUser"?',
    )
  })

  test('clearMocks removes mocks and counts', async ({ mocks, send }) => {
    await mocks.mockRequest('x', { url: '/x' })
    await send('/x')
    mocks.clearMocks()
    expect([mocks.getMocks(), mocks.getRequestCounts(), mocks.getRequestCount('x')]).toEqual([
      [],
      {},
      0,
    ])
  })

  const circular = {}
  circular.self = circular
  for (const [options, message] of [
    [{}, '"url" is missing'],
    [{ url: '/x', body: {} }, '"body" is not an option. Did you mean "response"?'],
    [{ url: '/x', status: '200' }, '"status" must be a status from 200 to 599; got "200"'],
    [{ url: '/x', skipContract: true }, '"skipContract" must be the reason'],
    [{ url: '/x', requests: { mod: 'warn' } }, 'Did you mean "mode"?'],
    [{ url: '(', urlRegex: true }, '"url" is no regular expression'],
    [{ url: '/x', response: circular }, 'it is circular'],
  ]) {
    test(`a wrong mock is refused: ${message}`, async ({ mocks }) => {
      const error = await rejection(mocks.mockRequest('x', options))
      expect([error.code, mocks.getMocks()]).toEqual(['invalid-mock', []])
      expect(error.message).toContain(message)
    })
  }

  const created = { method: 'POST', status: 201, response: ADA }
  const signed = { method: 'POST', headers: { ...JSON_POST.headers, authorization: 'Bearer abc' } }

  test('requests: log_only leaves the response alone', async ({ mocks, send }) => {
    await mocks.mockRequest('add', { ...created, url: '/api/users' })
    const { status, headers } = await send('/api/users', { ...signed, body: '{"name":1}' })
    expect([status, headers['x-validation-warning']]).toEqual([201, undefined])
  })

  test('requests: warn adds a header', async ({ mocks, send }) => {
    await mocks.mockRequest('add', { ...created, url: '/warn/users' })
    const { status, headers } = await send('/warn/users', {
      ...signed,
      body: '{"name":"Ada","é":1}',
    })
    expect([status, headers['x-validation-warning']]).toEqual([
      201,
      'request.body.%C3%A9: not in the contract',
    ])
  })

  test('requests: strict answers 400 with the template, and 401 for credentials', async ({
    mocks,
    send,
  }) => {
    await mocks.mockRequest('add', { ...created, url: '/strict/users' })
    const { status, text } = await send('/strict/users', { ...signed, body: '{"name":7}' })
    expect([status, JSON.parse(text)]).toMatchObject([
      400,
      {
        problem: 'name is 7',
        wanted: 'string',
        all: [{ field: 'name', in: 'body', type: 'wrong-type' }],
      },
    ])
    expect((await send('/strict/users', { ...JSON_POST, body: '{"name":"Ada"}' })).status).toBe(401)
    expect((await send('/strict/users', { ...signed, body: '{"name":"Ada"}' })).status).toBe(201)
  })

  test('requests: a mock can switch checks off, or expect a bad request', async ({
    mocks,
    send,
  }) => {
    await mocks.mockRequest('add', { ...created, url: '/strict/users', requests: 'disabled' })
    expect((await send('/strict/users', { method: 'POST' })).status).toBe(201)
    await mocks.mockRequest('add', { method: 'POST', url: '/strict/users', status: 422 })
    expect((await send('/strict/users', { method: 'POST' })).status).toBe(422)
  })

  test('requests: a mock has rules of its own, with no contract', async ({ mocks, send }) => {
    const requests = {
      mode: 'warn',
      query: { type: 'object', properties: { page: { type: 'integer' } } },
      headers: [{ name: 'X-Team', required: true }],
      path: [{ name: 'id', pattern: /^[a-f]+$/i }],
    }
    await mocks.mockRequest('x', { url: '/x/:id', requests })
    const wrong = await send('/x/z?page=one')
    expect(wrong.headers['x-validation-warning']).toMatch(/path\.id.*query\.page.*headers\.x-team/)
    const right = await send('/x/AB?page=1', { headers: { 'x-team': 'red' } })
    expect(right.headers['x-validation-warning']).toBeUndefined()
  })
}
