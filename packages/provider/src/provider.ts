import {
  type Finding,
  type MockRecord,
  RECORD_VERSION,
  type RecordedRequest,
  type Report,
  type Result,
  splitUrl,
  usageError,
} from '@mockproof/core'
import { type Checker, ReportBuilder, routeCall } from '@mockproof/project'
import type { Operation } from '@mockproof/validator'
import type { Credentials } from './credentials.ts'
import type { Answer } from './send.ts'

export interface ProviderOptions {
  url: string
  checker: Checker
  credentials: Credentials
  /** In milliseconds. */
  timeout: number
  /** Told of each result as it comes. */
  onProgress(result: Result, done: number, total: number): void
}

export type Origin = Pick<MockRecord, 'alias' | 'test' | 'location'>

/** A real server, and the verdicts on what it has answered. */
export class Provider {
  readonly options: ProviderOptions
  readonly url: URL
  /** How many requests there are to send, for the progress. */
  total = 0
  readonly #builder = new ReportBuilder()
  #done = 0

  constructor(options: ProviderOptions) {
    const url = URL.canParse(options.url) ? new URL(options.url) : undefined
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw usageError(
        '--url must be an http or https URL with no user name, such as http://localhost:3000.',
      )
    }
    this.options = options
    this.url = url
  }

  /** A request as the contracts know it: with no host, since the provider's is not the one that they name. */
  static local(request: RecordedRequest): RecordedRequest {
    const { path, query } = splitUrl(request.url)
    return { ...request, url: path + (query && `?${query}`) }
  }

  operationOf(request: RecordedRequest): Operation | undefined {
    return routeCall(this.options.checker.entries, Provider.local(request)).match?.operation
  }

  check(
    origin: Origin,
    request: RecordedRequest,
    { response, findings }: Answer,
    own: Partial<MockRecord> = {},
  ): Result {
    const exchange = { ...origin, request: Provider.local(request), response, ...own }
    const record: MockRecord = { version: RECORD_VERSION, kind: 'served', real: true, ...exchange }
    const { checked } = this.options.checker.checkRecord(record, findings)
    const { outcome, reason } = checked.result
    // A step with no contract has still been held to its own expectations.
    const isPassed = outcome === 'skipped' && reason === undefined
    const result: Result = { ...checked.result, outcome: isPassed ? 'passed' : outcome }
    this.#builder.add({ ...checked, result })
    this.options.onProgress(result, ++this.#done, this.total)
    return result
  }

  skip(origin: Origin, request: RecordedRequest, reason: string, findings: Finding[] = []): void {
    const answer = { response: { status: 0, networkError: true }, findings }
    this.check(origin, request, answer, { skipContract: reason })
  }

  /** What the tests' mocks have used of the exceptions is not known here, so the run counts as partial. */
  report(notices: Finding[] = []): Report {
    return this.#builder.report(this.options.checker, notices, true)
  }
}
