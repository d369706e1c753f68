/** A response on its way through a simulation. Unlike a `Response`, its body is still a value. */
export interface DraftResponse {
  status: number
  /** Under lower-case names. */
  headers: Record<string, string>
  body: unknown
  /** What put this in place of the real response. It is then no drift. */
  injected?: string
  /** Milliseconds on the simulation's clock. */
  delay?: number
  /** For a transport that can compress. */
  encoding?: 'gzip' | 'deflate'
}

export const INJECTED_BODY = { error: 'Simulated error' }
