import { INJECTED_BODY } from '../../routes.ts'
import { render } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const errorRate: Stage<{ errorRate: number; statusCode?: number; body?: unknown }> = {
  run(draft, { errorRate: rate, statusCode = 500, body = INJECTED_BODY }, sources) {
    if (sources.random() >= rate) return draft
    const { 'content-type': _, etag: __, ...headers } = draft.headers
    return {
      ...draft,
      status: statusCode,
      headers,
      body: render(body, sources),
      injected: 'the error-rate stage',
    }
  },
}
