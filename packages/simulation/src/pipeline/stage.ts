import { asBytes, asText, encodeText } from '@mockproof/core'
import type { Draft } from '../definitions.ts'
import type { Sources } from '../template.ts'

export interface Stage<Config> {
  /** It gives the body another shape, which an injected error or a generated body has no use for. */
  reshapes?: boolean
  run(draft: Draft, config: Config, sources: Sources): Draft
}

export function withHeaders(
  draft: Draft,
  headers: Record<string, string | false | undefined>,
): Draft {
  const given = Object.entries(headers).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  )
  return { ...draft, headers: { ...draft.headers, ...Object.fromEntries(given) } }
}

export function varying({ headers }: Draft, name: string): string {
  return [headers['vary'], name].filter(Boolean).join(', ')
}

export function sizeOf({ body }: Draft): number {
  return (asBytes(body) ?? encodeText(asText(body))).length
}
