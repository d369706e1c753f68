import { attempt, BrokenRule, leniently } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'
import { once } from '../memoize.ts'
import type { Api, CredentialForm, Operation, RequestShape, ResponseRules } from './operation.ts'
import { readServers } from './servers.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

/** What differs between Swagger 2.0 and OpenAPI 3 below the level of an operation. */
export interface Reader {
  /** The map of security schemes. */
  schemes: DocumentNode
  response(response: DocumentNode, operation: DocumentNode): ResponseRules
  request(parameters: DocumentNode[], operation: DocumentNode): Omit<RequestShape, 'security'>
}

function readCredential(scheme: DocumentNode): CredentialForm {
  const type = scheme.get('type').text
  const [location = 'header', key = ''] = [scheme.get('in').text, scheme.get('name').text]
  if (type === 'apiKey') return { kind: 'key', in: location, name: key }
  if (type === 'mutualTLS') return { kind: 'unseen' }
  const name = type === 'http' ? scheme.get('scheme').text : type === 'basic' ? type : undefined
  return { kind: 'authorization', scheme: (name ?? 'bearer').toLowerCase() }
}

function readSecurity(
  document: Document,
  reader: Reader,
  operation: DocumentNode,
): RequestShape['security'] {
  const own = operation.get('security')
  const node = Array.isArray(own.value) ? own : document.root.get('security')
  const alternatives = node.items().map((requirement) =>
    requirement.members().map((entry) => {
      const scheme = document.deref(reader.schemes).get(entry.key)
      if (scheme.exists)
        return { ...readCredential(document.deref(scheme)), id: entry.key, scopes: entry.texts() }
      throw new BrokenRule(`the security scheme "${entry.key}" is not defined`, entry)
    }),
  )
  return { alternatives, node }
}

/** `deref`, for a map that the whole contract can do without. */
export function derefMap(document: Document, node: DocumentNode): DocumentNode[] {
  return leniently(() => document.deref(node))?.members() ?? []
}

export function readSchemes(
  document: Document,
  schemes: DocumentNode,
): Pick<Api, 'schemeNames' | 'secretNames'> {
  const entries = derefMap(document, schemes)
  const secretNames = entries.flatMap((entry) => {
    const credential = attempt(() => readCredential(document.deref(entry)))
    return 'kind' in credential && credential.kind === 'key' ? credential.name.toLowerCase() : []
  })
  return { schemeNames: entries.map(({ key }) => key), secretNames }
}

export function readPathItem(
  document: Document,
  reader: Reader,
  entry: DocumentNode,
  bases: string[],
): Operation[] {
  const path = entry.key
  const target = attempt(() => document.deref(entry))
  if (target instanceof BrokenRule) {
    const fail = () => {
      throw target
    }
    return [{ method: '*', path, bases, node: entry, responses: fail, request: fail }]
  }
  // A path item may add fields beside its `$ref`.
  const field = (key: string) => (entry.get(key).exists ? entry : target).get(key)
  const itemBases = readServers(field('servers'))?.bases ?? bases
  const written = [...METHODS.map(field), ...field('additionalOperations').members()]

  return written
    .filter(({ exists }) => exists)
    .map((node) => ({
      method: node.key.toUpperCase(),
      path,
      bases: readServers(node.get('servers'))?.bases ?? itemBases,
      node,
      responses: once(() => {
        const operation = document.deref(node)
        const responses = document.deref(operation.get('responses')).members()
        return new Map(
          responses
            .filter(({ key }) => !key.startsWith('x-'))
            .map((response) => [
              response.key.toUpperCase(),
              once(() => reader.response(document.deref(response), operation)),
            ]),
        )
      }),
      request: once(() => {
        const operation = document.deref(node)
        // An operation's parameter replaces the path item's of the same name and location.
        const parameters = new Map(
          [field('parameters'), operation.get('parameters')]
            .flatMap((list) => document.deref(list).items())
            .map((parameter) => document.deref(parameter))
            .map((parameter) => {
              const [location, name = ''] = [parameter.get('in').text, parameter.get('name').text]
              return [`${location} ${location === 'header' ? name.toLowerCase() : name}`, parameter]
            }),
        )
        return {
          ...reader.request([...parameters.values()], operation),
          security: readSecurity(document, reader, operation),
        }
      }),
    }))
}

export function readOperations(document: Document, reader: Reader, bases: string[]): Operation[] {
  return derefMap(document, document.root.get('paths'))
    .filter(({ key }) => !key.startsWith('x-'))
    .flatMap((entry) => readPathItem(document, reader, entry, bases))
}
