export const object = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})
export const content = (schema, type = 'application/json') => ({ content: { [type]: { schema } } })

/** A document in which each path has a GET that answers with its schema. */
export function documentOf(schemas, rest) {
  const paths = Object.entries(schemas).map(([path, schema]) => [
    path,
    { get: { responses: { 200: content(schema) } } },
  ])
  return { openapi: '3.1.0', paths: Object.fromEntries(paths), ...rest }
}

export function record(url, body, { request, response, ...rest } = {}) {
  return {
    version: 1,
    kind: 'registered',
    alias: 'mock',
    request: { method: 'GET', url, ...request },
    response: { status: 200, headers: { 'content-type': 'application/json' }, body, ...response },
    ...rest,
  }
}
