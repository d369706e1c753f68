import { isObject } from '@mockproof/core'
import { BrokenRule } from '../../load/broken-rule.ts'
import type { Evaluation } from '../evaluation.ts'
import { explainValues } from '../expectations.ts'
import { reach, Schema } from '../schema.ts'
import { requireProperty } from './objects.ts'

/** Narrows a union to the branches that a value's tag names. Gives none once it has reported why. */
export type Selector = (evaluation: Evaluation) => Schema[]

/** A branch, what it refers to, and the branches of unions nested in it. */
function membersOf(branch: Schema): Schema[] {
  return reach([branch], ({ target, branches }) =>
    target instanceof Schema ? [target, ...branches] : branches,
  )
}

const isName = (target: string) => !/[#/]|\.(?:json|ya?ml)$/.test(target)

function baseName(reference: string): string {
  return reference.replace(/.*\//, '').replace(/\.(?:json|ya?ml)$/, '')
}

/** The name of the component, or the file, that a schema refers to. */
function nameOf({ keywords: { $ref } }: Schema): string[] {
  return typeof $ref === 'string' ? [baseName($ref)] : []
}

/** The values that all of a schema's own rules for the tag allow. */
function tagsOf({ family }: Schema, property: string): string[] {
  const [first = [], ...others] = family
    .flatMap(({ properties }) => properties.get(property)?.family ?? [])
    .flatMap(({ values }) => (values ? [values.map(String)] : []))
  return first.filter((tag) => others.every((values) => values.includes(tag)))
}

export function discriminatorProperty({ keywords, node }: Schema): string | undefined {
  if (!keywords['discriminator']) return undefined
  const discriminator = node.get('discriminator')
  return discriminator.text ?? discriminator.get('propertyName').text
}

/** What a discriminator's mapping leads to, by tag. */
export function subtypesOf(schema: Schema): Map<string, Schema> {
  const mapping = schema.keywords['discriminator']
    ? schema.node.follow('/discriminator/mapping').members()
    : []
  return new Map(
    mapping.flatMap(({ key, text = '' }) => {
      const found = schema.lookUp(isName(text) ? `#/components/schemas/${text}` : text)
      return found instanceof BrokenRule ? [] : [[key, found] as const]
    }),
  )
}

/** The values of the tag that select a branch: the mapped ones, else its own, else its name. */
export function tagsOfBranch(schema: Schema, branch: Schema, property: string): string[] {
  const names = membersOf(branch).flatMap(nameOf)
  const own = membersOf(branch).flatMap((member) => tagsOf(member, property))
  const mapped = schema.node
    .follow('/discriminator/mapping')
    .members()
    .filter(({ text = '' }) => names.includes(baseName(text)))
    .map(({ key }) => key)
  return [mapped, own, names.slice(0, 1)].find(({ length }) => length > 0) ?? []
}

/**
 * The selector for a union, if it has a discriminator. The tag is the value of its `propertyName`.
 * https://spec.openapis.org/oas/v3.1.1#discriminator-object
 */
export function readDiscriminator(schema: Schema, branches: Schema[]): Selector | undefined {
  const property = discriminatorProperty(schema)
  if (property === undefined) return undefined
  const discriminator = schema.node.get('discriminator')
  const options = branches.map((branch) => ({
    branch,
    names: membersOf(branch).flatMap(nameOf),
    tags: membersOf(branch).flatMap((variant) => tagsOf(variant, property)),
  }))
  const named = (name: string) => options.filter(({ names }) => names.includes(name))
  const mapping = new Map(
    discriminator
      .get('mapping')
      .members()
      .map(({ key, text }) => [key, text]),
  )
  const fallback = discriminator.get('defaultMapping').text

  // A branch that nothing names can only be found by trying it.
  const anonymous = options.filter(({ names, tags }) => names.length + tags.length === 0)
  const mapped = new Set(Array.from(mapping.values(), (target) => target?.replace(/.*\//, '')))
  const known = options.flatMap(({ names, tags }) =>
    tags.length > 0 ? tags : names.filter((name) => !mapped.has(name)),
  )

  function follow(target: string, evaluation: Evaluation): Schema[] {
    const [option] = isName(target) ? named(target) : []
    const found =
      option?.branch ?? schema.lookUp(isName(target) ? `#/components/schemas/${target}` : target)
    if (!(found instanceof BrokenRule)) return [found]
    evaluation.skip(found)
    return []
  }

  return (evaluation) => {
    const { value, instance } = evaluation
    if (!isObject(value)) return branches
    if (!Object.hasOwn(value, property)) {
      if (fallback !== undefined) return follow(fallback, evaluation)
      requireProperty(evaluation, property)
      // The direction may waive the tag, and then the branches have to be tried.
      return evaluation.valid ? branches : []
    }
    const written = value[property]
    const tag = typeof written === 'object' ? JSON.stringify(written) : String(written as string)
    const target = mapping.get(tag)
    if (target !== undefined) return follow(target, evaluation)
    const chosen = [named(tag), options.filter(({ tags }) => tags.includes(tag)), anonymous].find(
      ({ length }) => length > 0,
    )
    if (chosen) return chosen.map(({ branch }) => branch)
    if (fallback !== undefined) return follow(fallback, evaluation)
    const explain = () => explainValues([...mapping.keys(), ...known], written)
    evaluation.fail('wrong-value', explain, { instance: instance.child(property, written) })
    return []
  }
}
