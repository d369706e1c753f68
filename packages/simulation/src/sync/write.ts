import {
  asText,
  type JsonObject,
  type MockedRequest,
  replaceParameters,
  valueAt,
} from '@mockproof/core'
import { isSameValue } from '../collection.ts'
import { actionOf } from '../collection-actions.ts'
import type { SimulationContext } from '../context.ts'
import type { TargetDefinition } from '../definitions.ts'
import { patternsFor } from '../routes.ts'
import { render, type TemplateData } from '../template.ts'

const METHODS = { create: ['POST'], update: ['PUT', 'PATCH'], delete: ['DELETE'] }

/** Writes to a target's collection, and gives the items as they then are. It throws if it cannot. */
export function write(
  simulation: SimulationContext,
  target: TargetDefinition,
  data: JsonObject,
  templateData: TemplateData,
): JsonObject[] {
  const { action, target_collection: name, match_key: key = 'id' } = target
  const collection = simulation.collection(name)
  if (action === 'create') return [collection.create(data)]
  const value =
    target.match_value_template === undefined
      ? data[key]
      : render(target.match_value_template, templateData)
  const isMatch = (item: JsonObject) => isSameValue(valueAt(item, [key]), value)
  const items = collection.list()
  if (!items.some(isMatch))
    throw new Error(
      `No item of "${name}" has the ${key} ${JSON.stringify(value) ?? 'that the request lacks'}.`,
    )
  const fields = Object.fromEntries(
    Object.entries(data).filter(([, member]) => member !== undefined),
  )
  const changed = (item: JsonObject) => ({ ...item, ...fields })
  collection.replaceAll(
    action === 'delete'
      ? items.filter((item) => !isMatch(item))
      : items.map((item) => (isMatch(item) ? changed(item) : item)),
  )
  return items.filter(isMatch).map(changed)
}

/** The requests that would have made the same write. One of them sets off the target's own rules. */
export function requestsFor(
  { baseUrl, routes }: SimulationContext,
  { action, target_collection: name }: TargetDefinition,
  item: JsonObject,
): MockedRequest[] {
  const own = routes.all.filter((route) => route.collection === name && actionOf(route) === action)
  const usual = METHODS[action].map((method) => ({
    method,
    path: action === 'create' ? `/${name}` : `/${name}/:id`,
    key: 'id',
  }))
  return [...own, ...usual].map(({ method = 'GET', path, key = 'id' }) => ({
    method: method.toUpperCase(),
    url: replaceParameters(patternsFor(baseUrl, path)[0]!, (parameter) =>
      encodeURIComponent(asText(item[parameter] ?? item[key]) || '-'),
    ),
    params: {},
    query: {},
    headers: {},
    body: item,
  }))
}
