import { groupBy } from '@mockproof/core'
import { assertShape } from '../assert-shape.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'
import { Schema } from '../schema/schema.ts'
import type { Api, ResponseRules } from './operation.ts'

const names = { type: 'array', items: { type: 'string' } }

const RULES_FILE = {
  type: 'object',
  required: ['rules'],
  properties: {
    $schema: {},
    id: {},
    name: {},
    version: {},
    description: {},
    createdAt: {},
    updatedAt: {},
    enforcement: { enum: ['warn', 'error', 'block'] },
    rules: {
      type: 'array',
      items: {
        type: 'object',
        required: ['path', 'method', 'expectedStatus'],
        properties: {
          description: {},
          path: { type: 'string' },
          method: { type: 'string' },
          expectedStatus: { type: ['integer', 'string'], pattern: '^[1-5]\\d\\d$' },
          responseSchema: { type: ['object', 'boolean'] },
          requiredHeaders: names,
          forbiddenHeaders: names,
        },
      },
    },
  },
}

function readRule(document: Document, node: DocumentNode): ResponseRules {
  const written = node.get('responseSchema')
  const schema = written.exists ? Schema.at(document.embed(written), document) : undefined
  return {
    headers: node
      .get('requiredHeaders')
      .texts()
      .map((name) => ({
        name,
        in: 'header',
        required: true,
        allowsEmpty: true,
        style: 'simple',
        explode: false,
        schema: undefined,
        node,
      })),
    forbiddenHeaders: node.get('forbiddenHeaders').texts(),
    content: schema ? [{ type: '*/*', schema, node }] : [],
    anyBody: !schema,
    node,
  }
}

/** Reads a hand-written rules file. Rules for one method and path are its allowed statuses. */
export function readRules(document: Document): Api {
  const { root } = document
  assertShape(root.value, RULES_FILE, 'invalid-document', `The rules file ${root.file.label}`)
  const routeOf = (rule: DocumentNode) => ({
    method: rule.get('method').text!.toUpperCase(),
    path: rule.get('path').text!,
  })
  const groups = groupBy(root.get('rules').items(), (rule) => JSON.stringify(routeOf(rule)))
  const enforcement = root.get('enforcement').text
  return {
    operations: Array.from(groups.values(), (rules) => {
      const responses = new Map(
        rules.map((rule) => [rule.get('expectedStatus').text!, () => readRule(document, rule)]),
      )
      const [node] = rules
      return {
        ...routeOf(node),
        bases: ['/'],
        node,
        responses: () => responses,
        closedStatuses: true,
      }
    }),
    bases: ['/'],
    origins: [],
    schemeNames: [],
    secretNames: [],
    mode: (['warn', 'error', 'block'] as const).find((mode) => mode === enforcement),
  }
}
