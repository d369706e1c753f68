import { INJECTED_BODY } from '../../draft-response.ts'
import { render } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const errorRate: Stage<{ errorRate: number; statusCode?: number; body?: unknown }> = {
  run(draft, { errorRate: rate, statusCode = 500, body = INJECTED_BODY }, templateData) {
    if (templateData.random() >= rate) return draft
    const { 'content-type': _, etag: __, ...headers } = draft.headers
    return {
      ...draft,
      status: statusCode,
      headers,
      body: render(body, templateData),
      injected: 'the error-rate stage',
    }
  },
}
