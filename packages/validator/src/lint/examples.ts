import { describeFinding, type Finding, finding, isJsonType, tryParseJson } from '@mockproof/core'
import { checkValue } from '../http/body.ts'
import type { Document } from '../load/document.ts'
import { BrokenRule, type Place } from '../load/place.ts'
import { scan } from '../load/scan.ts'
import { attempt } from '../model/paths.ts'
import { Schema } from '../schema/schema.ts'
import type { Scrutiny } from '../schema/validate.ts'

interface Example {
  place: Place
  /** The media type that it is written in, if it is a body. */
  type?: string
}

/** The examples of a media type, a parameter, a header or a Swagger response. */
function examplesOf(document: Document, owner: Place): Example[] {
  const type = owner.parent?.key === 'content' ? owner.key : undefined
  const named = owner
    .get('examples')
    .members()
    .map((entry): Example => {
      if (document.root.get('swagger').exists) return { place: entry, type: entry.key }
      const example = attempt(() => document.deref(entry))
      const holder = example instanceof BrokenRule ? entry : example
      return { place: holder.get(holder.get('dataValue').exists ? 'dataValue' : 'value'), type }
    })
  return [{ place: owner.get('example'), type }, ...named]
}

function sideOf({ pointer }: Place): Scrutiny['side'] {
  if (/\/responses\//.test(pointer)) return 'response'
  return /\/requestBod(?:y|ies)\//.test(pointer) ? 'request' : undefined
}

function checkExample(schema: Schema, { place, type }: Example, side: Scrutiny['side']): Finding[] {
  const { value } = place
  // Text stands for the wire form of a type such as XML, which the schema does not describe.
  if (!place.exists || (typeof value === 'string' && type && !isJsonType(type))) return []
  const faultsOf = (reading: unknown) =>
    checkValue(schema, reading, '', { strict: false, side }).filter(
      ({ severity }) => severity === 'error',
    )
  const faults = faultsOf(value)
  const parsed = faults.length > 0 && type && typeof value === 'string' && tryParseJson(value)
  return (parsed ? faultsOf(parsed.value) : faults).map((fault) =>
    finding('invalid-example', place.address, describeFinding(fault)),
  )
}

function checkOwner(document: Document, owner: Place): Finding[] {
  if (owner.get('schema').exists) {
    const schema = Schema.at(owner.get('schema'), document)
    return examplesOf(document, owner).flatMap((example) =>
      checkExample(schema, example, sideOf(owner)),
    )
  }
  const examples = [owner.get('example'), ...owner.get('examples').items()]
  return examples.flatMap((place) => checkExample(Schema.at(owner, document), { place }, undefined))
}

/** Checks each of a document's own examples against its schema. */
export function checkExamples(document: Document): Finding[] {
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
  return owners.flatMap((owner) => checkOwner(document, owner))
}
