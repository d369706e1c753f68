import { asText, canonicalJson, getOrCreate } from '@mockproof/core'
import type { Direction } from '../schema/schema.ts'
import { standaloneSchema } from '../schema/validate.ts'
import { isKindOf, Variant } from '../schema/variant.ts'
import { variantsOf } from '../schema/variants.ts'
import { CONSTRAINTS, showLimit } from './constraints.ts'

/** How many branches of a union a value is tried against, nearest first. */
const MOST_TRIED = 6

interface Profile {
  members: Map<string, boolean>
  tags: Map<string, Set<string>>
}

const isClosed = ({ others }: Variant) => others.some(({ node }) => node.value === false)

/** An object whose tag has several values is as good as one for each, if the reader parts them so. */
export function splitByTag(writer: Variant, readers: Variant[]): Variant[] {
  const objects = readers.filter(({ kind }) => kind === 'object')
  if (writer.kind !== 'object' || objects.length < 2) return [writer]
  const parts = (name: string, values: unknown[]) => {
    const taken = objects.map((reader) => reader.tagsOf(name))
    return (
      taken.every((own) => own !== undefined) &&
      !taken.some((own) => values.every((value) => own.includes(value)))
    )
  }
  for (const name of writer.members(undefined).keys()) {
    const values = writer.choices.tags.has(name) ? [] : (writer.tagsOf(name) ?? [])
    if (values.length < 2 || !parts(name, values)) continue
    const pinned = (value: unknown) =>
      standaloneSchema({ properties: { [name]: { const: value } } }, '')
    const choicesOf = (value: unknown) => ({ ...writer.choices, name: asText(value) })
    return values.map(
      (one) => new Variant('object', [...writer.schemas, pinned(one)], choicesOf(one)),
    )
  }
  return [writer]
}

/** Pairs the branches of two versions of a union. Their order and their names may have changed. */
export class Branches {
  readonly #writers: Variant[]
  readonly #readers: Variant[]
  readonly #hidden: Direction
  readonly #isUnion: boolean
  readonly #profiles = new Map<Variant, Profile>()
  /** For each reader's branch, the writer's that is most like it. */
  readonly #counterparts: Map<Variant, Variant | undefined>

  constructor(writers: Variant[], readers: Variant[], hidden: Direction) {
    this.#writers = writers
    this.#readers = readers
    this.#hidden = hidden
    this.#isUnion = [writers, readers].some(
      (all) => all.filter(({ kind }) => kind === 'object').length > 1,
    )
    this.#counterparts = new Map(
      readers.map((reader) => {
        const fitting = writers.filter((writer) => this.#mayFit(writer, reader))
        return [reader, this.#nearest(reader, fitting)[0]]
      }),
    )
  }

  /** The branches that could take a writer's. An open object takes anything, and does not count. */
  readersOf(writer: Variant): Variant[] {
    const names = [...this.#profile(writer).members.keys()]
    const fitting = this.#readers.filter((reader) => {
      if (!this.#mayFit(writer, reader)) return false
      if (writer.kind !== 'object' || this.#counterparts.get(reader) === writer) return true
      const { members } = this.#profile(reader)
      return members.size === 0 || names.every((name) => members.has(name))
    })
    return this.#nearest(writer, fitting).slice(0, MOST_TRIED)
  }

  /** Another branch of the reader's `oneOf` that the writer's values match, as they did not before. */
  overlappingBranch(writer: Variant): Variant | undefined {
    const [own] = this.readersOf(writer)
    if (!own?.choices.isExclusive) return undefined
    const others = this.#writers.filter((other) => other !== writer)
    return this.#readers.find((reader) => {
      if (reader === own || !reader.choices.isExclusive) return false
      if (writer.choices.isExclusive) {
        const isOld = (other: Variant) =>
          this.#overlaps(writer, other) &&
          this.#needs(other).every((name) => this.#needs(reader).includes(name))
        return this.#overlaps(writer, reader) && !others.some(isOld)
      }
      // Under `anyOf`, one value could have the properties of two branches.
      const former = others.find((other) => other === this.#counterparts.get(reader))
      const both =
        former?.kind === 'object' &&
        writer.kind === 'object' &&
        !this.#tagsDiffer(writer, former) &&
        !isClosed(writer) &&
        !isClosed(former)
      return both || this.#overlaps(writer, reader)
    })
  }

  #needs(variant: Variant): string[] {
    return [...this.#profile(variant).members].flatMap(([name, isRequired]) =>
      isRequired ? name : [],
    )
  }

  #overlaps(writer: Variant, reader: Variant): boolean {
    if (!isKindOf(writer.kind, reader.kind) && !isKindOf(reader.kind, writer.kind)) return false
    if (writer.kind === 'array' || writer.values || reader.values) return false
    if (writer.kind !== 'object') {
      const isWithin = (a: Variant, b: Variant) => CONSTRAINTS.every((rule) => rule.isKept(a, b))
      return isWithin(writer, reader) || isWithin(reader, writer)
    }
    const [own, theirs] = [this.#profile(writer).members, this.#profile(reader).members]
    const kinds = (variant: Variant, name: string) =>
      variantsOf(variant.member(name)).map(({ kind }) => kind)
    const agree = (name: string) =>
      kinds(writer, name).some((a) =>
        kinds(reader, name).some((b) => isKindOf(a, b) || isKindOf(b, a)),
      )
    return (
      !this.#tagsDiffer(writer, reader) &&
      [...theirs].every(([name, isRequired]) => !isRequired || (own.has(name) && agree(name))) &&
      [...own].every(
        ([name, isRequired]) => !isRequired || (theirs.has(name) ? agree(name) : !isClosed(reader)),
      )
    )
  }

  #mayFit(writer: Variant, reader: Variant): boolean {
    if (!isKindOf(writer.kind, reader.kind)) return false
    return !this.#isUnion || !this.#tagsDiffer(writer, reader)
  }

  #tagsDiffer(a: Variant, b: Variant): boolean {
    const others = this.#profile(b).tags
    return [...this.#profile(a).tags].some(([name, values]) => {
      const theirs = others.get(name)
      return theirs && ![...values].some((value) => theirs.has(value))
    })
  }

  #nearest(variant: Variant, others: Variant[]): Variant[] {
    if (others.length < 2) return others
    const { members } = this.#profile(variant)
    const likeness = (other: Variant) => {
      const theirs = this.#profile(other).members
      const shared = [...members].filter(([name]) => theirs.has(name))
      const alike = shared.filter(([name, isRequired]) => theirs.get(name) === isRequired).length
      const limits = CONSTRAINTS.filter(
        (rule) => showLimit(rule.read(variant)) === showLimit(rule.read(other)),
      ).length
      const hasSameName =
        variant.choices.name !== undefined && variant.choices.name === other.choices.name
      const size = members.size + theirs.size
      const overlap = size === 0 ? 1 : (shared.length + alike) / size
      const details = limits + Number(variant.choices.isExclusive === other.choices.isExclusive)
      return (
        overlap + Number(hasSameName) / 2 + details / 1000 + Number(variant.kind === other.kind)
      )
    }
    const ranked = others.map((other) => ({ other, rank: likeness(other) }))
    return ranked.toSorted((a, b) => b.rank - a.rank).map(({ other }) => other)
  }

  #profile(variant: Variant): Profile {
    return getOrCreate(this.#profiles, variant, () => {
      const members =
        variant.kind === 'object' ? variant.members(this.#hidden) : new Map<string, boolean>()
      const tags = [...members.keys()].flatMap((name) => {
        const values = variant.tagsOf(name)
        return values ? [[name, new Set(values.map(canonicalJson))] as const] : []
      })
      return { members, tags: new Map(tags) }
    })
  }
}
