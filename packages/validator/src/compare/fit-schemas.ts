import { count, showList } from '@mockproof/core'
import { BrokenRule } from '../load/broken-rule.ts'
import type { Schema } from '../schema/schema.ts'
import { accepts, HIDDEN } from '../schema/validate.ts'
import { isKindOf, Variant } from '../schema/variant.ts'
import { MOST_VARIANTS, variantsOf } from '../schema/variants.ts'
import { Branches, splitByTag } from './branches.ts'
import { changed } from './difference.ts'
import { type Fit, type FitContext, inOrder, writersOnly } from './fit.ts'
import { fitDefaults } from './fit-defaults.ts'
import { fitMovedTags } from './fit-tags.ts'
import { fitVariants } from './fit-variants.ts'
import { BRANCHES, TYPE, VALUES } from './origin.ts'

const kindsOf = (variants: Variant[]) => [...new Set(variants.map(({ kind }) => kind))]
const showKinds = (kinds: string[]) => kinds.join(' or ') || 'nothing'

function describeBranch({ choices, kind, schemas }: Variant): string {
  const [tag] = [...choices.tags.values()].flat()
  const names = schemas.flatMap(({ properties }) => [...properties.keys()])
  const label = tag ?? choices.name
  if (label !== undefined) return `the branch ${JSON.stringify(label)}`
  return names.length > 0
    ? `the branch with ${showList([...new Set(names)], 4)}`
    : `a branch of type ${kind}`
}

function obstacleIn(variants: Variant[]): string | undefined {
  if (variants.length >= MOST_VARIANTS) return `its unions make over ${MOST_VARIANTS} cases`
  const targets = variants.flatMap(({ schemas }) => schemas.map(({ target }) => target))
  return targets.find((target) => target instanceof BrokenRule)?.message
}

/** A file is `type: file` in Swagger and a binary string in 3.0. From 3.1 on it needs no type. */
function withFilesAsStrings(variant: Variant): Variant {
  const { kind, schemas, choices } = variant
  const isFile = ({ keywords }: Schema) =>
    keywords['type'] === 'file' || keywords['format'] === 'binary' || 'contentMediaType' in keywords
  return kind === 'any' && schemas.some(isFile) ? new Variant('string', schemas, choices) : variant
}

/** On the wire a number is text too, and a list may have one item. */
function fitsAsText({ kind }: Variant, readers: Variant[]): boolean {
  const isFree = (reader: Variant) =>
    reader.kind === 'string' &&
    !reader.values &&
    reader.most('maxLength') === Infinity &&
    reader.least('minLength') <= 1 &&
    reader.asserted('pattern').length + reader.asserted('format').length === 0
  return (
    kind === 'null' || (['boolean', 'integer', 'number'].includes(kind) && readers.some(isFree))
  )
}

/** Fills in how the values of one set of schemas fare under another. */
export function fitSchemas(
  fit: Fit,
  writer: Schema[],
  reader: Schema[],
  context: FitContext,
): void {
  const readers = variantsOf(reader).map(withFilesAsStrings)
  const writers = variantsOf(writer).flatMap((variant) =>
    splitByTag(withFilesAsStrings(variant), readers),
  )
  const obstacle = obstacleIn(writers) ?? obstacleIn(readers)
  if (obstacle)
    return fit.add('warning', 'not-compared', `not compared, because ${obstacle}`, {
      keywords: ['$ref'],
    })

  const branches = new Branches(writers, readers, HIDDEN[context.side])
  const isTaken = (value: unknown) => reader.every((schema) => accepts(schema, value, context.side))
  // A listed value that the writer's other rules forbid is never sent.
  const isSent = (value: unknown) => writer.every((schema) => accepts(schema, value, context.side))
  const refused: unknown[] = []
  for (const variant of writers) {
    const { kind, values } = variant
    if (context.isText && fitsAsText(variant, readers)) continue
    if (!readers.some((other) => isKindOf(kind, other.kind))) {
      const isSpelt = (value: unknown) =>
        isTaken(value) || (context.isText && isTaken(String(value))) || !isSent(value)
      if (kind !== 'null' && values?.every(isSpelt)) continue
      const kinds = inOrder(context, writers, readers).map(kindsOf)
      fit.add('breaking', 'type-changed', changed('the type', kinds, showKinds), TYPE)
    } else if (values) {
      refused.push(...values.filter((value) => !isTaken(value) && isSent(value)))
    } else {
      const options = branches
        .readersOf(variant)
        .map((other) => fitVariants(variant, other, context))
      if (options.length > 0) fit.link(options)
      else
        fit.add(
          'breaking',
          'branch-changed',
          writersOnly(context, variant.choices.name, `${describeBranch(variant)} was`),
          BRANCHES,
        )
      const overlapping =
        context.side === 'request' && context.writerIsOld && branches.overlappingBranch(variant)
      if (overlapping) {
        const message = `values of another branch now match ${describeBranch(overlapping)} too, which "oneOf" forbids`
        fit.add('breaking', 'branch-changed', message, BRANCHES)
      }
    }
  }
  fitMovedTags(fit, writers, readers, context)
  fitDefaults(fit, writers, readers, context)
  if (refused.length === 0) return
  const shown = [...new Set(refused.map((value) => JSON.stringify(value)))]
  const subject =
    shown.length === 1 ? `the value ${shown[0]} was` : `${count(shown.length, 'value')} were`
  const list = shown.length === 1 ? '' : `: ${showList(shown)}`
  fit.add(
    'breaking',
    'values-changed',
    writersOnly(context, [...new Set(refused)], subject, list),
    VALUES,
  )
}
