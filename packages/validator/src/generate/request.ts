import {
  asText,
  encodeText,
  essenceOf,
  FORM_TYPE,
  isJsonType,
  isObject,
  type JsonObject,
  MockproofError,
  MULTIPART_TYPE,
  percentDecode,
  recordBody,
  type RecordedRequest,
  replaceParameters,
  stringifyExact,
  writeMultipart,
} from '@mockproof/core'
import { checkValue } from '../http/body.ts'
import { IGNORED_HEADERS } from '../http/parameters.ts'
import { DELIMITERS } from '../http/styles.ts'
import { attempt, BrokenRule } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import {
  type Media,
  nameOf,
  type Operation,
  type Parameter,
  schemasOf,
  type Serialization,
} from '../model/operation.ts'
import { pathOf } from '../model/path-key.ts'
import { Shape } from '../schema/shape.ts'
import {
  byPreference,
  concreteType,
  documentedBodies,
  parameterValue,
  simpleText,
  toBody,
} from './bodies.ts'
import { contextAt } from './context.ts'
import { Generator } from './generator.ts'

const encode = encodeURIComponent

/** A parameter of a query, a form or the cookies, as `name=value` pairs. */
export function pairsOf(name: string, value: unknown, { style, explode }: Serialization): string[] {
  const pair = (key: string, member: unknown) => `${encode(key)}=${encode(asText(member))}`
  if (isObject(value) && style === 'deepObject')
    return Object.entries(value).flatMap(([key, member]) =>
      pairsOf(`${name}[${key}]`, member, { style, explode: true }),
    )
  if (explode)
    return isObject(value)
      ? Object.entries(value).map(([key, member]) => pair(key, member))
      : [value].flat().map((item) => pair(name, item))
  const parts = isObject(value) ? Object.entries(value).flat() : [value].flat()
  const delimiter = DELIMITERS.has(style) ? encode(DELIMITERS.get(style)!) : ','
  return [`${encode(name)}=${parts.map((part) => encode(asText(part))).join(delimiter)}`]
}

function pathText(value: unknown, parameter: Parameter): string {
  const { name, style, explode } = parameter
  if (style === 'matrix') return `;${pairsOf(name, value, parameter).join(';')}`
  return style === 'label'
    ? `.${simpleText(value, parameter, (text) => encode(text).replaceAll('.', '%2E'), explode ? '.' : ',')}`
    : simpleText(value, parameter, encode)
}

function formText(fields: JsonObject, { styles }: Pick<Media, 'styles'>): string {
  const usual = (value: unknown) => (isObject(value) ? stringifyExact(value) : value)
  return Object.entries(fields)
    .flatMap(([name, value]) =>
      styles?.has(name)
        ? pairsOf(name, value, styles.get(name)!)
        : pairsOf(name, usual(value), { style: 'form', explode: true }),
    )
    .join('&')
}

function toWire(value: unknown, media: Media): { type: string; bytes: Uint8Array } | undefined {
  const type = concreteType(media)
  if (essenceOf(type) === FORM_TYPE && isObject(value))
    return { type, bytes: encodeText(formText(value, media)) }
  if (essenceOf(type) === MULTIPART_TYPE && isObject(value)) {
    const shape = new Shape(schemasOf(media))
    const parts = Object.entries(value).flatMap(([name, member]) =>
      [member].flat().map((item) => {
        const isFile = shape.member(name).isBinary || shape.member(name).member(0).isBinary
        return {
          name,
          filename: isFile ? `${name}.txt` : undefined,
          contentType: isObject(item) ? 'application/json' : undefined,
          bytes: encodeText(asText(item)),
        }
      }),
    )
    return writeMultipart(parts)
  }
  const body = toBody(value, type, schemasOf(media))
  if (!body) return undefined
  return { type, bytes: encodeText(isJsonType(type) ? stringifyExact(value) : asText(body.value)) }
}

function makeBody(document: Document, content: Media[], generator: Generator) {
  for (const media of byPreference(content)) {
    const isValid = (value: unknown) =>
      schemasOf(media).every(
        (schema) => checkValue(schema, value, '', { strict: true, side: 'request' }).length === 0,
      )
    const example = documentedBodies(document, media).find(({ value }) => isValid(value))
    const made =
      example ?? generator.make(schemasOf(media), contextAt('request.body', { isLean: true }))
    const wire = made && toWire(made.value, media)
    if (wire) return wire
  }
  return undefined
}

function makeRequest(
  document: Document,
  operation: Operation,
  base: string,
  refuse: (part: string) => never,
): RecordedRequest {
  const generator = new Generator('request', nameOf(operation))
  const { parameters = [], body, brokenParameters = [], brokenBody } = operation.request?.() ?? {}
  const broken = brokenParameters[0] ?? brokenBody
  if (broken) throw broken
  const valueOf = (parameter: Parameter) =>
    (
      parameterValue(document, parameter, generator, parameter.name) ??
      refuse(`the parameter ${parameter.name}`)
    ).value
  const required = (location: string) =>
    parameters.filter((one) => one.in === location && one.required)
  const pairsIn = (location: string) =>
    required(location).flatMap((one) =>
      one.mediaType
        ? `${encode(one.name)}=${simpleText(valueOf(one), one, encode)}`
        : pairsOf(one.name, valueOf(one), one).map((pair) =>
            one.style === 'cookie' ? percentDecode(pair) : pair,
          ),
    )
  const path = replaceParameters(pathOf(operation), (name) => {
    const parameter = parameters.find((one) => one.in === 'path' && one.name === name)
    return parameter ? pathText(valueOf(parameter), parameter) || '1' : '1'
  })
  const whole = required('querystring').map((one) => {
    const value = valueOf(one)
    return isObject(value) && one.mediaType === FORM_TYPE
      ? formText(value, {})
      : simpleText(value, one, encode)
  })
  const [query, cookie] = [[...pairsIn('query'), ...whole].join('&'), pairsIn('cookie').join('; ')]
  const headers = required('header')
    .filter(({ name }) => !IGNORED_HEADERS.test(name))
    .map((one) => [one.name.toLowerCase(), simpleText(valueOf(one), one)] as const)
  // `fetch` sends no body with these.
  const wire =
    body && !['GET', 'HEAD'].includes(operation.method)
      ? (makeBody(document, body.content, generator) ??
        (body.required ? refuse('its body') : undefined))
      : undefined
  return {
    method: operation.method,
    url: base + path + (query && `?${query}`),
    headers: {
      ...Object.fromEntries(headers),
      ...(cookie && { cookie }),
      ...(wire && { 'content-type': wire.type }),
    },
    ...(wire && recordBody(wire.bytes, wire.type)),
  }
}

/** A valid request with what is required, from the document's examples where it has some. It has no credentials. */
export function generateRequest(
  document: Document,
  operation: Operation,
  base: string,
): RecordedRequest {
  const refuse = (reason: string): never => {
    throw new MockproofError('cannot-generate', reason)
  }
  const made = attempt(() =>
    makeRequest(document, operation, base, (part) =>
      refuse(`no valid value can be made for ${part}`),
    ),
  )
  return made instanceof BrokenRule ? refuse(made.message) : made
}
