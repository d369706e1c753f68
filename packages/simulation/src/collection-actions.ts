import { isObject, type JsonObject, replaceParameters, segmentsOf, splitUrl } from '@mockproof/core'
import { type Collection, isSameValue } from './collection.ts'
import type { CollectionAction, RouteDefinition } from './definitions.ts'
import { render, type TemplateData } from './template.ts'

export interface Effect {
  status: number
  body: unknown
}

export function parametersOf(path: string): string[] {
  const names: string[] = []
  replaceParameters(splitUrl(path).path, (name) => String(names.push(name)))
  return names
}

export function actionOf(route: RouteDefinition): CollectionAction | undefined {
  const { action, method = 'GET', path } = route
  const namesItem = parametersOf(`/${segmentsOf(splitUrl(path).path).at(-1)}`).length > 0
  const usual: Record<string, CollectionAction> = {
    GET: namesItem ? 'read' : 'list',
    POST: 'create',
    PUT: 'update',
    PATCH: 'update',
    DELETE: 'delete',
  }
  return action ?? usual[method.toUpperCase()]
}

const refusal = (status: number, message: string): Effect => ({ status, body: { message } })

/** A parameter of the query filters a list if it names a field of its items. */
function filtered(items: JsonObject[], query: Record<string, string | string[]>): JsonObject[] {
  const filters = Object.entries(query).filter(([name]) =>
    items.some((item) => Object.hasOwn(item, name)),
  )
  return items.filter((item) =>
    filters.every(([name, wanted]) =>
      [wanted].flat().some((text) => [item[name]].flat().some((value) => isSameValue(value, text))),
    ),
  )
}

/** Does what a route asks of its collection. */
export function act(
  route: RouteDefinition,
  collection: Collection,
  templateData: TemplateData,
): Effect {
  const { key = 'id', path } = route
  const { method, params, query, body = {} } = templateData.request
  const action = actionOf(route)
  const where = render(route.where ?? {}, templateData) as JsonObject
  if (action === 'list') return { status: 200, body: filtered(collection.list(where), query) }

  const isWrite = action === 'create' || action === 'update'
  if (isWrite && !isObject(body)) return refusal(400, 'The body has to be a JSON object.')
  const fields = () => ({
    ...(body as JsonObject),
    ...(render(route.data ?? {}, templateData) as JsonObject),
  })
  if (action === 'create') {
    const item: JsonObject = fields()
    if (collection.get(item[key], key))
      return refusal(409, `There is already an item with that ${key}.`)
    return { status: 201, body: collection.create(item, key) }
  }

  const id = params[parametersOf(path).at(-1) ?? '']
  const [item] = collection.list({ ...where, [key]: id })
  if (!item) return refusal(404, `There is no item with that ${key}.`)
  if (action === 'read') return { status: 200, body: item }
  if (action === 'delete') return { status: 204, body: collection.delete(id, key) }
  const isWhole = method === 'PUT' && route.action === undefined
  return {
    status: 200,
    body: isWhole ? collection.replace(id, fields(), key) : collection.update(id, fields(), key),
  }
}
