import { distinctFindings, type Finding, finding, LIMITS } from '@mockproof/core'
import { Document } from '../load/document.ts'
import { memoize } from '../memoize.ts'
import { Declarations } from './declarations.ts'
import { Evaluation, type Fault } from './evaluation.ts'
import { contains, items, unevaluatedItems } from './keywords/arrays.ts'
import { assertions } from './keywords/assertions.ts'
import { allOf, conditional, not } from './keywords/logic.ts'
import {
  dependencies,
  properties,
  propertyNames,
  required,
  unevaluatedProperties,
} from './keywords/objects.ts'
import { dynamicRef, ref } from './keywords/references.ts'
import { anyOf, oneOf } from './keywords/unions.ts'
import { Schema } from './schema.ts'
import { Spot } from './spot.ts'

const KEYWORDS = [
  assertions,
  ref,
  dynamicRef,
  allOf,
  required,
  properties,
  propertyNames,
  dependencies,
  items,
  contains,
  oneOf,
  anyOf,
  not,
  conditional,
  // These two ask what the others have covered, so they come last.
  unevaluatedProperties,
  unevaluatedItems,
]

const stepsOf = memoize((schema: Schema) => KEYWORDS.flatMap((keyword) => keyword(schema) ?? []))

export interface Scrutiny {
  /** Fail properties that no schema declares. */
  strict: boolean
  /** Absent for a value that is in no message, such as a schema's own example. */
  side?: 'request' | 'response'
}

export const HIDDEN = { request: 'readOnly', response: 'writeOnly' } as const

function evaluate(schema: Schema, value: unknown, at: string, side?: Scrutiny['side']): Evaluation {
  return new Evaluation(
    { hidden: side && HIDDEN[side], stepsOf },
    schema,
    new Spot(value, at),
  ).start()
}

export function accepts(schema: Schema, value: unknown, side?: Scrutiny['side']): boolean {
  return evaluate(schema, value, '', side).valid
}

/** One fault for each cause: a value of the wrong type fails its other rules as a matter of course. */
function withoutEchoes(faults: Fault[]): Fault[] {
  const mistyped = new Set(
    faults.flatMap(({ code, spot }) => (code === 'wrong-type' ? spot.at : [])),
  )
  return faults.filter(({ code, spot }) => code !== 'wrong-value' || !mistyped.has(spot.at))
}

function judge(schema: Schema, value: unknown, at: string, { strict, side }: Scrutiny): Finding[] {
  const whole = evaluate(schema, value, at, side)
  if (typeof value !== 'object' && whole.valid && whole.certain) return []
  const evaluations = [...whole.flatten()]
  const declarations = new Declarations(evaluations)
  const watchesDirection = side === 'response' || (side === 'request' && strict)
  const found = strict ? declarations.undeclared() : []
  for (const evaluation of evaluations) for (const fault of evaluation.faults) found.push(fault)
  const misdirected = watchesDirection ? declarations.misdirected(HIDDEN[side]) : []
  if (found.length + misdirected.length === 0) return []
  const faults = withoutEchoes([...found, ...misdirected])

  // Errors go first, so that a cut never hides the only one behind warnings.
  const isWarning = ({ code }: Fault) => Number(code === 'broken-contract')
  const shown = faults
    .toSorted((a, b) => isWarning(a) - isWarning(b))
    .slice(0, LIMITS.findingsPerBody)
  const findings = shown.map((fault) => {
    const { message, hint = declarations.renameHint(fault, strict) } = fault.explain()
    return finding(fault.code, fault.spot.at, message, { hint, rule: fault.rule.address })
  })
  if (faults.length > shown.length) {
    const message = `${faults.length - shown.length} more faults are not listed`
    findings.push(finding('limit-exceeded', at, message))
  }
  return distinctFindings(findings)
}

/** Checks a JSON value. `at` names it in the findings. */
export function validate(
  schema: Schema,
  value: unknown,
  at: string,
  scrutiny: Scrutiny,
): Finding[] {
  try {
    return judge(schema, value, at, scrutiny)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    const message = 'not checked, because its schemas lead through too many references'
    return [finding('limit-exceeded', at, message, { rule: schema.place.address })]
  }
}

/** A JSON Schema that stands alone, outside any document. */
export function standaloneSchema(value: unknown, label: string): Schema {
  const document = new Document(value, { url: 'schema:/', label })
  return Schema.at(document.root, document)
}
