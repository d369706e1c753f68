import { isObject } from '@mockproof/core'
import type { Evaluation, Fault } from '../evaluation.ts'
import { explainType, explainValues } from '../expectations.ts'

interface Miss {
  branch: Evaluation
  faults: Fault[]
}

/** The schemas that every branch expected, if they all stumble over `code` at one position. */
function commonFault(misses: Miss[], pick: (fault: Fault) => boolean): Fault[] | undefined {
  const picked = misses.map(({ faults }) => faults.find(pick))
  const at = picked[0]?.instance.at
  return picked.every((fault): fault is Fault => fault !== undefined && fault.instance.at === at)
    ? picked
    : undefined
}

/** Lower is closer. A wrong tag says "another kind"; each property that it knows says "this kind". */
function distance({ branch, faults }: Miss, isTag: (fault: Fault) => boolean): number {
  const schemas = branch.inPlace().map(({ schema }) => schema)
  const names = isObject(branch.value) ? Object.keys(branch.value) : []
  const known = names.filter((name) => schemas.some(({ properties }) => properties.has(name)))
  const faultyMembers = new Set(
    faults.map(({ instance }) => {
      let member = instance
      while (member.parent && member.parent !== branch.instance) member = member.parent
      return member.key
    }),
  )
  return (
    (faults.some(isTag) ? 1000 : 0) + faultyMembers.size - 2 * known.length + faults.length / 1e6
  )
}

/** Fails a union that no branch matches, with the faults of the branch that was most likely meant. */
export function failUnion(evaluation: Evaluation, branches: Evaluation[]): void {
  const { instance, value } = evaluation
  const misses = branches.map((branch) => ({
    branch,
    faults: [...branch.flatten()]
      .flatMap(({ faults }) => faults)
      .filter(({ isWarning }) => !isWarning),
  }))
  const isWrongType = (fault: Fault) => fault.code === 'wrong-type' && fault.instance === instance
  const isTag = (fault: Fault) =>
    fault.code === 'wrong-value' &&
    (fault.instance === instance ||
      (fault.instance.parent === instance && fault.expected?.values?.length === 1))

  const rightType = misses.filter(({ faults }) => !faults.some(isWrongType))
  if (rightType.length === 0) {
    const all = misses.flatMap(({ faults }) => faults.filter(isWrongType))
    const schemas = [...new Set(all.flatMap((fault) => fault.expected ?? []))]
    for (const expected of schemas) {
      evaluation.fail('wrong-type', () => explainType(schemas, value), { expected })
    }
    return
  }

  const tags = rightType.length > 1 ? commonFault(rightType, isTag) : undefined
  if (tags) {
    const values = tags.flatMap(({ expected }) => expected?.values ?? [])
    const { instance: tag } = tags[0]!
    evaluation.undecided = true
    evaluation.fail('wrong-value', () => explainValues(values, tag.value), { instance: tag })
    return
  }

  const ranked = rightType.map((miss) => ({ ...miss, distance: distance(miss, isTag) }))
  evaluation.keep(ranked.reduce((a, b) => (b.distance < a.distance ? b : a)).branch)
}
