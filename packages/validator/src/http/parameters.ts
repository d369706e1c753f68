import {
  didYouMean,
  essenceOf,
  type Explanation,
  finding,
  type Finding,
  FORM_TYPE,
  isJsonType,
  parseCookies,
  type PathParams,
  percentDecode,
  tryParseJson,
} from '@mockproof/core'
import { memoize } from '../memoize.ts'
import { type Parameter, schemasOf } from '../model/operation.ts'
import { Shape } from '../schema/shape.ts'
import { validate, type ValidateOptions } from '../schema/validate.ts'
import { coerce } from '../schema/coerce.ts'
import { readForm } from './forms.ts'
import type { Message, RequestMessage } from './message.ts'
import { Fields, readField, type Readings, readText } from './styles.ts'

/**
 * The specification describes these elsewhere, and says to ignore parameters of their names.
 * https://spec.openapis.org/oas/v3.1.1#parameter-object
 */
export const IGNORED_HEADERS = /^(?:accept|content-type|authorization)$/i
/**
 * A browser adds these after the last point at which a mock can look.
 * https://fetch.spec.whatwg.org/#forbidden-request-header
 */
const BROWSER_HEADERS =
  /^(?:accept-(?:charset|encoding|language)|connection|content-length|cookie|date|dnt|host|origin|referer|user-agent|via|sec-.*)$/i

export function isUnseenHeader(name: string, { partial }: RequestMessage): boolean {
  return partial === true && BROWSER_HEADERS.test(name)
}

const shapeOf = memoize((parameter: Parameter) => new Shape(schemasOf(parameter)))

function takesAnyName(parameter: Parameter): boolean {
  return parameter.style === 'form' && shapeOf(parameter).isStructured && shapeOf(parameter).isMap
}

/** An operation's parameters by their location, in the order in which they are read. */
const locate = memoize((all: Parameter[]) => {
  const within = (location: Parameter['in']) => all.filter((one) => one.in === location)
  // A free-form object takes whatever names are left, so the other parameters take theirs first.
  const asFields = (location: Parameter['in']) =>
    within(location).toSorted((a, b) => Number(takesAnyName(a)) - Number(takesAnyName(b)))
  return {
    path: within('path'),
    query: asFields('query'),
    wholeQuery: within('querystring')[0],
    headers: within('header').filter(({ name }) => !IGNORED_HEADERS.test(name)),
    cookies: asFields('cookie'),
  }
})

/** `flatMap` takes longer than the check of a usual parameter does. */
function checkEach(parameters: Parameter[], check: (parameter: Parameter) => Finding[]): Finding[] {
  const findings: Finding[] = []
  for (const parameter of parameters) findings.push(...check(parameter))
  return findings
}

export function missingParameter(
  at: string,
  { hint, rule }: Pick<Finding, 'hint' | 'rule'> = {},
): Finding {
  return at.includes('.headers.')
    ? finding('missing-header', at, 'missing required header', { hint, rule })
    : finding('missing-parameter', at, 'missing required parameter', { hint, rule })
}

/** `read` takes the shape to read for; for a parameter in a media type, that is plain text. */
function checkParameter(
  parameter: Parameter,
  at: string,
  options: ValidateOptions,
  read: (shape: Shape) => Readings | undefined,
): Finding[] {
  const { schema, mediaType, required, allowsEmpty, node } = parameter
  const isJson = mediaType !== undefined && isJsonType(mediaType)
  const shape = isJson ? new Shape([]) : shapeOf(parameter)
  const readings = read(shape)
  const malformed = (message: string | Explanation) => [
    finding('malformed-parameter', at, message, { rule: node.address }),
  ]

  if (!readings) return required ? [missingParameter(at, { rule: node.address })] : []
  if (!Array.isArray(readings)) return malformed(readings.malformed)
  const [first] = readings
  if (!schema || (allowsEmpty && [first].flat().every((text) => text === ''))) return []
  if (!isJson)
    return validate(schema, shape.choose(readings.map((raw) => coerce(raw, shape))), at, options)
  const parsed = typeof first === 'string' ? tryParseJson(first) : undefined
  return parsed ? validate(schema, parsed.value, at, options) : malformed('is not valid JSON')
}

export function checkHeaders(
  parameters: Parameter[],
  { headers }: Message,
  options: ValidateOptions,
): Finding[] {
  return checkEach(parameters, (parameter) => {
    const name = parameter.name.toLowerCase()
    const text = headers.get(name)
    return checkParameter(parameter, `${options.side}.headers.${name}`, options, (shape) =>
      text === undefined
        ? undefined
        : readText(text, name, parameter, shape, (part) => part.trim()),
    )
  })
}

function checkFields(
  parameters: Parameter[],
  fields: Fields,
  at: string,
  options: ValidateOptions,
): Finding[] {
  for (const { name } of parameters) fields.take(name)
  return checkEach(parameters, (parameter) =>
    checkParameter(parameter, `${at}.${parameter.name}`, options, (shape) =>
      readField(fields, parameter.name, parameter, shape),
    ),
  )
}

/**
 * OpenAPI 3.2 can describe the whole query as one value.
 * https://spec.openapis.org/oas/v3.2.0#parameter-locations
 */
function checkQueryString(
  parameter: Parameter,
  query: string,
  options: ValidateOptions,
): Finding[] {
  const { schema, mediaType = '' } = parameter
  if (schema && essenceOf(mediaType) === FORM_TYPE && (query || parameter.required)) {
    return validate(schema, readForm(query, { schema }), 'request.query', options)
  }
  return checkParameter(parameter, 'request.query', options, () =>
    query ? [percentDecode(query)] : undefined,
  )
}

/** `credentialNames` are declared by a security scheme, and not as parameters. */
export function checkQuery(
  all: Parameter[],
  { query }: RequestMessage,
  credentialNames: string[],
  options: ValidateOptions,
): Finding[] {
  const { query: parameters, wholeQuery } = locate(all)
  if (wholeQuery) return checkQueryString(wholeQuery, query, options)
  if (query === '' && parameters.length === 0) return []
  const fields = Fields.fromQuery(query)
  for (const name of credentialNames) fields.take(name)
  const findings = checkFields(parameters, fields, 'request.query', options)
  if (!options.strict || fields.unread.size === 0) return findings
  const absent = parameters.map(({ name }) => name).filter((name) => !fields.values.has(name))
  const undeclared = Array.from(fields.unread, (name) =>
    finding('undeclared-parameter', `request.query.${name}`, 'not in the contract', {
      hint: didYouMean(name, absent),
    }),
  )
  return [...undeclared, ...findings]
}

export function checkPath(
  all: Parameter[],
  params: PathParams,
  options: ValidateOptions,
): Finding[] {
  // A parameter that the template does not hold is the document's mistake, not the request's.
  const parameters = locate(all).path.filter(({ name }) => Object.hasOwn(params, name))
  return checkEach(parameters, (parameter) =>
    checkParameter(parameter, `request.path.${parameter.name}`, options, (shape) =>
      readText(params[parameter.name]!, parameter.name, parameter, shape, percentDecode),
    ),
  )
}

export function checkRequestHeaders(
  all: Parameter[],
  request: RequestMessage,
  options: ValidateOptions,
): Finding[] {
  const located = locate(all)
  const headers = located.headers.filter(({ name }) => !isUnseenHeader(name, request))
  const cookies = located.cookies.map((parameter) =>
    request.partial ? { ...parameter, required: false } : parameter,
  )
  if (cookies.length === 0) return checkHeaders(headers, request, options)
  // The `cookie` style is not percent-encoded: https://spec.openapis.org/oas/v3.2.0#style-values
  const checkStyle = (isRaw: boolean) => {
    const jar = new Fields(parseCookies(request.headers.get('cookie')), (text) =>
      isRaw ? text : percentDecode(text.replace(/^"(.*)"$/, '$1')),
    )
    const own = cookies.filter(({ style }) => (style === 'cookie') === isRaw)
    for (const { name } of cookies) jar.take(name)
    return checkFields(own, jar, 'request.cookies', options)
  }
  return [...checkHeaders(headers, request, options), ...checkStyle(false), ...checkStyle(true)]
}
