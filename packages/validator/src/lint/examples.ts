import { describeFinding, type Finding, finding, isJsonType, tryParseJson } from '@mockproof/core'
import { checkValue } from '../http/body.ts'
import type { Document } from '../load/document.ts'
import type { Place } from '../load/place.ts'
import { scan } from '../load/scan.ts'
import { type Example, examplesOf } from '../model/examples.ts'
import type { FormatLevels } from '../schema/formats.ts'
import { Schema } from '../schema/schema.ts'
import type { Scrutiny } from '../schema/validate.ts'

function sideOf({ pointer }: Place): Scrutiny['side'] {
  if (/\/responses\//.test(pointer)) return 'response'
  return /\/requestBod(?:y|ies)\//.test(pointer) ? 'request' : undefined
}

function checkExample(schema: Schema, { place, type }: Example, scrutiny: Scrutiny): Finding[] {
  const { value } = place
  // Text stands for the wire form of a type such as XML, which the schema does not describe.
  if (!place.exists || (typeof value === 'string' && type && !isJsonType(type))) return []
  const faultsOf = (reading: unknown) =>
    checkValue(schema, reading, '', scrutiny).filter(({ severity }) => severity === 'error')
  const faults = faultsOf(value)
  const parsed = faults.length > 0 && type && typeof value === 'string' && tryParseJson(value)
  return (parsed ? faultsOf(parsed.value) : faults).map((fault) =>
    finding('invalid-example', place.address, describeFinding(fault)),
  )
}

function checkOwner(document: Document, owner: Place, formats?: FormatLevels): Finding[] {
  const scrutiny = { strict: false, formats }
  if (owner.get('schema').exists) {
    const schema = Schema.at(owner.get('schema'), document)
    return examplesOf(document, owner).flatMap((example) =>
      checkExample(schema, example, { ...scrutiny, side: sideOf(owner) }),
    )
  }
  const examples = [owner.get('example'), ...owner.get('examples').items()]
  return examples.flatMap((place) => checkExample(Schema.at(owner, document), { place }, scrutiny))
}

/** Checks each of a document's own examples against its schema. */
export function checkExamples(document: Document, formats?: FormatLevels): Finding[] {
  const owners: Place[] = []
  for (const root of document.roots) {
    scan(
      root,
      (object) => 'example' in object || 'examples' in object,
      ({ place, context, optional }) => {
        if (context === 'keywords' && !optional && place.key !== 'components') owners.push(place)
      },
    )
  }
  return owners.flatMap((owner) => checkOwner(document, owner, formats))
}
