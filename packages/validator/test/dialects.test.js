import { loadContract } from 'mockproof/validator'
import { describe, expect, test } from 'vitest'
import { linesOf } from './support.js'

const pet = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } }

describe('Swagger 2.0', async () => {
  const contract = await loadContract({
    swagger: '2.0',
    basePath: '/v1',
    produces: ['application/json'],
    definitions: { Pet: pet },
    paths: {
      '/pets': {
        post: {
          parameters: [
            {
              name: 'ids',
              in: 'query',
              type: 'array',
              collectionFormat: 'pipes',
              items: { type: 'integer' },
            },
            { name: 'age', in: 'formData', type: 'integer', required: true },
          ],
          responses: { 200: { schema: { $ref: '#/definitions/Pet' } } },
        },
      },
    },
  })

  test('checks responses under its basePath', () => {
    expect(
      linesOf(
        contract.checkResponse({ method: 'POST', url: '/v1/pets' }, { status: 200, body: {} }),
      ),
    ).toEqual(['response.name: missing required property'])
  })

  test('checks collection formats and form fields', () => {
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' }
    expect(
      linesOf(
        contract.checkRequest({
          method: 'POST',
          url: '/v1/pets?ids=1|x',
          headers,
          body: 'age=old',
        }),
      ),
    ).toEqual([
      'request.query.ids[1]: expected integer; got "x"',
      'request.body.age: expected integer; got "old"',
    ])
  })
})

test('OpenAPI 3.2 has QUERY, other methods, and a schema for each line', async () => {
  const operation = {
    responses: { 200: { content: { 'application/jsonl': { itemSchema: pet } } } },
  }
  const paths = { '/pets': { query: operation, additionalOperations: { COPY: operation } } }
  const contract = await loadContract({ openapi: '3.2.0', paths })
  const response = {
    status: 200,
    headers: { 'content-type': 'application/jsonl' },
    body: '{"name":"a"}\n{}\n',
  }
  for (const method of ['QUERY', 'COPY']) {
    expect(linesOf(contract.checkResponse({ method, url: '/pets' }, response))).toEqual([
      'response[1].name: missing required property',
    ])
  }
})

describe('a rules file', () => {
  const rule = { path: '/pets/:id', method: 'GET', expectedStatus: 200, responseSchema: pet }

  test('checks the status, the body, and required and forbidden headers', async () => {
    const contract = await loadContract({
      rules: [{ ...rule, requiredHeaders: ['X-Id'], forbiddenHeaders: ['X-Debug'] }],
    })
    const check = (response) =>
      linesOf(contract.checkResponse({ method: 'GET', url: '/pets/1' }, response))
    expect(check({ status: 200, headers: { 'x-id': '1' }, body: { name: 'a' } })).toEqual([])
    expect(check({ status: 500 })).toEqual(['response.status: expected 200; got 500'])
    expect(check({ status: 200, headers: { 'x-debug': '1' }, body: {} })).toEqual([
      'response.headers.x-id: missing required header',
      'response.headers.x-debug: must not be present',
      'response.name: missing required property',
    ])
  })

  test('names a misspelt key', async () => {
    await expect(loadContract({ rules: [{ ...rule, requiredHeader: [] }] })).rejects.toThrow(
      'rules[0].requiredHeader: unknown key. Did you mean "requiredHeaders"?',
    )
  })
})
