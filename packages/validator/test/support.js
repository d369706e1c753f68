import { loadContract } from 'mockproof/validator'

export const json = (schema) => ({ description: 'OK', content: { 'application/json': { schema } } })

/** A document whose one operation, GET /data, answers with this schema. */
export function documentWith(schema, { openapi = '3.1.0', schemas = {} } = {}) {
  const paths = { '/data': { get: { responses: { 200: json(schema) } } } }
  return { openapi, info: { title: 'Test', version: '1' }, paths, components: { schemas } }
}

export function checkData(contract, body) {
  const headers = { 'content-type': 'application/json' }
  return contract.checkResponse({ method: 'GET', url: '/data' }, { status: 200, headers, body })
}

export const linesOf = ({ findings }) =>
  findings.map(({ at, message, hint }) => `${at}: ${message}${hint ? `. ${hint}` : ''}`)

/** What is wrong with a body under a schema, a line for each finding. */
export async function faults(schema, body, options = {}) {
  return linesOf(checkData(await loadContract(documentWith(schema, options), options), body))
}

export const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
export const object = (properties, required = Object.keys(properties), rest = {}) => ({
  type: 'object',
  properties,
  required,
  ...rest,
})
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
