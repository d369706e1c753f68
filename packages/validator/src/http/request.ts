import { type Finding, finding, type RequestRules } from '@mockproof/core'
import type { Place } from '../load/place.ts'
import { memoize } from '../memoize.ts'
import type { RequestShape } from '../model/operation.ts'
import type { Match } from '../routing/router.ts'
import type { Scrutiny, Strictness } from '../schema/validate.ts'
import { checkContent, hasBody } from './content.ts'
import type { RequestMessage } from './message.ts'
import { checkPath, checkQuery, checkRequestHeaders } from './parameters.ts'
import { checkSecurity } from './security.ts'

export function checkRequestBody(
  body: RequestShape['body'],
  owner: Place,
  request: RequestMessage,
  scrutiny: Scrutiny,
): Finding[] {
  const { content = [], place = owner, required = false } = body ?? {}
  if (hasBody(request)) return checkContent(content, place, request, 'request.body', scrutiny)
  if (!required) return []
  return [finding('missing-body', 'request.body', 'missing required body', { rule: place.address })]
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
  const { parameters, body, security } = operation.request()
  const scrutiny = { ...strictness, side: 'request' } as const
  return [
    ...checkSecurity(security, request),
    ...checkPath(parameters, params, scrutiny),
    ...(own.query ? [] : checkQuery(parameters, request, queryKeysOf(security), scrutiny)),
    ...checkRequestHeaders(parameters, request, scrutiny),
    ...(own.body ? [] : checkRequestBody(body, operation.place, request, scrutiny)),
  ]
}
