import type { Stage } from './stage.ts'
import { cacheControl } from './stages/cache-control.ts'
import { compression } from './stages/compression.ts'
import { cors } from './stages/cors.ts'
import { delayBySize } from './stages/delay-by-size.ts'
import { envelope } from './stages/envelope.ts'
import { errorRate } from './stages/error-rate.ts'
import { fieldFilter } from './stages/field-filter.ts'
import { headerInjection } from './stages/header-injection.ts'
import { pagination } from './stages/pagination.ts'
import { transform } from './stages/transform.ts'

export const STAGES = {
  'cache-control': cacheControl,
  compression,
  cors,
  'delay-by-size': delayBySize,
  envelope,
  'error-rate': errorRate,
  'field-filter': fieldFilter,
  'header-injection': headerInjection,
  pagination,
  transform,
}

type Stages = typeof STAGES

export type StageDefinition = {
  [Type in keyof Stages]: {
    type: Type
    /** The default is made of the `name`, or else the `type`. */
    id?: string
    name?: string
    description?: string
    enabled?: boolean
    config?: Stages[Type] extends Stage<infer Config> ? Config : never
  }
}[keyof Stages]
