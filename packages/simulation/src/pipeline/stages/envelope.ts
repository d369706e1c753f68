import type { JsonObject } from '@mockproof/core'
import { render } from '../../template.ts'
import type { Stage } from '../stage.ts'

export const envelope: Stage<{
  wrapper?: string
  includeMetadata?: boolean
  metadata?: JsonObject
}> = {
  reshapes: true,
  run(
    draft,
    { wrapper = 'data', metadata, includeMetadata = metadata !== undefined },
    templateData,
  ) {
    const own =
      includeMetadata &&
      (render({ timestamp: '{{now:iso}}', ...metadata }, templateData) as JsonObject)
    return { ...draft, body: { [wrapper]: draft.body, ...(own && { metadata: own }) } }
  },
}
