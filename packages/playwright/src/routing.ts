import { getOrCreate, MockproofError } from '@mockproof/core'
import { ASSET_ENDINGS, corsHeaders, readWire, type Scope, serve } from '@mockproof/runtime'
import type { BrowserContext, Request as BrowserRequest, Route } from '@playwright/test'
import { isApiCall, toRequest } from './requests.ts'

// Playwright tests a RegExp on its own side, so that an asset costs no trip to the test's process.
const ASSET = String.raw`[^?]*(?:\.${ASSET_ENDINGS}(?:\?|$)|/@(?:vite|id|react-refresh))`
const ASSETS = new RegExp(`^${ASSET}`, 'i')
const OTHERS = new RegExp(`^(?!${ASSET})`, 'i')
const MAY_MEAN_ASSET = new RegExp(String.raw`[.(|]${ASSET_ENDINGS}\b|\*|[:{][^/]*$`, 'i')

/** As under a service worker, no mock stands in for a page or its code. */
const NEVER_MOCKED = new Set(['document', 'script', 'stylesheet', 'font'])

async function fulfill(route: Route, response: Response): Promise<void> {
  if (response.type === 'error') return route.abort()
  const wire = await readWire(response)
  if (typeof wire === 'object' && 'unavailable' in wire) {
    await route.abort()
    const message = `Playwright sends only whole bodies, and this one cannot be read: ${wire.unavailable}.`
    throw new MockproofError('invalid-mock', message)
  }
  const headers = Object.fromEntries(response.headers)
  if ('set-cookie' in headers) headers['set-cookie'] = response.headers.getSetCookie().join('\n')
  // A browser applies CORS to what a route fulfils, but not to what a service worker answers.
  const asked = route.request().headers()
  const { origin } = asked
  if (origin !== undefined && origin !== new URL(route.request().url()).origin) {
    for (const [name, value] of corsHeaders(origin, Object.keys(headers), (one) => asked[one]))
      headers[name] = value
  }
  await route.fulfill({ status: response.status, headers, body: Buffer.from(wire) })
}

/** Serves a scope's mocks to every page, popup and frame of a context. */
export class Routing {
  readonly #route: BrowserContext['route']
  readonly #scope: Scope
  readonly #answered: WeakSet<BrowserRequest>
  readonly #patterns = new Map<RegExp, Promise<unknown>>()
  #isOver = false

  /** The requests that a mock takes are added to `answered`. */
  constructor(context: BrowserContext, scope: Scope, answered: WeakSet<BrowserRequest>) {
    this.#route = context.route.bind(context)
    this.#scope = scope
    this.#answered = answered
  }

  /**
   * Any route turns the browser's cache off, so none is added before something needs it.
   * https://playwright.dev/docs/api/class-browsercontext#browser-context-route
   */
  async ready(): Promise<void> {
    const { mocks, context } = this.#scope
    if (mocks.length > 0 || context.settings.onUnmocked !== 'passthrough') await this.#cover(OTHERS)
    if (mocks.some(({ pattern }) => MAY_MEAN_ASSET.test(String(pattern)))) await this.#cover(ASSETS)
  }

  /** From here on a request is left waiting until its page closes, and reaches no real server. */
  end(): void {
    this.#isOver = true
  }

  #cover(pattern: RegExp): Promise<unknown> {
    return getOrCreate(this.#patterns, pattern, () =>
      this.#route(pattern, (one) => this.#handle(one)),
    )
  }

  async #handle(route: Route): Promise<void> {
    const request = route.request()
    const isMocked =
      !NEVER_MOCKED.has(request.resourceType()) && this.#scope.find(request.method(), request.url())
    try {
      if (!isMocked && !isApiCall(request)) return await route.fallback()
      if (this.#isOver) return
      const response = await serve(this.#scope, await this.#scope.work.track(toRequest(request)))
      if (!response) return await route.fallback()
      this.#answered.add(request)
      await fulfill(route, response)
    } catch (error) {
      // Anything else comes from a page that has navigated or closed, and no longer wants an answer.
      if (error instanceof MockproofError) this.#scope.fail(error)
    }
  }
}
