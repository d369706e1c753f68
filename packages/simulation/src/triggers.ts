import {
  canonicalJson,
  childPath,
  editDistance,
  isObject,
  issue,
  type Issue,
  type JsonObject,
  keysOf,
  messageOf,
  toUrlTarget,
} from '@mockproof/core'
import { isSameValue } from './collection.ts'
import type { Triggered } from './definitions.ts'
import { hintFor } from './registry.ts'
import { matcherFor } from './routes.ts'
import { readData, type TemplateData } from './template.ts'

/** A key that starts with none of these is one of the body. */
const ROOTS = ['body', 'query', 'headers', 'path', 'request', 'response']

type Equals = (actual: unknown, wanted: unknown) => boolean

function ordered(holds: (order: number) => boolean) {
  return (actual: unknown, wanted: unknown) => {
    if (typeof wanted === 'string')
      return typeof actual === 'string' && holds(Number(actual > wanted) - Number(actual < wanted))
    const isNumeric =
      typeof actual === 'number' || (typeof actual === 'string' && actual.trim() !== '')
    return isNumeric && holds(Number(actual) - Number(wanted))
  }
}

const OPERATORS: Record<string, (actual: unknown, wanted: unknown, equals: Equals) => boolean> = {
  $eq: (actual, wanted, equals) => equals(actual, wanted),
  $ne: (actual, wanted, equals) => !equals(actual, wanted),
  $gt: ordered((order) => order > 0),
  $gte: ordered((order) => order >= 0),
  $lt: ordered((order) => order < 0),
  $lte: ordered((order) => order <= 0),
  $in: (actual, wanted, equals) => [wanted].flat().some((one) => equals(actual, one)),
  $nin: (actual, wanted, equals) => ![wanted].flat().some((one) => equals(actual, one)),
  $exists: (actual, wanted) => (actual !== undefined) === wanted,
  $regex: (actual, wanted) => typeof actual === 'string' && new RegExp(String(wanted)).test(actual),
}

/** Each test in some conditions, with the path of the value that it is on. */
function* testsIn(
  conditions: JsonObject,
  path = '',
): Generator<{ path: string; operator: string; wanted: unknown }> {
  for (const [key, wanted] of Object.entries(conditions)) {
    const isRooted = path !== '' || ROOTS.includes(keysOf(key)[0] ?? '')
    const inner = [isRooted ? path : 'body', key].filter(Boolean).join('.')
    if (key.startsWith('$')) yield { path, operator: key, wanted }
    else if (isObject(wanted)) yield* testsIn(wanted, inner)
    else yield { path: inner, operator: '$eq', wanted }
  }
}

export function conditionIssues(conditions: JsonObject = {}, place: string): Issue[] {
  const typos = Object.entries(conditions).flatMap(([key, wanted]) => {
    const [first = '', second] = keysOf(key)
    const root =
      (second !== undefined || isObject(wanted)) &&
      ROOTS.find((one) => editDistance(one, first) === 1)
    return root
      ? issue(
          childPath(place, key),
          `"${first}" is no part of a request`,
          `Did you mean "${root}"? For a field of the body, write "body.${key}".`,
        )
      : []
  })
  return [...typos, ...operatorIssues(conditions, place)]
}

function operatorIssues(conditions: JsonObject, place: string): Issue[] {
  return [...testsIn(conditions)].flatMap(({ path, operator, wanted }) => {
    const at = childPath(place, path || operator)
    if (!Object.hasOwn(OPERATORS, operator))
      return issue(at, `${operator} is no operator`, hintFor(operator, Object.keys(OPERATORS)))
    try {
      if (operator === '$regex') RegExp(String(wanted))
      return []
    } catch (error) {
      return issue(at, messageOf(error), 'Correct the expression.')
    }
  })
}

/** What a chain or a rule has to work with, if the request sets it off. */
export function dataIfTriggered(
  triggered: Triggered,
  baseUrl: string,
  templateData: TemplateData,
): TemplateData | undefined {
  const { trigger_method: method = '*', trigger_path: pattern, trigger_conditions = {} } = triggered
  if (pattern === undefined || !['*', templateData.request.method].includes(method.toUpperCase()))
    return undefined
  const params = matcherFor(baseUrl, pattern)(toUrlTarget(templateData.request.url))
  if (!params) return undefined
  const { request: sent } = templateData
  const request = { ...sent, params: { ...sent.params, ...params } }
  const own = { ...templateData, request }
  const isMet = [...testsIn(trigger_conditions)].every(({ path, operator, wanted }) => {
    // JSON has types. The rest of a request is text.
    const isJson = /^(?:request\.|response\.)?body/.test(path)
    const equals: Equals = isJson ? (a, b) => canonicalJson(a) === canonicalJson(b) : isSameValue
    return OPERATORS[operator]!(readData(own, path), wanted, equals)
  })
  return isMet ? own : undefined
}
