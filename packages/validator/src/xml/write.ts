import { asText, isObject } from '@mockproof/core'
import { childrenNamedBy } from '../schema/polymorphism/select-child.ts'
import { Schema } from '../schema/schema.ts'
import { Layout } from './layout.ts'

const NIL = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"'

const escape = (value: unknown, special: RegExp) =>
  asText(value).replaceAll(special, (character) => `&#${character.charCodeAt(0)};`)
const inText = (value: unknown) => escape(value, /[&<>\r]/g)
const inAttribute = (value: unknown) => escape(value, /[&<"\t\n\r]/g)

const isName = (name: string) => /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name)

/** An element's attributes, by name, and what is between its tags. */
interface Parts {
  attributes: Map<string, unknown>
  inside: string
}

/** The name with its prefix. Its namespace is declared among the `attributes`. */
function qualify(name: string, { prefix, namespace, kind }: Layout, { attributes }: Parts): string {
  if (namespace === undefined || (kind === 'attribute' && !prefix)) return name
  attributes.set(prefix ? `xmlns:${prefix}` : 'xmlns', namespace)
  return prefix ? `${prefix}:${name}` : name
}

function addContent(parts: Parts, value: unknown, layout: Layout): void {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      const inner = layout.item(index)
      parts.inside += writeElement(inner.statedName ?? (inner.names[0] || 'item'), item, inner)
    }
  } else if (isObject(value)) {
    const whole = layout.with(childrenNamedBy(layout.schemas, value))
    for (const [key, member] of Object.entries(value)) addMember(parts, member, whole.member(key))
  } else parts.inside += inText(value)
}

function addMember(parts: Parts, value: unknown, layout: Layout): void {
  const [name = ''] = layout.names
  const { kind } = layout
  const isBareList = Array.isArray(value) && !layout.isList
  if (kind === 'text' || kind === 'none') addContent(parts, value ?? '', layout)
  // A key such as `@odata.type` has no form in XML. If it is required, the body's check says so.
  else if (!isName(name)) return
  else if (isBareList) addContent(parts, value, layout)
  else if (kind === 'element') parts.inside += writeElement(name, value, layout)
  else if (value !== null) parts.attributes.set(qualify(name, layout, parts), value)
}

function writeElement(name: string, value: unknown, layout: Layout): string {
  const parts: Parts = { attributes: new Map(), inside: '' }
  const tag = qualify(name, layout, parts)
  if (value !== null) addContent(parts, value, layout)
  const attributes = Array.from(parts.attributes, ([key, one]) => ` ${key}="${inAttribute(one)}"`)
  return `<${tag}${attributes.join('')}${value === null ? NIL : ''}>${parts.inside}</${tag}>`
}

/** A JSON value as the XML that its schema describes. */
export function writeXml(value: unknown, schemas: Schema[]): string {
  const layout = new Layout(schemas, '')
  const component = schemas[0]?.target instanceof Schema ? schemas[0].target.node.key : ''
  const name = layout.statedName ?? (isName(component) ? component : 'root')
  return `<?xml version="1.0" encoding="UTF-8"?>${writeElement(name, value, layout)}`
}
