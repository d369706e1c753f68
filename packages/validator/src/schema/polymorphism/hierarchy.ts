import { getOrCreate } from '@mockproof/core'
import type { Document } from '../../load/document.ts'
import { memoize } from '../../memoize.ts'
import { reach, Schema } from '../schema.ts'

/** A component, a definition, or a file that is one schema. */
export interface NamedSchema {
  name: string
  schema: Schema
}

/** The last part of a reference or a file's URL, without its extension. */
export function baseName(reference: string): string {
  return reference.replace(/.*\//, '').replace(/\.(?:json|ya?ml)$/, '')
}

/** A schema and those that its `$ref`s lead to. The last is the one that is written out. */
export function aliasesOf(schema: Schema): Schema[] {
  return reach([schema], ({ target }) => (target instanceof Schema ? [target] : []))
}

function namedSchemas(document: Document): NamedSchema[] {
  const nodes = document.roots.flatMap((root) => [
    ...root.follow('/components/schemas').members(),
    ...root.get('definitions').members(),
  ])
  return [
    ...nodes.map((node) => ({ name: node.key, schema: Schema.at(node, document) })),
    ...document.roots
      .slice(1)
      .map((root) => ({ name: baseName(root.file.url), schema: Schema.at(root, document) })),
  ]
}

const hierarchiesOf = memoize((document: Document) => {
  const hierarchies = new Map<Schema, Map<Schema, NamedSchema>>()
  for (const { name, schema: written } of namedSchemas(document)) {
    const schema = written.keywords['allOf'] ? written : aliasesOf(written).at(-1)!
    for (const parent of schema.family) {
      if (!parent.keywords['discriminator']) continue
      const members = getOrCreate(hierarchies, parent, () => new Map())
      // A schema with a name of its own keeps it, whatever other components refer to it.
      if (!members.has(schema) || (schema === written && written.node.parent))
        members.set(schema, { name, schema })
    }
  }
  return hierarchies
})

/**
 * A parent that has a discriminator, and the named schemas that extend it through `allOf`.
 * A parent does not list its children, so the first call looks at all of the document's schemas.
 */
export function hierarchyOf(parent: Schema): NamedSchema[] {
  return [...(hierarchiesOf(parent.document).get(parent)?.values() ?? [])]
}
