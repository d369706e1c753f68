import { isObject, keysOf, withValueAt } from '@mockproof/core'
import { render } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const transform: Stage<{ transformations: { path: string; value: unknown }[] }> = {
  reshapes: true,
  run(draft, { transformations }, templateData) {
    // On a list, a path that names no index is for each item.
    function put(body: unknown, keys: string[], value: unknown): unknown {
      if (Array.isArray(body) && !/^\d+$/.test(keys[0] ?? '0'))
        return body.map((item) => put(item, keys, value))
      return isObject(body) || Array.isArray(body)
        ? withValueAt(body, keys, render(value, templateData))
        : body
    }
    return {
      ...draft,
      body: transformations.reduce(
        (body, { path, value }) => put(body, keysOf(path), value),
        draft.body,
      ),
    }
  },
}
