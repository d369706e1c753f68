import { isObject } from '@mockproof/core'
import { meantBranches } from '../any-object.ts'
import { Evaluation, type Keyword } from '../evaluation.ts'
import { createSelector } from '../polymorphism/select-branch.ts'
import { Schema } from '../schema.ts'
import { failUnion } from './closest-branch.ts'

function describeBranch({ schema: { target, keywords, node } }: Evaluation): string {
  const title = target instanceof Schema ? target.node.key : keywords['title']
  return typeof title === 'string' && title ? title : `branch ${Number(node.key) + 1}`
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

function keepMatches(evaluation: Evaluation, matches: Evaluation[]): void {
  // Each match may declare properties of an object. A single value needs only one sure match.
  const sure =
    typeof evaluation.value === 'object' ? undefined : matches.find(({ certain }) => certain)
  for (const match of sure ? [sure] : matches) evaluation.keep(match)
}

/** Reports why no branch matches, and lets the value pass. */
function warnOfUnion(evaluation: Evaluation, branches: Evaluation[]): void {
  const trial = new Evaluation(evaluation.run, evaluation.schema, evaluation.instance)
  failUnion(trial, branches)
  evaluation.undecided = true
  for (const { faults } of trial.flatten()) for (const fault of faults) evaluation.warn(fault)
}

function union(keyword: 'oneOf' | 'anyOf'): Keyword {
  return (schema) => {
    const written = schema.list(keyword)
    if (written.length === 0) return undefined
    const branches = keyword === 'oneOf' ? meantBranches(written) : written
    const select = createSelector(schema, branches)
    return (evaluation) => {
      const selected = select(evaluation)
      const tried = (selected ?? branches).map((branch) => evaluation.attempt(branch))
      const matches = tried.filter(({ valid }) => valid)
      // By the letter a server may send any object here, so a response that does is not failed.
      const mayBeAnyObject =
        branches !== written && evaluation.run.side === 'response' && isObject(evaluation.value)
      if (tried.length === 0) evaluation.undecided = true
      else if (matches.length === 0 && mayBeAnyObject) warnOfUnion(evaluation, tried)
      else if (matches.length === 0) failUnion(evaluation, tried)
      else if (keyword === 'oneOf' && !selected) keepOnlyMatch(evaluation, matches)
      else keepMatches(evaluation, matches)
    }
  }
}

export const oneOf = union('oneOf')
export const anyOf = union('anyOf')
