import { sizeOf, type Stage } from '../stage.ts'

/** Despite its name, `bytesPerMs` is the milliseconds that each byte adds. */
export const delayBySize: Stage<{
  baseLatencyMs?: number
  bytesPerMs?: number
  maxLatencyMs?: number
}> = {
  run(draft, { baseLatencyMs = 0, bytesPerMs = 0, maxLatencyMs = Infinity }) {
    const latency = Math.min(Math.round(baseLatencyMs + sizeOf(draft) * bytesPerMs), maxLatencyMs)
    return { ...draft, delay: (draft.delay ?? 0) + latency }
  },
}
