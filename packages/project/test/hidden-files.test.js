import { expect, test } from 'vitest'
import { cli, tempFolder } from '../../../e2e/support/index.js'

const file = { type: 'string', format: 'binary' }
const holding = (name) => ({ type: 'object', required: [name], properties: { [name]: {} } })
const kindOf = (kind, settings) => ({ properties: { kind: { const: kind }, settings } })
const SCHEMAS = {
  any: { properties: { file } },
  filled: { properties: { file: { ...file, minLength: 1 } } },
  unique: { properties: { file: { type: 'array', items: file, uniqueItems: true } } },
  few: { properties: { file: { type: 'array', items: file, minItems: 2 } } },
  union: { oneOf: [kindOf('a', holding('a')), kindOf('b', holding('b'))] },
  stray: { properties: { file } },
}
const SENT = {
  unique: ['file', 'file'],
  union: ['kind', 'settings'],
  stray: ['other'],
}

function recordOf(name) {
  const parts = (SENT[name] ?? ['file']).map((field) => {
    const rest = field === 'kind' ? '\r\n\r\nb' : '; filename="f"\r\n\r\n'
    return `--b\r\nContent-Disposition: form-data; name="${field}"${rest}\r\n`
  })
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  const body = `${parts.join('')}--b--\r\n`
  const request = { method: 'POST', url: `/${name}`, headers, body, filesUnavailable: true }
  return { version: 1, kind: 'served', alias: name, request, response: { status: 204 } }
}

test('a file whose bytes the browser hid may hold anything, and is still a part of its form', async () => {
  const paths = Object.entries(SCHEMAS).map(([name, schema]) => {
    const requestBody = { content: { 'multipart/form-data': { schema } } }
    return [`/${name}`, { post: { requestBody, responses: { 204: { description: '' } } } }]
  })
  const records = Object.keys(SCHEMAS).map((name) => `${JSON.stringify(recordOf(name))}\n`)
  const folder = tempFolder({
    'api.json': { openapi: '3.1.0', paths: Object.fromEntries(paths) },
    'mockproof.config.json': { contracts: [{ source: 'api.json', requests: 'strict' }] },
    '.mockproof/records/uploads.jsonl': records.join(''),
  })
  const { results } = JSON.parse((await cli(folder, 'check', '--format', 'json')).stdout)
  const found = results.map(({ alias, findings }) => [alias, findings.map(({ code }) => code)])
  expect(Object.fromEntries(found)).toEqual({
    any: [],
    filled: ['unchecked-body'],
    unique: [],
    few: ['wrong-length'],
    union: ['unchecked-body'],
    stray: ['undeclared-property'],
  })
})
