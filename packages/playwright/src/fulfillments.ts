import { readFile } from 'node:fs/promises'
import { isTextType, tryDecodeText, tryParseJson } from '@mockproof/core'
import {
  type HandlerLog,
  type ObservedExchange,
  type OwnHandler,
  recordExchange,
  type Scope,
  type Trace,
  traceOf,
} from '@mockproof/runtime'
import type { BrowserContext, Page, Request as BrowserRequest, Route } from '@playwright/test'
import { routeRedirectOf } from './chromium.ts'
import { HarFile } from './har.ts'
import { fromPlaywrightHeaders, isApiCall, toRequest } from './requests.ts'

type Fulfillment = NonNullable<Parameters<Route['fulfill']>[0]>
type Handler = Parameters<Page['route']>[1]

/** A route such as `(route) => route.abort()` is no mock, so it does not matter if it is never called. */
const GIVES_NO_RESPONSE =
  /^[^=]*=>[\s{]*(?:await |return )?\w+\.(?:abort|continue|fallback)\([^()]*\)[\s;}]*$/

async function bodyOf({ json, body, path, response }: Fulfillment): Promise<Buffer> {
  if (json !== undefined) return Buffer.from(JSON.stringify(json))
  if (path !== undefined) return readFile(path)
  return Buffer.from(body ?? (await response?.body()) ?? '')
}

/** The response that Playwright makes of these options. */
async function describe(
  alias: string,
  route: Route,
  options: Fulfillment,
): Promise<ObservedExchange> {
  const { json, body, path, response, contentType } = options
  const [bytes, request] = await Promise.all([bodyOf(options), toRequest(route.request())])
  const responseHeaders = fromPlaywrightHeaders(options.headers ?? response?.headers() ?? {})
  const type = contentType ?? (json === undefined ? undefined : 'application/json')
  if (type !== undefined) responseHeaders['content-type'] = [type]
  // With no type named, JSON text is meant as JSON: `response.json()` does not mind.
  const text = 'content-type' in responseHeaders ? undefined : tryDecodeText(bytes)
  const parsed = text === undefined ? undefined : tryParseJson(text)
  // Empty text is a body all the same.
  const isEmpty = bytes.length === 0 && !isTextType(responseHeaders['content-type']?.[0] ?? '')
  return {
    alias,
    request,
    status: options.status ?? response?.status(),
    responseHeaders,
    response: isEmpty ? undefined : parsed ? parsed.value : (text ?? bytes),
    real: (response && [json, body, path].every((part) => part === undefined)) || undefined,
  }
}

/**
 * Checks what a team's own routes fulfil, and adds those requests to `answered`. Playwright has no hook
 * for this, so `route`, `unroute` and each route's `fulfill` are wrapped.
 */
export function watchFulfillments(
  context: BrowserContext,
  scope: Scope,
  answered: WeakSet<BrowserRequest>,
  log: HandlerLog,
): void {
  function watchRoute(route: Route, own: OwnHandler, har?: HarFile): void {
    // Taken from the prototype, since a route that falls back is given to the next handler too.
    const { fulfill } = Object.getPrototypeOf(route) as {
      fulfill: (options?: Fulfillment) => Promise<void>
    }
    route.fulfill = async function watched(options = {}) {
      const request = route.request()
      // A mock of ours that comes after the team's fallback has been recorded already.
      if (answered.has(request) || !isApiCall(request)) return fulfill.call(route, options)
      answered.add(request)
      log.answered(own)
      // Otherwise a redirect to no mock is left to go where it always did.
      if (scope.context.settings.onUnmocked !== 'passthrough') routeRedirectOf(request)
      const { stack } = har?.traceOf(request.method(), request.url()) ?? traceOf(watched)
      const trace = { stack, route: own.trace }
      recordExchange(scope, trace, describe(own.alias, route, options))
      return fulfill.call(route, options)
    }
  }

  function watchRouter(router: Page | BrowserContext): void {
    const [route, unroute] = [router.route.bind(router), router.unroute.bind(router)]
    const wrappers = new WeakMap<Handler, Map<string, Handler>>()
    const nameOf = (url: unknown) => (typeof url === 'function' ? 'route' : String(url))
    // Playwright adds a HAR file's route through `route`, from its own code.
    const routeFromHAR = router.routeFromHAR.bind(router)
    const opening: { har: HarFile; trace: Trace }[] = []
    router.routeFromHAR = function watchedHar(file, options) {
      const entry = { har: new HarFile(file), trace: traceOf(watchedHar) }
      opening.push(entry)
      return routeFromHAR(file, options).finally(() => opening.splice(opening.indexOf(entry), 1))
    }
    router.route = function watchedRoute(url, handler, options) {
      const called = traceOf(watchedRoute)
      const isPlaywrights = opening.length > 0 && /^.*\n.*playwright-core/.test(called.stack ?? '')
      const { har, trace = called } = (isPlaywrights ? opening[0] : undefined) ?? {}
      const alias = har?.name ?? nameOf(url)
      const byAlias = wrappers.get(handler) ?? new Map<string, Handler>()
      if (!byAlias.has(alias)) {
        let isCalled = false
        const own = { alias, method: '*', url: alias, trace, isCalled: () => isCalled }
        if (!GIVES_NO_RESPONSE.test(String(handler))) log.add(own)
        byAlias.set(alias, (taken, request) => {
          isCalled = true
          watchRoute(taken, own, har)
          return handler(taken, request) as unknown
        })
        wrappers.set(handler, byAlias)
      }
      return route(url, byAlias.get(alias)!, options)
    }
    router.unroute = (url, handler) =>
      unroute(url, handler && (wrappers.get(handler)?.get(nameOf(url)) ?? handler))
  }

  for (const router of [context, ...context.pages()]) watchRouter(router)
  context.on('page', watchRouter)
}
