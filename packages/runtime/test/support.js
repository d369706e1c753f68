import { readFileSync } from 'node:fs'
import { startMocking, stopMocking } from 'mockproof'
import { expect, onTestFinished } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { content, object } from '../../../e2e/support/samples.js'

export const ADA = { id: 1, name: 'Ada' }
export const JSON_TYPE = { 'content-type': 'application/json' }

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const USER = object({ id: integer, name: string })
const id = { name: 'id', in: 'path', required: true, schema: integer }
const TEAMS = { red: { value: { name: 'Red' } }, blue: { value: { name: 'Blue' } } }

const DOCUMENT = {
  openapi: '3.1.0',
  paths: {
    '/users': {
      post: {
        security: [{ token: [] }],
        requestBody: { required: true, ...content(object({ name: string })) },
        responses: { 201: content(USER), '4XX': {} },
      },
    },
    '/users/me': { get: { responses: { 200: content(USER) } } },
    '/users/{id}': {
      get: {
        operationId: 'getUser',
        parameters: [id],
        responses: { 200: content(USER), 404: content(object({ reason: { const: 'gone' } })) },
      },
    },
    '/team': {
      get: {
        operationId: 'getTeam',
        responses: {
          200: {
            content: { 'application/json': { schema: object({ name: string }), examples: TEAMS } },
          },
        },
      },
    },
  },
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
}

/**
 * Starts mocking until the test ends, and gives the project's folder. The document covers `/api`.
 * Unless `config` says otherwise, a call with no mock fails and is sent nowhere.
 */
export async function start({ contract, config, files, options } = {}) {
  const contracts = [{ source: 'api.json', baseUrl: '/api', mode: 'error', ...contract }]
  const folder = tempFolder({
    'api.json': DOCUMENT,
    'mockproof.config.json': { contracts, onUnmocked: 'fail', ...config },
    ...files,
  })
  onTestFinished(() => stopMocking())
  await startMocking({
    config: folder.at('mockproof.config.json'),
    file: folder.at('app.test.js'),
    ...options,
  })
  return folder
}

export const textAt = async (url, init) => (await fetch(url, init)).text()
export const jsonAt = async (url, init) => (await fetch(url, init)).json()

/** The error that a promise has to reject with. */
export const rejection = (promise) =>
  promise.then(
    () => expect.unreachable('It did not reject.'),
    (error) => error,
  )

/** The `file:line:` of the line of the running test file that ends in the comment `// <label>`. */
export function lineMarked(label) {
  const { testPath } = expect.getState()
  const lines = readFileSync(testPath, 'utf8').split('\n')
  const line = lines.findIndex((text) => text.endsWith(`// ${label}`)) + 1
  return `${testPath.split('/').at(-1)}:${line}:`
}

/** The frame that a test runner shows for an error. */
export const firstFrame = ({ stack }) => /^ +at .*:\d+:\d+\)?$/m.exec(stack)[0]
