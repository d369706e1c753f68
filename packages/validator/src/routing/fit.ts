import { compileUrlPattern, splitUrl, toUrlTarget } from '@mockproof/core'
import type { Operation } from '../model/operation.ts'
import type { Router } from './router.ts'

const SAMPLE_VALUES = ['1', 'sample', '3f2b8a1e-5c4d-4e6f-9a7b-0c1d2e3f4a5b']
const MOST_WORDS = 8

/**
 * The operations that a wildcard or a RegExp could be meant for. A pattern cannot be routed, so
 * each route is written out with sample values and tried against it.
 */
export function fittingOperations(
  router: Router,
  origins: string[],
  method: string,
  pattern: string | RegExp,
): Operation[] {
  const isText = typeof pattern === 'string'
  const matches = compileUrlPattern(isText ? splitUrl(pattern).path : pattern)
  const routes = router.routes.filter(({ operation }) => operation.method === method)
  // A word of the pattern that no route spells out, as 42 in /users/42$, is a parameter's value.
  const literals = new Set(routes.flatMap(({ segments }) => segments.map(({ shape }) => shape)))
  const words = (isText ? pattern : pattern.source.replaceAll(/\\\w|\[.*?\]|\{.*?\}/g, ' ')).match(
    /[\w-]+/g,
  )
  const ownValues = (words ?? []).filter((word) => !literals.has(word)).slice(-MOST_WORDS)

  const fitting = new Set<Operation>()
  for (const { segments } of routes) {
    const template = segments.map(({ shape }) => `/${shape}`).join('')
    for (const path of new Set(
      [...SAMPLE_VALUES, ...ownValues].map((value) => template.replaceAll('{}', value)),
    )) {
      const isTaken = [...(isText ? [] : origins), ''].some((origin) =>
        matches(toUrlTarget(origin + path)),
      )
      for (const { operation } of isTaken ? router.find(method, path) : []) fitting.add(operation)
    }
  }
  return [...fitting]
}
