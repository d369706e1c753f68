import { LIMITS } from '@mockproof/core'
import { TOO_DEEP } from './parse.ts'
import { Place } from './place.ts'
import { Unreadable } from './unreadable.ts'

/** Keywords whose own keys are names that the author chose: a property may be called `example`. */
const NAME_MAPS = new Set(
  `$defs additionalOperations callbacks content definitions dependentSchemas encoding examples
  headers links mediaTypes parameters pathItems paths patternProperties properties requestBodies
  responses schemas securityDefinitions securitySchemes webhooks`.split(/\s+/),
)
/** Keywords that hold users' data, in which `$ref` and `$id` mean nothing. */
const DATA = new Set(['const', 'dataValue', 'default', 'enum', 'example', 'value'])

type Context = 'keywords' | 'names' | 'data'

export interface Visit {
  place: Place
  context: Context
  depth: number
  /** Inside an extension or an example: no verdict depends on it. */
  optional: boolean
}

function contextOf({ context, depth }: Visit, key: string, value: object): Context {
  if (context !== 'keywords') return context === 'data' ? 'data' : 'keywords'
  // The top of a file that a `$ref` leads to can be a schema, or a map of them under any name.
  if (depth > 0 && DATA.has(key)) return 'data'
  if (Array.isArray(value)) return key === 'examples' ? 'data' : 'keywords'
  return NAME_MAPS.has(key) ? 'names' : 'keywords'
}

/** Calls `found` for each object of a file that has a key starting with `prefix`, outer ones first. */
export function scan(root: Place, prefix: string, found: (visit: Visit) => void): void {
  // YAML aliases and dereferenced documents share objects, and the latter may hold cycles.
  const seen = new Set<object>()
  const queue: Visit[] = [{ place: root, context: 'keywords', depth: 0, optional: false }]
  for (const visit of queue) {
    const { place, context, depth, optional } = visit
    const { value } = place
    if (typeof value !== 'object' || value === null) continue
    if (depth >= LIMITS.documentDepth) throw new Unreadable(...TOO_DEEP)
    let marked = false
    for (const key of Object.keys(value)) {
      const member: unknown = Reflect.get(value, key)
      marked ||= key.startsWith(prefix)
      if (typeof member !== 'object' || member === null) continue
      const inner = contextOf(visit, key, member)
      if (seen.has(member)) continue
      seen.add(member)
      queue.push({
        place: new Place(member, place.file, place, key),
        context: inner,
        depth: depth + 1,
        optional:
          optional || (context === 'keywords' && (key === 'examples' || key.startsWith('x-'))),
      })
    }
    // A name map may itself be a reference: `paths: { $ref: ./paths.yaml }`.
    if (marked && context !== 'data') found(visit)
  }
}
