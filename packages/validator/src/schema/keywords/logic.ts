import type { Evaluation, Keyword } from '../evaluation.ts'

/** A condition is taken to the letter: a property that the direction waives is still absent. */
function holds({ valid, certain }: Evaluation): boolean {
  return valid && certain
}

export const allOf: Keyword = (schema) => {
  const parts = schema.list('allOf')
  if (parts.length === 0) return undefined
  return (evaluation) => {
    for (const part of parts) evaluation.apply(part)
  }
}

export const not: Keyword = (schema) => {
  const excluded = schema.one('not')
  if (!excluded) return undefined
  return (evaluation) => {
    if (!holds(evaluation.attempt(excluded))) return
    evaluation.fail('forbidden-value', () => ({ message: 'matches a schema that "not" rules out' }))
  }
}

export const conditional: Keyword = (schema) => {
  const condition = schema.one('if')
  if (!condition) return undefined
  const [whenTrue, whenFalse] = [schema.one('then'), schema.one('else')]
  return (evaluation) => {
    const test = evaluation.attempt(condition)
    if (holds(test)) evaluation.keep(test)
    const consequence = holds(test) ? whenTrue : whenFalse
    if (consequence) evaluation.apply(consequence)
  }
}
