import { loadContract } from 'mockproof/validator'
import { describe, expect, test } from 'vitest'
import { checkData, documentWith, integer, json, object, ref, string } from './support.js'

const brief = ({ findings }) =>
  findings.map(({ severity, code, at }) => `${severity} ${code} ${at}`)
const check = async (schema, body, options) =>
  brief(checkData(await loadContract(documentWith(schema, options), options), body))

describe('formats', () => {
  const uuid = { ...string, format: 'uuid' }
  const date = { ...string, format: 'date' }
  const [warns, off] = ['warning', 'off'].map((level) => ({ formats: { uuid: level } }))

  test('one format is relaxed, and the others and its type still fail', async () => {
    const schema = object({ id: uuid, day: date, owner: uuid })
    const body = { id: '0', day: 'soon', owner: 1 }
    const errors = ['error wrong-format response.day', 'error wrong-type response.owner']
    expect(await check(schema, body, off)).toEqual(errors)
    expect(await check(schema, body, warns)).toEqual([
      ...errors,
      'warning wrong-format response.id',
    ])
  })

  test('a relaxed format still tells the branches of a union apart', async () => {
    for (const keyword of ['oneOf', 'anyOf']) {
      expect(await check({ [keyword]: [uuid, date] }, '2030-01-31', warns)).toEqual([])
      expect(await check({ [keyword]: [uuid, { type: 'null' }] }, '0', warns)).toEqual([
        'warning wrong-format response',
      ])
    }
    expect(await check({ oneOf: [uuid, uuid] }, '0', off)).toEqual([])
    expect(await check({ not: uuid }, '0', off)).toEqual([])
  })

  test('it holds for requests', async () => {
    const parameters = [{ name: 'id', in: 'query', schema: uuid }]
    const document = { openapi: '3.1.0', paths: { '/data': { get: { parameters } } } }
    const request = { method: 'GET', url: '/data?id=0' }
    expect((await loadContract(document)).checkRequest(request).outcome).toBe('failed')
    expect((await loadContract(document, off)).checkRequest(request).outcome).toBe('passed')
  })

  test.each([
    [{ uuid: 'of' }, 'formats.uuid: expected "warning" or "off"; got "of"'],
    [{ datetime: 'off' }, 'Did you mean "date-time"?'],
    [['uuid'], 'expected an object'],
  ])('%j is refused', async (formats, message) => {
    await expect(loadContract(documentWith(uuid), { formats })).rejects.toThrow(message)
  })

  test('a fault in every item of a long list does not hide one in the last', async () => {
    const body = Array.from({ length: 300 }, (_, n) => ({ id: `${n}`, size: n < 299 ? 1 : 'big' }))
    const found = await check({ type: 'array', items: object({ id: uuid, size: integer }) }, body)
    expect(found).toContain('error wrong-type response[299].size')
    expect(found).toHaveLength(101)
  })
})

describe('oneOf with a bare object', () => {
  const schemas = { Bed: object({ width: integer }) }
  const any = { type: 'object', description: 'Anything' }

  test.each([[[any, ref('Bed')]], [[ref('Bed'), any]]])(
    'a request is held to the real branch',
    async (oneOf) => {
      const paths = { '/beds': { post: { requestBody: json({ oneOf }) } } }
      const contract = await loadContract({ openapi: '3.1.0', paths, components: { schemas } })
      const send = (body) => brief(contract.checkRequest({ method: 'POST', url: '/beds', body }))
      expect(send({ width: 2 })).toEqual([])
      expect(send({ width: 'wide' })).toEqual(['error wrong-type request.body.width'])
    },
  )

  test('a response that is some other object only warns', async () => {
    const schema = { oneOf: [any, ref('Bed')] }
    expect(await check(schema, { width: 2 }, { schemas })).toEqual([])
    expect(await check(schema, { width: 'wide' }, { schemas })).toEqual([
      'warning wrong-type response.width',
    ])
    expect(await check(schema, 'bed', { schemas })).toEqual(['error wrong-type response'])
  })

  test('a body is generated from the real branch', async () => {
    const contract = await loadContract(documentWith({ oneOf: [any, ref('Bed')] }, { schemas }))
    expect(contract.generateResponse('GET /data').body).toEqual({ width: expect.any(Number) })
  })

  test('beside other types it counts', async () => {
    expect(await check({ oneOf: [any, string] }, { a: 1 })).toEqual([])
  })
})

describe('a success with a status that is not listed', () => {
  const made = json(object({ id: integer }))
  const problem = json(object({ title: string }))
  const STATUS = 'warning undocumented-status response.status'
  async function answer(responses, status, body) {
    const contract = await loadContract({
      openapi: '3.1.0',
      paths: { '/beds': { post: { responses } } },
    })
    return brief(contract.checkResponse({ method: 'POST', url: '/beds' }, { status, body }))
  }

  test.each([
    ['a right body', { 201: made }, 200, { id: 1 }, [STATUS]],
    ['a wrong body', { 201: made }, 200, { id: '1' }, [STATUS, 'error wrong-type response.id']],
    [
      'a chosen status',
      { 201: made },
      202,
      { id: '1' },
      [STATUS, 'warning wrong-type response.id'],
    ],
    ['no body', { 201: made }, 200, undefined, [STATUS, 'error missing-body response']],
    ['204', { 201: made }, 204, undefined, [STATUS]],
    ['a listed success with no body', { 204: {} }, 200, { ok: true }, [STATUS]],
    ['the better of two', { 201: made, 202: problem }, 200, { title: 'Queued' }, [STATUS]],
    ['an error', { 201: made }, 500, { id: '1' }, [STATUS]],
    ['a default for errors', { 201: made, default: problem }, 200, { id: 1 }, [STATUS]],
    ['a default that fits', { 201: made, default: problem }, 200, { title: 'Fine' }, []],
  ])('%s', async (_, responses, status, body, expected) => {
    expect(await answer(responses, status, body)).toEqual(expected)
  })
})

test.each([
  ['GET /api/bed/7', 'GET /beds/{id}'],
  ['PUT /api/beds/7', 'GET /beds/{id}'],
  ['GET /api/beds', 'GET /beds/{id}'],
  ['GET /api/garden/beds/7', 'GET /beds/{id}'],
  ['DELETE /api/v2/sheds/tools/rake', 'DELETE /v1/sheds/tools/{tag}'],
  ['DELETE /api/sheds/tools/rake', 'DELETE /v1/sheds/tools/{tag}'],
  ['GET /api/preferences', undefined],
  ['GET /api/people/7', undefined],
  ['GET /api/beds/7/photo', undefined],
  ['POST /api/ui/beds/count', undefined],
  ['DELETE /api/forms/submit/123/spring', undefined],
])('the hint for %s is %s', async (call, meant) => {
  const paths = {
    '/beds/{id}': { get: {} },
    '/v1/sheds/tools/{tag}': { delete: {} },
    '/{a}/{b}/{c}/{d}/{e}': { delete: {} },
  }
  const contract = await loadContract({ openapi: '3.1.0', paths }, { baseUrl: '/api' })
  const [method, url] = call.split(' ')
  const [{ hint }] = contract.checkResponse({ method, url }, { status: 200 }).findings
  expect(hint).toBe(meant && `Did you mean ${meant}?`)
})

test.each([
  ['text/event-stream', undefined, []],
  ['text/event-stream', '', []],
  ['application/x-ndjson', undefined, []],
  ['application/jsonl', undefined, ['error unlisted-media-type response.headers.content-type']],
  ['application/json', undefined, ['error missing-body response']],
])('an empty %s response (%j)', async (type, body, expected) => {
  const schema = { type: 'array', items: integer }
  const content = {
    'text/event-stream': {},
    'application/x-ndjson': { schema },
    'application/json': { schema },
  }
  const paths = { '/data': { get: { responses: { 200: { content } } } } }
  const contract = await loadContract({ openapi: '3.1.0', paths })
  const response = { status: 200, headers: { 'content-type': type }, body }
  expect(brief(contract.checkResponse({ method: 'GET', url: '/data' }, response))).toEqual(expected)
})

test('a longer name is taken for a renamed property only if its value could be that one', async () => {
  const contract = await loadContract(documentWith(object({ tools: { type: 'array' } }, [])))
  const hintFor = (body) => checkData(contract, body).findings[0].hint
  expect([{ tools_override: {} }, { allTools: [] }, { tols: {} }].map(hintFor)).toEqual([
    undefined,
    'Did you mean "tools"?',
    'Did you mean "tools"?',
  ])
})
