import { type Change, type Comparison, groupBy } from '@mockproof/core'
import { attempt, BrokenRule } from '../load/broken-rule.ts'
import { type Api, nameOf, type Operation } from '../model/operation.ts'
import { parseTemplate } from '../routing/router.ts'
import { changed, difference, type Difference } from './difference.ts'
import { compareRequests } from './requests.ts'
import { compareResponses } from './responses.ts'
import { SchemaComparer } from './schemas.ts'

const LEVELS = ['breaking', 'warning', 'compatible']

function routeOf({ method, path }: Operation, base = '/'): string {
  return `${method} ${[base, path]
    .flatMap(parseTemplate)
    .map(({ shape }) => shape)
    .join('/')}`
}

function isWip({ node }: Operation): boolean {
  return node
    .get('tags')
    .texts()
    .some((tag) => tag.toUpperCase() === 'WIP')
}

/** Finds an operation's later self: by its whole URL, so that a prefix may move into `servers`. */
function successors({
  operations,
}: Api): (operation: Operation) => { next?: Operation; hasMoved: boolean } {
  const byUrl = groupBy(
    operations.flatMap((operation) => operation.bases.map((base) => ({ operation, base }))),
    ({ operation, base }) => routeOf(operation, base),
  )
  const byPath = groupBy(operations, (operation) => routeOf(operation))
  return (old) => {
    const same = old.bases
      .flatMap((base) => byUrl.get(routeOf(old, base)) ?? [])
      .map(({ operation }) => operation)
    const all =
      same.length > 0
        ? same
        : (byPath.get(routeOf(old)) ?? byPath.get(routeOf({ ...old, method: '*' })) ?? [])
    return {
      next: all.find(({ path }) => path === old.path) ?? all[0],
      hasMoved: same.length === 0,
    }
  }
}

function guarded(at: string, compare: () => Difference[]): Difference[] {
  const result = attempt(compare)
  if (!(result instanceof BrokenRule)) return result
  return [difference('warning', 'not-compared', at, `not compared, because ${result.message}`)]
}

function compareOperation(
  before: Operation,
  after: Operation,
  hasMoved: boolean,
  schemas: SchemaComparer,
): Difference[] {
  const bases = [before.bases, after.bases]
  const [old, current] = bases.map((all) => all.join(', '))
  // A document that names no base says nothing about it.
  const level = old === '/' || current === '/' ? 'warning' : 'breaking'
  const isDeprecated = ({ node }: Operation) => node.get('deprecated').value === true
  return [
    ...(hasMoved && old !== current
      ? [
          difference(
            level,
            'base-changed',
            '',
            changed('its base', bases, (all) => all.join(', ')),
          ),
        ]
      : []),
    ...(isDeprecated(after) && !isDeprecated(before)
      ? [difference('compatible', 'operation-deprecated', '', 'is now deprecated')]
      : []),
    ...guarded('request', () => compareRequests(before, after, schemas)),
    ...guarded('response', () => compareResponses(before, after, schemas)),
  ]
}

/** Each change once, at its worst level. `current` is the operation in the new version, if it is there. */
function toChanges(operation: Operation, differences: Difference[], current = operation): Change[] {
  const wip = isWip(operation) || isWip(current)
  const sorted = differences.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
  const groups = groupBy(sorted, ({ status, at, message }) => `${status} ${at} ${message}`)
  return Array.from(groups.values(), ([{ level, code, note = '', rule, ...rest }]) => ({
    level: wip && level === 'breaking' ? 'warning' : level,
    code,
    operation: nameOf(operation),
    ...rest,
    message: rest.message + note,
    rule: rule ?? current.node.address,
    ...(wip && level === 'breaking' && { wip }),
  }))
}

export function compareApis(before: Api, after: Api): Comparison {
  const schemas = new SchemaComparer()
  const successorOf = successors(after)
  const added = new Set(after.operations)
  const changes = before.operations.flatMap((old) => {
    const { next, hasMoved } = successorOf(old)
    if (!next) {
      const removal =
        old.method === '*' ? [] : [difference('breaking', 'operation-removed', '', 'was removed')]
      return toChanges(old, removal)
    }
    added.delete(next)
    return toChanges(old, compareOperation(old, next, hasMoved, schemas), next)
  })
  const addition = difference('compatible', 'operation-added', '', 'was added')
  for (const operation of added) changes.push(...toChanges(operation, [addition]))
  return { breaking: changes.some(({ level }) => level === 'breaking'), changes }
}
