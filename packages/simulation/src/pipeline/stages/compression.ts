import { sizeOf, type Stage } from '../stage.ts'

/** It only asks for it. The bytes are made last, so later stages and the contract see the body. */
export const compression: Stage<{ algorithm?: 'gzip' | 'deflate'; minSizeBytes?: number }> = {
  run: (draft, { algorithm = 'gzip', minSizeBytes = 0 }) =>
    sizeOf(draft) > minSizeBytes ? { ...draft, encoding: algorithm } : draft,
}
