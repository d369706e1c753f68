import { lineKey, locationsOf, type Result, subjectOf } from '@mockproof/core'
import { SourceSearch } from '../checker/source-search.ts'

interface Answer {
  result: Result
  /** The same for equal responses. */
  content: string | undefined
  wrongProperty: string | undefined
}

/** The lines that give different bodies for different operations, and so hold none of them. */
function genericLines(answers: Answer[]): Set<string> {
  const first = new Map<string, Answer>()
  const [ofOperations, ofBodies] = [new Set<string>(), new Set<string>()]
  for (const answer of answers.filter(({ result }) => result.via)) {
    for (const line of locationsOf(answer.result).map(lineKey)) {
      const known = first.get(line)
      if (!known) first.set(line, answer)
      else {
        if (subjectOf(known.result) !== subjectOf(answer.result)) ofOperations.add(line)
        if (known.content !== answer.content) ofBodies.add(line)
      }
    }
  }
  return new Set([...ofOperations].filter((line) => ofBodies.has(line)))
}

/**
 * The results, each with the line to fix as its `location`. That is the innermost of its lines,
 * unless that one is a wrapper such as `fulfillJson(route, body)`: then it is the wrapper's caller.
 * Where all are wrappers, they send data that is stored elsewhere, so the wrong value is looked for.
 */
export function withLinesToFix(answers: Answer[], root: string): Result[] {
  const sources = new SourceSearch(root)
  const generic = genericLines(answers)
  return answers.map(({ result, wrongProperty }) => {
    if (!result.via) return result
    const places = locationsOf(result)
    const index = places.findIndex((place) => !generic.has(lineKey(place)))
    // A run of few tests may show a wrapper only one body. Its file then lacks the wrong property.
    if (
      wrongProperty &&
      (index < 0 || !places.some(({ file }) => sources.has(file, wrongProperty)))
    ) {
      const written =
        (result.test && sources.inTest(result.test, wrongProperty)) ??
        sources.inFixtures(places[0]!, wrongProperty)
      if (written) return { ...result, location: { ...written, searched: true }, via: places }
    }
    if (index <= 0) return result
    return { ...result, location: places[index], via: places.toSpliced(index, 1) }
  })
}
