import { getMocks, getRequestCounts, mockExamples, mockOperation, stopMocking } from 'mockproof'
import { describe, expect, test } from 'vitest'
import { ADA, firstFrame, jsonAt, lineMarked, rejection, start } from './support.js'

describe('mockOperation', () => {
  const ANY_USER = { id: expect.any(Number), name: expect.any(String) }

  test.each([
    ['getUser', {}, '/api/users/7', 200, ANY_USER],
    ['GET /users/{id}', {}, '/api/users/7', 200, ANY_USER],
    ['getUser', { overrides: { name: 'Zoë' } }, '/api/users/7', 200, { ...ANY_USER, name: 'Zoë' }],
    ['getUser', { status: 404 }, '/api/users/7', 404, { reason: 'gone' }],
    ['getTeam', {}, '/api/team', 200, { name: 'Red' }],
    ['getTeam', { example: 'blue' }, '/api/team', 200, { name: 'Blue' }],
  ])('%s with %j serves the response that it returns', async (name, options, url, status, body) => {
    await start()
    const returned = await mockOperation(name, options)
    const response = await fetch(url)
    expect([returned.status, returned.body]).toEqual([status, body])
    expect([response.status, await response.json()]).toEqual([status, returned.body])
    expect(getRequestCounts()).toEqual({ [name]: 1 })
  })

  test('gives the same values each time, and others for another seed', async () => {
    await start()
    const { body } = await mockOperation('getUser')
    expect((await mockOperation('getUser')).body).toEqual(body)
    expect((await mockOperation('getUser', { seed: 1 })).body).not.toEqual(body)
  })

  test("takes a mock's options, and leaves a more specific operation alone", async () => {
    await start()
    await mockOperation('GET /users/me', { alias: 'me' })
    await mockOperation('getUser')
    await mockOperation('getUser', { alias: 'seven', url: '/api/users/7', times: 1 })
    for (const id of ['me', 8, 7, 7]) await fetch(`/api/users/${id}`)
    expect(getRequestCounts()).toEqual({ me: 1, getUser: 2, seven: 1 })
  })

  test('has its overrides checked like any mock', async () => {
    await start()
    await mockOperation('getUser', { overrides: { name: undefined } }) // overridden
    const error = await rejection(stopMocking())
    expect(error.message).toContain('response.name: missing required property')
    expect(firstFrame(error)).toContain(lineMarked('overridden'))
  })

  test.each([
    ['getUsr', {}, 'unknown-operation', '"getUser"'],
    ['getUser', { status: 418 }, 'cannot-generate', '418'],
    ['getTeam', { example: 'green' }, 'cannot-generate', '"green"'],
    ['getUser', { response: ADA }, 'invalid-mock', 'Use "overrides"'],
    ['getUser', { override: {} }, 'invalid-mock', 'Did you mean "overrides"?'],
  ])('refuses %s with %j at its line', async (name, options, code, text) => {
    await start()
    const error = await rejection(mockOperation(name, options)) // refused
    expect([error.code, error.message, getMocks()]).toEqual([
      code,
      expect.stringContaining(text),
      [],
    ])
    expect(firstFrame(error)).toContain(lineMarked('refused'))
  })
})

describe('mockExamples', () => {
  const example = (path, body, request) => ({
    'http-request': { method: 'GET', path, ...request },
    'http-response': { status: 200, body },
  })
  const files = {
    'api_examples/any.json': example('/users/(number)', { id: '(integer)', name: 'Anyone' }),
    'api_examples/ada.json': example('/users/1', ADA),
    'api_examples/team.json': example('/team', { name: 'Red' }, { headers: { 'X-Team': 'red' } }),
    'old/drifted.json': example('/users/1', { id: 1 }),
  }

  test('serves the folder beside the document, and the most exact example answers', async () => {
    await start({ files })
    await mockExamples()
    expect([await jsonAt('/api/users/1'), await jsonAt('/api/users/2')]).toEqual([
      ADA,
      { id: expect.any(Number), name: 'Anyone' },
    ])
    expect(getRequestCounts()).toEqual({ ada: 1, any: 1, team: 0 })
  })

  test('answers only a request that has what the example asks for', async () => {
    await start({ files })
    await mockExamples()
    expect(await jsonAt('/api/team', { headers: { 'x-team': 'red' } })).toEqual({ name: 'Red' })
    await expect(fetch('/api/team')).rejects.toThrow(TypeError)
    await expect(stopMocking()).rejects.toThrow('api_examples/team.json asks for other')
  })

  test('serves a named folder alone, and names the file that has drifted', async () => {
    await start({ files })
    await mockExamples('old')
    expect(getRequestCounts()).toEqual({ drifted: 0 })
    await expect(stopMocking()).rejects.toThrow(/old\/drifted\.json.*\n.*response\.name: missing/)
  })

  test.each([
    [undefined, 'There are no example files'],
    ['lost', 'there is no such file or folder'],
  ])('refuses the folder %s, which has no examples', async (folder, text) => {
    await start()
    await expect(mockExamples(folder)).rejects.toMatchObject({
      code: 'invalid-example',
      message: expect.stringContaining(text),
    })
  })
})
