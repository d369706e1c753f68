import type { Document } from '../load/document.ts'
import { BrokenRule, type Place } from '../load/place.ts'
import { Schema } from '../schema/schema.ts'
import type { Api, Media, Parameter, Serialization } from './operation.ts'
import { attempt, type Reader, readOperations, readSchemes } from './paths.ts'
import { readServers } from './servers.ts'

function readSchema(document: Document, place: Place): Schema | undefined {
  return place.exists && place.value !== null ? Schema.at(place, document) : undefined
}

function readSerialization(place: Place, defaultStyle: string): Serialization {
  const style = place.get('style').text ?? defaultStyle
  const { value } = place.get('explode')
  return { style, explode: typeof value === 'boolean' ? value : ['form', 'cookie'].includes(style) }
}

function readContent(document: Document, owner: Place): Media[] {
  return document
    .deref(owner.get('content'))
    .members()
    .map((entry) => {
      const place = document.deref(entry)
      const styled = place
        .get('encoding')
        .members()
        .filter((field) => field.get('style').exists || field.get('explode').exists)
      return {
        type: entry.key,
        schema: readSchema(document, place.get('schema')),
        itemSchema: readSchema(document, place.get('itemSchema')),
        styles: new Map(styled.map((field) => [field.key, readSerialization(field, 'form')])),
        place,
      }
    })
}

function readParameter(
  document: Document,
  place: Place,
  name: string,
  location: string,
): Parameter {
  const [media] = readContent(document, place)
  return {
    name,
    in: location,
    required: place.get('required').value === true,
    allowsEmpty: place.get('allowEmptyValue').value === true,
    ...readSerialization(place, location === 'query' || location === 'cookie' ? 'form' : 'simple'),
    schema: media?.schema ?? readSchema(document, place.get('schema')),
    mediaType: media?.type,
    place,
  }
}

function createReader(document: Document): Reader {
  const components = attempt(() => document.deref(document.root.get('components')))
  return {
    schemes: (components instanceof BrokenRule ? components.place : components).get(
      'securitySchemes',
    ),
    response: (place) => ({
      headers: document
        .deref(place.get('headers'))
        .members()
        .filter(({ key }) => key.toLowerCase() !== 'content-type')
        .map((header) => readParameter(document, document.deref(header), header.key, 'header')),
      content: readContent(document, place),
      place,
    }),
    request(parameters, operation) {
      const place = document.deref(operation.get('requestBody'))
      const required = place.get('required').value === true
      return {
        parameters: parameters.map((parameter) => {
          const [name = '', location = ''] = [parameter.get('name').text, parameter.get('in').text]
          return readParameter(document, parameter, name, location)
        }),
        body: place.exists ? { required, content: readContent(document, place), place } : undefined,
      }
    },
  }
}

/** Reads OpenAPI 3.0, 3.1 and 3.2. */
export function readOpenApi(document: Document): Api {
  const reader = createReader(document)
  const { bases = ['/'], origins = [] } = readServers(document.root.get('servers')) ?? {}
  return {
    operations: readOperations(document, reader, bases),
    bases,
    origins,
    ...readSchemes(document, reader.schemes),
  }
}
