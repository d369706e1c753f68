import { asBytes, isJsonType } from '@mockproof/core'
import type { DraftResponse } from '../draft-response.ts'
import type { TemplateData } from '../template.ts'
import type { Stage } from './stage.ts'
import { type StageDefinition, STAGES } from './stages.ts'

function isData({ body, headers, injected }: DraftResponse): boolean {
  const type = headers['content-type']
  if (injected || body === undefined || asBytes(body)) return false
  return type === undefined ? typeof body !== 'string' : isJsonType(type)
}

export function reshapes({ type }: StageDefinition): boolean {
  return STAGES[type].reshapes === true
}

export function runStage(
  definition: StageDefinition,
  draft: DraftResponse,
  templateData: TemplateData,
): DraftResponse {
  if (reshapes(definition) && !isData(draft)) return draft
  const stage = STAGES[definition.type] as Stage<object>
  return stage.run(draft, definition.config ?? {}, { ...templateData, response: draft })
}
