import { leniently } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'
import { createReader } from './openapi.ts'
import type { Operation } from './operation.ts'
import { derefMap, readPathItem } from './paths.ts'

/** A request that the provider sends: a webhook, or a callback, whose `path` is its URL's expression. */
export interface Webhook extends Operation {
  /** Its key under `webhooks` or `callbacks`. */
  name: string
  /** The operation that a callback follows. */
  owner?: Operation
}

const isSwagger = ({ root }: Document) => root.get('swagger').exists

function readItem(document: Document, entry: DocumentNode, name: string): Webhook[] {
  return readPathItem(document, createReader(document), entry, []).map((one) => ({ ...one, name }))
}

/**
 * Before 3.1, documents keep theirs under `x-webhooks`.
 * https://spec.openapis.org/oas/v3.1.1#oas-webhooks
 */
export function readWebhooks(document: Document): Webhook[] {
  if (isSwagger(document)) return []
  const { root } = document
  const map = root.get(root.get('webhooks').exists ? 'webhooks' : 'x-webhooks')
  return derefMap(document, map).flatMap((entry) => readItem(document, entry, entry.key))
}

/**
 * Throws a BrokenRule if a callback cannot be read.
 * https://spec.openapis.org/oas/v3.1.1#callback-object
 */
export function readCallbacks(document: Document, owner: Operation): Webhook[] {
  const callbacks = leniently(() => document.deref(owner.node))?.get('callbacks')
  if (!callbacks?.exists || isSwagger(document)) return []
  return document
    .deref(callbacks)
    .members()
    .flatMap((callback) =>
      document
        .deref(callback)
        .members()
        .filter(({ key }) => !key.startsWith('x-'))
        .flatMap((entry) => readItem(document, entry, callback.key)),
    )
    .map((callback) => ({ ...callback, owner }))
}
