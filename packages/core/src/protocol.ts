import type { SourceLocation } from './location.ts'
import type { UNMOCKED_POLICIES } from './options.ts'
import type { MockRecord, RecordedRequest } from './records.ts'

export type UnmockedPolicy = (typeof UNMOCKED_POLICIES)[number]

/** What the runtime needs to know of the config. It holds no schema, so it is cheap to send. */
export interface RuntimeSettings {
  onUnmocked: UnmockedPolicy
  /** Some contract is in `block` mode, so `mockRequest` waits for its verdict. */
  holdMocks: boolean
  /** Some verdict can change a response, so each one waits for it. */
  holdResponses: boolean
  /** The path prefixes that contracts cover. */
  basePaths: string[]
  /** The config has simulations, which each test then starts afresh. */
  simulates?: boolean
  /** The names that the contracts give to credentials. */
  secretNames: string[]
}

/** A record, and the call stack of its mock for the checker to map to a line of source. */
export interface Submission {
  record: MockRecord
  stack: string
  /** Where an MSW handler's response was made. */
  responseStack?: string
  /** Where the Playwright route was added that `stack` fulfils. */
  routeStack?: string
}

/** What the runtime is to do about one record. */
export interface Decision {
  /** The message that fails the test. Of failures with one `key`, the longest says all. */
  failure?: { key: string; message: string }
  /** The mock or its response must not be served. */
  blocked?: boolean
  /** The answer to give in place of the mock's. */
  rejection?: { status: number; body: unknown }
  /** The value of the X-Validation-Warning header. */
  warning?: string
}

/** The runtime's one way to the validator: a decision for each submission, in order. */
export type Check = (submissions: Submission[]) => Promise<Decision[]>

/** Stands for `undefined` in overrides, which JSON would drop. */
export const ABSENT = '\u0000absent'

export interface GenerateOptions {
  /** The default is the lowest documented success. */
  status?: number
  /** Another seed gives other values where the document has no example. */
  seed?: string | number
  /** The name of one of the document's examples. */
  example?: string
  /** Values to merge deeply over the body. `undefined` removes a property. */
  overrides?: unknown
}

export interface GeneratedResponse {
  status: number
  headers: Record<string, string>
  /** The value for JSON, text for other types, and undefined for none. */
  body: unknown
}

/** A mock that the checker has made, from a contract or an example file. */
export interface PlannedMock extends GeneratedResponse {
  alias: string
  method: string
  /** Patterns, of which it takes any. */
  urls: string[]
  /** The patterns of narrower operations, which it leaves alone. */
  except?: string[]
  delay?: number
  /** The example file. It asks more of a request than its URL if it `isPicky`. */
  location?: SourceLocation
  isPicky?: boolean
}

/** What only the checker's side can tell, since it has the contracts and the files. */
export interface Advice {
  operation(name: string, options: GenerateOptions): PlannedMock
  /** With null, the folders that the config and the documents lead to. The best match comes last. */
  examples(path: string | null): PlannedMock[]
  exampleTakes(file: string, request: RecordedRequest): boolean
  /** Refuses setups that are wrong, as they would be on top of the config's. */
  provisions(setups: object[]): Provisions
  /** The decision on a request, before a simulation acts on it. Nothing is stored. */
  vet(record: MockRecord): Decision
  /** Sends it from Node, where CORS does not apply, and gives its status. */
  webhook(webhook: Webhook): number
}

export type Question = {
  [Topic in keyof Advice]: [Topic, ...Parameters<Advice[Topic]>]
}[keyof Advice]

export type Consult = (question: Question) => Promise<unknown>

export interface Webhook {
  url: string
  method: string
  headers: Record<string, string>
  body: string | undefined
  /** In real milliseconds. */
  timeout: number
}

/** What simulations need from outside a page. */
export interface Provisions {
  /** The config's own setup. */
  configured: object
  /** The environment variables that secrets name, and no others. */
  environment: Record<string, string | undefined>
  /** By simulation. */
  examples: Record<string, PlannedMock[]>
}
