import { setTimeout as sleep } from 'node:timers/promises'
import { fetchErrorCode, MASK, messageOf, tryParseJson, valueAt } from '@mockproof/core'

const TIMEOUT = 20_000
/** How long all waiting may take together, in milliseconds. */
const WAIT_BUDGET = 60_000
const TRIES = 4

const READ_ONLY = `A fork's or Dependabot's token is read-only. Otherwise, give the job "permissions: pull-requests: write".`

/** A request that GitHub has not carried out, as far as we know. */
export class GitHubError extends Error {
  readonly status: number | undefined
  /** In milliseconds. Absent if another try would fare no better. */
  readonly retryIn: number | undefined

  constructor(message: string, status?: number, retryIn?: number) {
    super(message)
    this.status = status
    this.retryIn = retryIn
  }
}

/**
 * 403 is a rate limit only if the answer says so.
 * https://docs.github.com/rest/using-the-rest-api/rate-limits-for-the-rest-api
 */
function limitedFor({ status, headers }: Response, reason: string): number | undefined {
  if (status !== 403 && status !== 429) return undefined
  const after = headers.get('retry-after')
  if (after !== null)
    return (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now()) || 0
  if (headers.get('x-ratelimit-remaining') === '0')
    return Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now()
  return status === 429 || /rate limit/i.test(reason) ? WAIT_BUDGET : undefined
}

export class GitHubApi {
  readonly #base: string
  readonly #token: string
  #waitBudget = WAIT_BUDGET

  constructor(base: string, token: string) {
    this.#base = base
    this.#token = token
  }

  /** One try. `target` is a path, or a URL that GitHub gave. */
  async request(
    method: string,
    target: string,
    body?: object,
  ): Promise<{ value: unknown; next: string | undefined }> {
    const url = target.startsWith('/') ? this.#base + target : target
    if (!URL.canParse(url) || new URL(url).origin !== new URL(this.#base).origin) {
      throw new GitHubError('a link leads away from GITHUB_API_URL, and the token must not.')
    }
    const headers = {
      accept: 'application/vnd.github+json',
      authorization: `Bearer ${this.#token}`,
      'content-type': 'application/json',
      'user-agent': 'mockproof',
    }
    const send = async () => {
      const response = await fetch(url, {
        method,
        headers,
        body: body && JSON.stringify(body),
        signal: AbortSignal.timeout(TIMEOUT),
      })
      return { response, value: tryParseJson(await response.text())?.value }
    }
    const { response, value } = await send().catch((error: unknown) => {
      const cause = fetchErrorCode(error) ?? messageOf(error)
      throw new GitHubError(this.#masked(`GitHub gave no answer (${cause}).`), undefined, 0)
    })
    const next = /<([^>]+)>\s*;\s*rel="?next/.exec(response.headers.get('link') ?? '')?.[1]
    if (response.ok) return { value, next }

    const { status } = response
    const stated = valueAt(value, ['message'])
    const reason = this.#masked(typeof stated === 'string' ? stated : response.statusText)
    const wait = limitedFor(response, reason)
    if (wait !== undefined)
      throw new GitHubError(`GitHub's rate limit was reached (${status}).`, status, wait)
    const message = `GitHub answered ${status} (${reason}).${status === 403 ? ` ${READ_ONLY}` : ''}`
    throw new GitHubError(message, status, status >= 500 ? 0 : undefined)
  }

  /** Runs a piece of work again after a rate limit or a server error, for a bounded time. */
  async retrying<Value>(work: () => Promise<Value>): Promise<Value> {
    for (let tries = 1; ; tries++) {
      try {
        return await work()
      } catch (error) {
        if (!(error instanceof GitHubError) || error.retryIn === undefined) throw error
        const wait = Math.max(error.retryIn, 250 * 2 ** tries)
        this.#waitBudget -= wait
        if (tries === TRIES || this.#waitBudget < 0) throw error
        await sleep(wait)
      }
    }
  }

  #masked(text: string): string {
    return text.replaceAll(this.#token, MASK)
  }
}
