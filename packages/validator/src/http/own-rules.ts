import type { Finding, JsonObject, NamedRule, PathParams, RequestRules } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import { standaloneSchema, validate } from '../schema/validate.ts'
import { readForm } from './forms.ts'
import type { RequestMessage } from './message.ts'
import { isUnseenHeader, missingParameter } from './parameters.ts'
import { checkRequestBody } from './request.ts'

// A schema written for one mock means what it says: it closes its objects itself, or not at all.
const OPTIONS = { strict: false, side: 'request' } as const

function ownSchema(schema: JsonObject, option: string): Schema {
  return standaloneSchema(schema, `requests.${option}`)
}

function checkNamed(
  { required, pattern }: NamedRule,
  value: string | undefined,
  at: string,
  option: string,
): Finding[] {
  if (value === undefined) return required ? [missingParameter(at)] : []
  return validate(ownSchema({ pattern }, option), value, at, OPTIONS)
}

/** Checks a request against the rules that its mock has of its own. `params` are the mock's. */
export function checkOwnRules(
  rules: RequestRules,
  request: RequestMessage,
  params: PathParams,
): Finding[] {
  const findings: Finding[] = []
  for (const rule of rules.path ?? []) {
    const value = Object.hasOwn(params, rule.name) ? params[rule.name] : undefined
    findings.push(...checkNamed(rule, value, `request.path.${rule.name}`, 'path'))
  }
  if (rules.query) {
    const schema = ownSchema(rules.query, 'query')
    findings.push(
      ...validate(schema, readForm(request.query, { schema }), 'request.query', OPTIONS),
    )
  }
  for (const rule of rules.headers ?? []) {
    const name = rule.name.toLowerCase()
    if (isUnseenHeader(name, request) && !request.headers.has(name)) continue
    findings.push(
      ...checkNamed(rule, request.headers.get(name), `request.headers.${name}`, 'headers'),
    )
  }
  if (rules.body) {
    const schema = ownSchema(rules.body, 'body')
    const { node } = schema
    const body = { required: true, content: [{ type: '*/*', schema, node }], node }
    findings.push(...checkRequestBody(body, node, request, OPTIONS))
  }
  // These rules stand in the mock itself, which every report already points to.
  return findings.map(({ rule: _, ...found }) => found)
}
