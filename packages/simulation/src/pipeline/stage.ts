import { asBytes, asText, encodeText } from '@mockproof/core'
import type { DraftResponse } from '../draft-response.ts'
import type { TemplateData } from '../template.ts'

/** One step of a pipeline, which changes a response on its way out. `STAGES` in stages.ts lists them. */
export interface Stage<Config> {
  /** It gives the body another shape, which an injected error or a generated body has no use for. */
  reshapes?: boolean
  run(draft: DraftResponse, config: Config, templateData: TemplateData): DraftResponse
}

export function withHeaders(
  draft: DraftResponse,
  headers: Record<string, string | false | undefined>,
): DraftResponse {
  const given = Object.entries(headers).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  )
  return { ...draft, headers: { ...draft.headers, ...Object.fromEntries(given) } }
}

export function varying({ headers }: DraftResponse, name: string): string {
  return [headers['vary'], name].filter(Boolean).join(', ')
}

export function sizeOf({ body }: DraftResponse): number {
  return (asBytes(body) ?? encodeText(asText(body))).length
}
