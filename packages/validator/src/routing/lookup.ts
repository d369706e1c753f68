import { editDistance, MockproofError, showList } from '@mockproof/core'
import { type Api, idOf, nameOf, type Operation } from '../model/operation.ts'
import { parseTemplate } from './router.ts'

const shapeOf = (...paths: string[]) =>
  paths
    .flatMap(parseTemplate)
    .map(({ shape }) => shape)
    .join('/')

/** The operations of an `operationId`, or of `GET /path` with or without one of `bases`. */
export function operationsNamed({ operations }: Api, bases: string[], name: string): Operation[] {
  const byId = operations.filter((operation) => idOf(operation) === name)
  const [, method, path] = /^\s*([a-z-]+)\s+(\/.*)$/i.exec(name) ?? []
  if (byId.length > 0 || !method || !path) return byId
  const exact = operations.filter((one) => one.path === path && one.method === method.toUpperCase())
  if (exact.length > 0) return exact
  const wanted = shapeOf(path)
  return operations.filter(
    (operation) =>
      operation.method === method.toUpperCase() &&
      ['/', ...bases].some((base) => shapeOf(base, operation.path) === wanted),
  )
}

export function unknownOperation(apis: Api[], name: string): MockproofError {
  const asked = name.toLowerCase().slice(0, 200)
  const names = apis.flatMap(({ operations }) =>
    operations.map((one) => (name.includes(' /') ? undefined : idOf(one)) ?? nameOf(one)),
  )
  const distance = (other: string) =>
    editDistance(asked, other.toLowerCase()) * (other.toLowerCase().includes(asked) ? 0.3 : 1)
  const nearest = [...new Set(names)]
    .map((other) => ({ other, distance: distance(other) }))
    .filter((one) => one.distance <= Math.max(asked.length, one.other.length) / 2)
    .toSorted((a, b) => a.distance - b.distance)
    .slice(0, 3)
    .map(({ other }) => JSON.stringify(other))
  const hint =
    names.length === 0
      ? 'The config names no contract that has any.'
      : nearest.length > 0
        ? `The nearest are ${showList(nearest)}.`
        : 'Give its operationId, or its method and path, as in "GET /users/{id}".'
  return new MockproofError(
    'unknown-operation',
    `There is no operation ${JSON.stringify(name)}. ${hint}`,
  )
}
