import { BrokenRule } from '../../load/broken-rule.ts'
import type { Evaluation, Keyword } from '../evaluation.ts'
import { Schema } from '../schema.ts'
import { type Discriminator, discriminatorOf, discriminatorsOf } from './discriminator.ts'
import { unknownTag } from './unknown-tag.ts'

/** The schemas that a parent's discriminator can lead to, without the parent itself. */
export function childrenOf(discriminator: Discriminator): Schema[] {
  const mapped = Array.from(discriminator.mapping.values(), (one) => discriminator.follow(one))
  const all = new Set([...mapped, ...discriminator.hierarchy.map(({ schema }) => schema)])
  return [...all].filter(
    (child): child is Schema => !(child instanceof BrokenRule) && child !== discriminator.owner,
  )
}

/** The child that a value's tag names, or is likely to name. */
export function childFor(discriminator: Discriminator, value: unknown) {
  const tag = discriminator.tagOf(value)
  const named = tag === undefined ? undefined : discriminator.schemaFor(tag)
  if (named) return named
  if (discriminator.fallback !== undefined) return discriminator.follow(discriminator.fallback)
  return tag === undefined ? undefined : discriminator.guess(tag)
}

/** The children that a value names, for the parents among some schemas that have a discriminator. */
export function childrenNamedBy(schemas: Schema[], value: unknown): Schema[] {
  return schemas
    .flatMap(discriminatorsOf)
    .map((discriminator) => childFor(discriminator, value))
    .filter((child): child is Schema => child instanceof Schema)
    .filter((child) => !schemas.some(({ family }) => family.includes(child)))
}

/**
 * The children through which an evaluation has come to their parent. Beside a mapping, a schema that
 * it leaves out is most likely the parent with something added, and no child.
 */
function enteredChildren(evaluation: Evaluation, discriminator: Discriminator): Schema[] {
  const { owner, mapping, hierarchy } = discriminator
  return evaluation
    .callersInPlace()
    .map(({ schema }) => schema)
    .filter((schema) => schema !== owner && schema.keywords['allOf'])
    .filter((schema) =>
      mapping.size > 0
        ? discriminator.mappedTags(schema).length > 0
        : hierarchy.some((named) => named.schema === schema),
    )
}

/**
 * A discriminator on a parent, with no union beside it: the value is also held to the child that its
 * tag names. https://spec.openapis.org/oas/v3.1.1#composition-and-inheritance-polymorphism
 */
export const child: Keyword = (schema) => {
  const discriminator = discriminatorOf(schema)
  if (!discriminator || schema.branches.length > 0) return undefined
  const { mapping, hierarchy } = discriminator
  if (mapping.size === 0 && hierarchy.every((named) => named.schema === schema)) return undefined

  return (evaluation) => {
    if (typeof evaluation.value !== 'object' || evaluation.value === null) return
    // From 3.1 on, the standard says that a discriminator changes no verdict. So without strict mode
    // it takes a mapping to show that the author wants the children checked.
    if (
      evaluation.run.strict === false &&
      mapping.size === 0 &&
      schema.document.dialect !== 'draft'
    )
      return
    const meant = childFor(discriminator, evaluation.value)
    const entered = enteredChildren(evaluation, discriminator)
    if (entered.length > 0) {
      // The document has named a child, so the tag can lead only further down from that.
      const isBelow = (one: Schema) => entered.every((above) => one.family.includes(above))
      if (meant && !(meant instanceof BrokenRule) && isBelow(meant)) evaluation.apply(meant)
      return
    }
    if (meant instanceof BrokenRule) return evaluation.skip(meant)
    if (meant) evaluation.apply(meant)

    const tag = discriminator.tagOf(evaluation.value)
    if (tag === undefined || discriminator.fallback !== undefined) return
    if (discriminator.schemaFor(tag)) return
    const children = childrenOf(discriminator)
    if (discriminator.listedTags.includes(tag)) {
      // The tag is right, and the document does not say whose it is.
      const tried = meant || mapping.size > 0 ? [] : children.map((one) => evaluation.attempt(one))
      for (const attempt of tried) if (attempt.valid) evaluation.keep(attempt)
    } else if (discriminator.listedTags.length === 0) {
      const known = [...mapping.keys(), ...children.flatMap((one) => discriminator.tagsFor(one))]
      // With no mapping, the child may be in a file that nothing refers to.
      evaluation.add({ ...unknownTag(evaluation, discriminator, known), isWarning: !mapping.size })
    }
  }
}
