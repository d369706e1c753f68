import { FORM_TYPE, MULTIPART_TYPE } from '@mockproof/core'
import { attemptEach } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'
import { Schema } from '../schema/schema.ts'
import type { Api, Media, Parameter, RequestShape } from './operation.ts'
import { type Reader, readOperations, readSchemes } from './paths.ts'

const STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
])

/** A Swagger parameter holds its schema's keywords itself. */
function readParameter(
  document: Document,
  node: DocumentNode,
  name: string,
  location: string,
): Parameter {
  const format = node.get('collectionFormat').text ?? 'csv'
  const isInQuery = location === 'query' || location === 'formData'
  return {
    name,
    in: location,
    required: node.get('required').value === true,
    allowsEmpty: node.get('allowEmptyValue').value === true,
    style: STYLES.get(format) ?? (isInQuery ? 'form' : 'simple'),
    explode: format === 'multi',
    schema: Schema.at(node, document),
    node,
  }
}

function createReader(document: Document): Reader {
  function mediaTypes(operation: DocumentNode, keyword: string, fallback: string[]): string[] {
    const own = operation.get(keyword)
    const types = (own.exists ? own : document.root.get(keyword)).texts()
    return types.length > 0 ? types : fallback
  }

  function readContent(owner: DocumentNode, operation: DocumentNode, keyword: string): Media[] {
    if (!owner.get('schema').exists) return []
    const schema = Schema.at(owner.get('schema'), document)
    return mediaTypes(operation, keyword, ['*/*']).map((type) => ({ type, schema, node: owner }))
  }

  function readForm(fields: Parameter[], operation: DocumentNode): RequestShape['body'] {
    if (fields.length === 0) return undefined
    const required = fields.filter((field) => field.required).map(({ name }) => name)
    const properties = Object.fromEntries(fields.map(({ name, node }) => [name, node.value]))
    const node = operation.get('parameters').replace({ type: 'object', properties, required })
    const schema = Schema.at(node, document)
    const styles = new Map(fields.map((field) => [field.name, field]))
    // A `consumes` for the whole document seldom lists the forms that a few operations take.
    const forms = [FORM_TYPE, MULTIPART_TYPE]
    const listed = mediaTypes(operation, 'consumes', [])
    const types = listed.some((type) => forms.includes(type)) ? listed : [...listed, ...forms]
    const content = types.map((type) => ({ type, schema, styles, node }))
    return { required: required.length > 0, content, node }
  }

  return {
    schemes: document.root.get('securityDefinitions'),
    response(node, operation) {
      const [headers, brokenHeaders] = attemptEach(node.get('headers').members(), (header) =>
        readParameter(document, document.deref(header), header.key, 'header'),
      )
      return { headers, brokenHeaders, content: readContent(node, operation, 'produces'), node }
    },
    request(nodes, operation) {
      const all = nodes.map((node) =>
        readParameter(document, node, node.get('name').text ?? '', node.get('in').text ?? ''),
      )
      const body = all.find((parameter) => parameter.in === 'body')
      const fields = all.filter((parameter) => parameter.in === 'formData')
      return {
        parameters: all.filter((parameter) => parameter !== body && !fields.includes(parameter)),
        body: body
          ? { ...body, content: readContent(body.node, operation, 'consumes') }
          : readForm(fields, operation),
      }
    },
  }
}

/**
 * Reads Swagger 2.0 as it stands, so that findings point into the file that the team has.
 * https://spec.openapis.org/oas/v2.0
 */
export function readSwagger(document: Document): Api {
  const { root } = document
  const reader = createReader(document)
  const bases = [root.get('basePath').text ?? '/']
  const host = root.get('host').text
  return {
    operations: readOperations(document, reader, bases),
    bases,
    origins: host ? [`https://${host}`, `http://${host}`] : [],
    ...readSchemes(document, reader.schemes),
  }
}
