import { renderHeaders } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const headerInjection: Stage<{
  headers: Record<string, string | number>
  overwrite?: boolean
}> = {
  run(draft, { headers, overwrite = false }, templateData) {
    const added = renderHeaders(headers, templateData)
    return {
      ...draft,
      headers: overwrite ? { ...draft.headers, ...added } : { ...added, ...draft.headers },
    }
  },
}
