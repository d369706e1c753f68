import type { Paths } from './difference.ts'
import { chosen, type Fit, type ToMember } from './fit.ts'

/** Schemas that refer to each other have paths without end, so each is entered only so often. */
const MOST_VISITS = 4

/** Once the nearest path is known, others are worth only so many steps. */
const MOST_STEPS = 300

interface Step {
  fit: Fit
  at: string
  from?: Step
}

const isAround = (fit: Fit, step?: Step): boolean =>
  step !== undefined && (step.fit === fit || isAround(fit, step.from))

/** The paths from the value at `start`, whose fit is `root`, to a member of the fit `source`. */
export function pathsTo(
  source: Fit,
  toMember: ToMember | undefined,
  root: Fit,
  start: string,
): Paths {
  return function* (follows) {
    const visits = new Map<Fit, number>()
    const seen = new Map<string, Set<Fit>>()
    const isNew = ({ fit, at, from }: Step) => {
      // `follows` ends each cycle, and the caller needs every path that it lets through.
      if (follows) {
        const fits = seen.get(at) ?? new Set()
        return !fits.has(fit) && seen.set(at, fits.add(fit))
      }
      const count = visits.get(fit) ?? 0
      return count < MOST_VISITS && !isAround(fit, from) && visits.set(fit, count + 1)
    }
    const queue: Step[] = [{ fit: root, at: start }]
    let isFound = false
    for (const step of queue) {
      if (step.fit === source) yield toMember?.(step.at) ?? step.at
      isFound ||= step.fit === source
      if (isFound && !follows && queue.length > MOST_STEPS) continue
      for (const link of step.fit.links) {
        const fit = chosen(link)
        if (!fit.reached.has(source)) continue
        const next = { fit, at: link.to?.(step.at) ?? step.at, from: step }
        if (link.to && follows && !follows(next.at)) yield next.at
        else if (isNew(next)) queue.push(next)
      }
    }
  }
}
