import { finding, type Finding, type RequestRules } from '@mockproof/core'
import { notChecked } from '../load/broken-rule.ts'
import type { DocumentNode } from '../load/document-node.ts'
import { memoize } from '../memoize.ts'
import type { RequestShape } from '../model/operation.ts'
import type { Match } from '../routing/router.ts'
import type { Strictness, ValidateOptions } from '../schema/validate.ts'
import { checkContent, hasBody } from './content.ts'
import type { RequestMessage } from './message.ts'
import { checkPath, checkQuery, checkRequestHeaders } from './parameters.ts'
import { checkSecurity } from './security.ts'

export function checkRequestBody(
  body: RequestShape['body'],
  owner: DocumentNode,
  request: RequestMessage,
  options: ValidateOptions,
): Finding[] {
  const { content = [], node = owner, required = false } = body ?? {}
  if (hasBody(request)) return checkContent(content, node, request, 'request.body', options)
  if (!required) return []
  return [finding('missing-body', 'request.body', 'missing required body', { rule: node.address })]
}

const queryKeysOf = memoize(({ alternatives }: RequestShape['security']) =>
  alternatives
    .flat()
    .flatMap((credential) =>
      credential.kind === 'key' && credential.in === 'query' ? credential.name : [],
    ),
)

/** Checks a request against its operation, except for the parts that the mock has `own` schemas for. */
export function checkRequest(
  { operation, params }: Match,
  request: RequestMessage,
  strictness: Strictness,
  own: RequestRules = {},
): Finding[] {
  if (!operation.request) return []
  const { parameters, brokenParameters, body, brokenBody, security } = operation.request()
  const options = { ...strictness, side: 'request' } as const
  // Any name in the query may be that of a parameter that cannot be read, and in Swagger, so may the body.
  const isWhole = brokenParameters.length === 0
  const queryOptions = isWhole ? options : { ...options, strict: false }
  const checksBody = !own.body && !brokenBody && (isWhole || body)
  return [
    ...checkSecurity(security, request),
    ...brokenParameters.map((broken) => notChecked('request', broken)),
    ...checkPath(parameters, params, options),
    ...(own.query ? [] : checkQuery(parameters, request, queryKeysOf(security), queryOptions)),
    ...checkRequestHeaders(parameters, request, options),
    ...(brokenBody && !own.body ? [notChecked('request.body', brokenBody)] : []),
    ...(checksBody ? checkRequestBody(body, operation.node, request, options) : []),
  ]
}
