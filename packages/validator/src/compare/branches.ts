import { canonicalJson } from '@mockproof/core'
import type { Direction } from '../schema/schema.ts'
import { isKindOf, type Variant } from '../schema/variant.ts'
import { variantsOf } from '../schema/variants.ts'
import { CONSTRAINTS } from './constraints.ts'

/** How many branches of a union a value is tried against, nearest first. */
const MOST_TRIED = 6

interface Profile {
  members: Map<string, boolean>
  tags: Map<string, Set<string>>
}

/** Pairs the branches of two versions of a union. Their order and their names may have changed. */
export class Branches {
  readonly #writers: Variant[]
  readonly #readers: Variant[]
  readonly #hidden: Direction
  readonly #profiles = new Map<Variant, Profile>()
  /** For each reader's branch, the writer's that is most like it. */
  readonly #counterparts: Map<Variant, Variant | undefined>

  constructor(writers: Variant[], readers: Variant[], hidden: Direction) {
    this.#writers = writers
    this.#readers = readers
    this.#hidden = hidden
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

  /** A branch that only the reader's `oneOf` has, and that the writer's values match as well. */
  rivalOf(writer: Variant): Variant | undefined {
    const [own] = this.readersOf(writer)
    if (!own?.choices.isExclusive) return undefined
    const alike = (all: Variant[], one: Variant) =>
      all.filter((other) => this.#outline(other) === this.#outline(one)).length
    return this.#readers.find((reader) => {
      if (alike(this.#readers, reader) <= alike(this.#writers, reader)) return false
      const counterpart = this.#counterparts.get(reader)
      const isNew = !counterpart || this.readersOf(counterpart)[0] !== reader
      return reader !== own && isNew && reader.choices.isExclusive && this.#overlaps(writer, reader)
    })
  }

  #outline(variant: Variant): string {
    return [variant.kind, ...[...this.#profile(variant).members.keys()].toSorted()].join()
  }

  #overlaps(writer: Variant, reader: Variant): boolean {
    if (!isKindOf(writer.kind, reader.kind) && !isKindOf(reader.kind, writer.kind)) return false
    if (writer.kind === 'array' || writer.values || reader.values) return false
    if (writer.kind !== 'object') {
      const isWithin = (a: Variant, b: Variant) => CONSTRAINTS.every((rule) => rule.isKept(a, b))
      return isWithin(writer, reader) || isWithin(reader, writer)
    }
    const [own, theirs] = [this.#profile(writer).members, this.#profile(reader).members]
    const isClosed = reader.others.some(({ place }) => place.value === false)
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
        ([name, isRequired]) => !isRequired || (theirs.has(name) ? agree(name) : !isClosed),
      )
    )
  }

  #mayFit(writer: Variant, reader: Variant): boolean {
    if (!isKindOf(writer.kind, reader.kind)) return false
    const isUnion = [this.#writers, this.#readers].some(
      (all) => all.filter(({ kind }) => kind === 'object').length > 1,
    )
    return !isUnion || !this.#tagsDiffer(writer, reader)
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
      const limits = CONSTRAINTS.filter((rule) => rule.show(variant) === rule.show(other)).length
      const isNamesake =
        variant.choices.name !== undefined && variant.choices.name === other.choices.name
      const overlap = (shared.length + alike) / (members.size + theirs.size || 1)
      return overlap + Number(isNamesake) / 2 + limits / 1000 + Number(variant.kind === other.kind)
    }
    const ranked = others.map((other) => ({ other, rank: likeness(other) }))
    return ranked.toSorted((a, b) => b.rank - a.rank).map(({ other }) => other)
  }

  #profile(variant: Variant): Profile {
    let profile = this.#profiles.get(variant)
    if (!profile) {
      const members =
        variant.kind === 'object' ? variant.members(this.#hidden) : new Map<string, boolean>()
      const tags = [...members.keys()].flatMap((name) => {
        const values = variant.tagsOf(name)
        return values ? [[name, new Set(values.map(canonicalJson))] as const] : []
      })
      this.#profiles.set(variant, (profile = { members, tags: new Map(tags) }))
    }
    return profile
  }
}
