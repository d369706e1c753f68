import { isObject } from '@mockproof/core'
import type { Stage } from '../stage.ts'

export const fieldFilter: Stage<{
  mode?: 'include' | 'exclude'
  fields: string[]
  recursive?: boolean
}> = {
  reshapes: true,
  run(draft, { mode = 'exclude', fields, recursive = false }) {
    function filter(value: unknown): unknown {
      if (Array.isArray(value)) return value.map(filter)
      if (!isObject(value)) return value
      const kept = Object.entries(value).filter(
        ([name]) => fields.includes(name) === (mode === 'include'),
      )
      return Object.fromEntries(
        kept.map(([name, member]) => [name, recursive ? filter(member) : member]),
      )
    }
    return { ...draft, body: filter(draft.body) }
  },
}
