import { essenceOf } from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'
import type { Schema } from '../schema/schema.ts'
import { Shape } from '../schema/shape.ts'

export const isXmlType = (type: string) => /[/+]xml$/.test(essenceOf(type))

export const localName = (name: string) => name.replace(/^.*:/, '')

/**
 * How a value stands in XML, by its schemas' `xml` objects.
 * https://spec.openapis.org/oas/v3.2.0#xml-object
 */
export class Layout {
  readonly schemas: Schema[]
  readonly shape: Shape
  /** The name to fall back on: its property's, or for a list's item, the list's. */
  readonly #key: string
  readonly #objects: DocumentNode[]

  constructor(schemas: Schema[], key: string) {
    this.schemas = schemas
    this.shape = new Shape(schemas)
    this.#key = key
    // Authors write `xml` beside a `$ref` in 3.0 too, so it is read from the node.
    this.#objects = schemas
      .flatMap(({ family }) => family)
      .map(({ node }) => node.get('xml'))
      .filter(({ exists }) => exists)
  }

  #field(name: string): unknown {
    return this.#objects.map((xml) => xml.get(name).value).find((value) => value !== undefined)
  }

  #text(name: string): string | undefined {
    const value = this.#field(name)
    return typeof value === 'string' && value !== '' ? value : undefined
  }

  /** The name that the document gives, without its prefix. */
  get statedName(): string | undefined {
    const name = this.#text('name')
    return name && localName(name)
  }

  /** The name that the schema in this place gives. One from a `$ref` is meant for a root or an item. */
  get ownName(): string | undefined {
    const name = this.schemas.map(({ node }) => node.follow('/xml/name').text).find(Boolean)
    return name && localName(name)
  }

  /** The names that it may have, the usual one first. Generators differ on whether a `$ref` renames. */
  get names(): string[] {
    const { ownName, statedName } = this
    return ownName ? [ownName] : [localName(this.#key), ...(statedName ? [statedName] : [])]
  }

  get prefix(): string | undefined {
    return this.#text('prefix')
  }

  get namespace(): string | undefined {
    return this.#text('namespace')
  }

  get isList(): boolean {
    return this.shape.types.has('array')
  }

  /** `none` has no node of its own: it is a list's items, or an object's members, in their parent. */
  get kind(): 'element' | 'attribute' | 'text' | 'none' {
    const type = this.#field('nodeType')
    if (type === 'attribute' || this.#field('attribute') === true) return 'attribute'
    const isText = ['x-text', 'x-ms-text'].some((name) => this.#field(name) === true)
    if (type === 'text' || type === 'cdata' || isText) return 'text'
    if (type === 'element' || type === 'none') return type
    return this.isList && this.#field('wrapped') !== true ? 'none' : 'element'
  }

  member(key: string): Layout {
    return new Layout(this.shape.memberSchemas(key), key)
  }

  item(index: number): Layout {
    return new Layout(this.shape.memberSchemas(index), this.names[0]!)
  }

  /** The layout with the schemas of the child that a discriminator has chosen. */
  with(more: Schema[]): Layout {
    return new Layout([...this.schemas, ...more], this.#key)
  }
}
