import { renderHeaders } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const headerInjection: Stage<{
  headers: Record<string, string | number>
  overwrite?: boolean
}> = {
  run(draft, { headers, overwrite = false }, sources) {
    const added = renderHeaders(headers, sources)
    return {
      ...draft,
      headers: overwrite ? { ...draft.headers, ...added } : { ...added, ...draft.headers },
    }
  },
}
