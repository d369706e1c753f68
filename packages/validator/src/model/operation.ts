import type { Mode } from '@mockproof/core'
import type { BrokenRule } from '../load/broken-rule.ts'
import type { DocumentNode } from '../load/document-node.ts'
import type { Schema } from '../schema/schema.ts'

// OpenAPI 3, Swagger 2.0 and rules files are all read into these types. Checks know only them.

/** How a value is written as text. */
export interface Serialization {
  /** A style of OpenAPI 3, or `tabDelimited` for Swagger's `tsv`. */
  style: string
  explode: boolean
}

export interface Parameter extends Serialization {
  name: string
  /** `path`, `query`, `querystring`, `header` or `cookie`. */
  in: string
  required: boolean
  allowsEmpty: boolean
  schema: Schema | undefined
  /** Set if the value is written in a media type, and not by style. */
  mediaType?: string
  node: DocumentNode
}

export interface Media {
  /** A media type or range. */
  type: string
  schema: Schema | undefined
  /** The schema of each entry of a sequence, such as JSON Lines. */
  itemSchema?: Schema
  /** The form fields that have a style of their own. */
  styles?: Map<string, Serialization>
  node: DocumentNode
}

export interface ResponseRules {
  headers: Parameter[]
  forbiddenHeaders?: string[]
  content: Media[]
  /** A hand-written rule with no schema says nothing about the body. */
  anyBody?: boolean
  /** Why a header is left out. */
  brokenHeaders?: BrokenRule[]
  node: DocumentNode
}

export type CredentialForm =
  | { kind: 'key'; in: string; name: string }
  | { kind: 'authorization'; scheme: string }
  /** A client certificate, which no mock can see, or a scheme that is `broken`. */
  | { kind: 'unseen'; broken?: BrokenRule }

/** One scheme of a security requirement. `id` is its name in the document. */
export type Credential = CredentialForm & { id: string; scopes: string[] }

export interface RequestShape {
  parameters: Parameter[]
  body?: { required: boolean; content: Media[]; node: DocumentNode }
  /** Why a parameter is left out, and why the body is. */
  brokenParameters: BrokenRule[]
  brokenBody?: BrokenRule
  /** Any one entry will do; all credentials of that entry are needed. */
  security: { alternatives: Credential[][]; node: DocumentNode }
}

/** Its parts are read when they are first used, and throw a BrokenRule if they cannot be. */
export interface Operation {
  /** In upper case. `*` stands for the unknown methods of a path item that cannot be read. */
  method: string
  path: string
  /** The path prefixes that it is served under. They may hold `{variables}`. */
  bases: string[]
  node: DocumentNode
  /** By status code, range (`4XX`) or `DEFAULT`. */
  responses(): Map<string, () => ResponseRules>
  /** Absent if the contract says nothing about requests. */
  request?: () => RequestShape
  /** Whether a status that is not listed breaks the contract. */
  closedStatuses?: boolean
}

export interface Api {
  operations: Operation[]
  /** The bases of the document as a whole. */
  bases: string[]
  /** The origins of its servers. */
  origins: string[]
  /** The names of its security schemes. */
  schemeNames: string[]
  /** The header, query and cookie names of its API keys, in lower case. */
  secretNames: string[]
  /** The mode that the file asks for itself. */
  mode?: Mode
}

export function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`
}

export function idOf({ node }: Operation): string | undefined {
  return node.get('operationId').text
}

/** What cannot be read of a request's rules. The rest is still checked. */
export function brokenRulesOf({
  brokenParameters,
  brokenBody,
  security,
}: RequestShape): BrokenRule[] {
  const schemes = security.alternatives
    .flat()
    .flatMap((one) => ('broken' in one && one.broken) || [])
  return [...schemes, ...brokenParameters, ...(brokenBody ? [brokenBody] : [])]
}

/** The schema of a parameter or a body as a list, which is empty if it has none. */
export function schemasOf({ schema }: { schema: Schema | undefined }): Schema[] {
  return schema ? [schema] : []
}
