import type { Evaluation, Keyword } from '../evaluation.ts'
import { Schema } from '../schema.ts'
import { failUnion } from './closest-branch.ts'
import { readDiscriminator } from './discriminator.ts'

function describeBranch({ schema: { target, keywords, place } }: Evaluation): string {
  const title = target instanceof Schema ? target.place.key : keywords['title']
  return typeof title === 'string' && title ? title : `branch ${Number(place.key) + 1}`
}

function keepOnlyMatch(evaluation: Evaluation, matches: Evaluation[]): void {
  const sure = matches.filter(({ certain }) => certain)
  // In 3.0, null is allowed wherever `nullable` stands, in however many branches.
  const isNullable = evaluation.value === null && evaluation.schema.document.dialect === 'draft'
  if (sure.length <= 1 || isNullable) {
    for (const match of sure.length > 0 ? sure : matches) evaluation.keep(match)
    return
  }
  evaluation.undecided = true
  evaluation.fail('ambiguous-union', () => ({
    message: `matches ${sure.map(describeBranch).join(' and ')}, but "oneOf" allows only one`,
    hint: 'If the branches overlap on purpose, the document needs "anyOf" or a discriminator.',
  }))
}

function union(keyword: 'oneOf' | 'anyOf'): Keyword {
  return (schema) => {
    const branches = schema.list(keyword)
    if (branches.length === 0) return undefined
    const select = readDiscriminator(schema, branches)
    return (evaluation) => {
      const tried = (select?.(evaluation) ?? branches).map((branch) => evaluation.attempt(branch))
      const matches = tried.filter(({ valid }) => valid)
      if (tried.length === 0) evaluation.undecided = true
      else if (matches.length === 0) failUnion(evaluation, tried)
      else if (keyword === 'oneOf') keepOnlyMatch(evaluation, matches)
      else for (const match of matches) evaluation.keep(match)
    }
  }
}

export const oneOf = union('oneOf')
export const anyOf = union('anyOf')
