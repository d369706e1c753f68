import { Checker, loadConfig, Run } from '@mockproof/project'
import { tempFolder } from '../../../e2e/support/index.js'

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

export async function startRun(config, files) {
  const folder = tempFolder({ 'mockproof.config.json': config, ...files })
  return { folder, run: new Run(await Checker.load(await loadConfig(folder.path))) }
}
