import type { JsonObject } from '@mockproof/core'
import type { CallLog } from '../call-log.ts'
import type { ServerState } from '../state.ts'

export interface Managed {
  state: ServerState
  callLog: CallLog
}

export interface Call<Body> extends Managed {
  param: (name: string) => string
  query: URLSearchParams
  body: Body
}

/** One operation of the management API. Its OpenAPI document is made of these. */
export interface Endpoint {
  /** Such as `GET /calls`. */
  route: string
  summary: string
  query?: string[]
  /** The body is held to it before `run` sees it. */
  takes?: JsonObject
  /** With none, the answer is 204. */
  gives?: JsonObject
  status?: number
  run(call: Call<never>): unknown
}

export function endpoint<Body = undefined>(
  route: string,
  summary: string,
  schemas: Omit<Endpoint, 'route' | 'summary' | 'run'>,
  run: (call: Call<Body>) => unknown,
): Endpoint {
  return { route, summary, ...schemas, run }
}

/** A page of a history, which is newest first. */
export function pageOf<Item>(items: Item[], query: URLSearchParams): Item[] {
  const start = Math.max(Number(query.get('offset')) || 0, 0)
  return items.slice(start, start + (Number(query.get('limit')) || Infinity))
}

export const PAGING = ['limit', 'offset']
