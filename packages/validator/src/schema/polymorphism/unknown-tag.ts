import type { JsonObject } from '@mockproof/core'
import type { Evaluation, Fault } from '../evaluation.ts'
import { explainValues } from '../expectations.ts'
import type { Discriminator } from './discriminator.ts'

const ADD_MAPPING = 'If the server sends this value, the discriminator needs a "mapping" for it.'

/** The fault of an object whose tag is none of the `known` ones. */
export function unknownTag(
  { instance, value }: Evaluation,
  { owner, property, mapping }: Discriminator,
  known: string[],
): Fault {
  const written = (value as JsonObject)[property]
  return {
    code: 'wrong-value',
    instance: instance.child(property, written),
    rule: owner.node,
    explain() {
      const explanation = explainValues(known, written)
      const isUnmapped = mapping.size === 0 && owner.branches.length === 0
      return isUnmapped ? { ...explanation, hint: explanation.hint ?? ADD_MAPPING } : explanation
    },
  }
}
