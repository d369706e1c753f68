import { getOrCreate } from '@mockproof/core'
import { chosen, type Fit, GRADES, type Link } from './fit.ts'

/** A fit holds until it is shown not to, so a cycle with no fault in it holds. */
function spreadGrades(fits: Fit[]): void {
  const users = new Map<Fit, { fit: Fit; link: Link }[]>()
  for (const fit of fits)
    for (const link of fit.links)
      for (const option of link.options) getOrCreate(users, option, () => []).push({ fit, link })
  const worsened = [...users.keys()].filter(({ grade }) => grade > GRADES.same)
  for (const next of worsened) {
    for (const { fit, link } of users.get(next) ?? []) {
      const { grade } = chosen(link)
      if (grade <= fit.grade) continue
      fit.grade = grade
      worsened.push(fit)
    }
  }
}

/** Walks back from each incompatibility, so that no operation has to walk the schemas that it uses. */
function spreadReach(fits: Fit[]): void {
  const users = new Map<Fit, Fit[]>()
  for (const fit of fits) {
    if (fit.incompatibilities.length > 0) fit.reached.add(fit)
    for (const link of fit.links) getOrCreate(users, chosen(link), () => []).push(fit)
  }
  const holders = new Map<Fit, Fit[]>()
  for (const fit of users.keys())
    for (const source of fit.reached) getOrCreate(holders, source, () => []).push(fit)
  for (const [source, queue] of holders) {
    for (const next of queue) {
      for (const fit of users.get(next) ?? []) {
        if (fit.reached.has(source)) continue
        fit.reached.add(source)
        queue.push(fit)
      }
    }
  }
}

/** Works out what new fits come to. They link only to each other, and to settled ones. */
export function settle(fits: Fit[]): void {
  spreadGrades(fits)
  spreadReach(fits)
}
