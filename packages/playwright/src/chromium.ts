// Playwright's Chromium driver gives no route to the request after a redirect, and does not tell of
// bytes that are left out of a body. This file reaches into it. Where it cannot, as in another browser, each function says so.
import type { BrowserContext, Page, Request as BrowserRequest } from '@playwright/test'

/** https://chromedevtools.github.io/devtools-protocol/tot/Network/#type-Request */
interface ProtocolRequest {
  method: string
  url: string
  hasPostData?: boolean
  postDataEntries?: { bytes?: string }[]
}

/** https://chromedevtools.github.io/devtools-protocol/tot/Network/#event-requestWillBeSent */
interface WillBeSent {
  requestId: string
  request: ProtocolRequest
  timestamp: number
  redirectResponse?: object
  redirectHasExtraInfo?: boolean
}

interface DriverRequest {
  _context: object
  _redirectedFrom: DriverRequest | null
  _redirectedTo: DriverRequest | null
}

interface Tracked {
  request: DriverRequest
}

interface NetworkManager {
  _requestIdToRequest: Map<string, Tracked>
  _handleRequestRedirect(from: Tracked, response: object, time: number, hasExtra?: boolean): void
  _onRequest: (
    this: NetworkManager,
    sentSession: unknown,
    sent: WillBeSent,
    pausedSession: unknown,
    paused?: { request: ProtocolRequest },
  ) => void
}

interface DriverPage {
  delegate?: { _networkManager?: NetworkManager }
  /** Its name in older releases. */
  _delegate?: DriverPage['delegate']
}

type IsMocked = (method: string, url: string) => boolean

const wrapped = new WeakSet<object>()
/** By the driver's context. */
const mockFinders = new WeakMap<object, IsMocked>()
const redirectsToRoute = new WeakSet<DriverRequest>()
/** It holds each request that the wrapper has seen. */
const bytesLeftOut = new WeakMap<DriverRequest, boolean>()

/** The driver's own object. Undefined for a remote browser, whose driver is in another process. */
function inDriver<Inner>(outer: Page | BrowserContext | BrowserRequest): Inner | undefined {
  const { _connection } = outer as { _connection?: { toImpl?: (outer: object) => Inner } }
  try {
    return _connection?.toImpl?.(outer)
  } catch {
    // It has been disposed of.
    return undefined
  }
}

function lacksBytes({ hasPostData = false, postDataEntries }: ProtocolRequest): boolean {
  return postDataEntries?.some(({ bytes }) => bytes === undefined) ?? hasPostData
}

/**
 * The driver gives no route to a request that it knows to follow a redirect. So this ends the first
 * request as the driver would, and ties the two together only once the second has its route.
 * https://playwright.dev/docs/api/class-page#page-route
 */
function startAsNew(manager: NetworkManager, from: Tracked, sent: WillBeSent, start: () => void) {
  const { _requestIdToRequest: requests } = manager
  const { redirectResponse, timestamp, redirectHasExtraInfo } = sent
  manager._handleRequestRedirect(from, redirectResponse!, timestamp, redirectHasExtraInfo)
  // This is the one call between the making of a request and the event that announces it.
  requests.set = (id, next) => {
    next.request._redirectedFrom = from.request
    from.request._redirectedTo = next.request
    return Map.prototype.set.call(requests, id, next) as typeof requests
  }
  try {
    start()
  } finally {
    Reflect.deleteProperty(requests, 'set')
  }
}

function wrap(prototype: NetworkManager): void {
  const { _onRequest: onRequest } = prototype
  prototype._onRequest = function (sentSession, sent, pausedSession, paused) {
    const start = () => onRequest.call(this, sentSession, sent, pausedSession, paused)
    const { request: seen } = paused ?? sent
    const from = paused && sent.redirectResponse && this._requestIdToRequest.get(sent.requestId)
    const isWanted = ({ request }: Tracked) =>
      redirectsToRoute.has(request) || mockFinders.get(request._context)?.(seen.method, seen.url)
    if (from && isWanted(from)) startAsNew(this, from, sent, start)
    else start()
    const started = this._requestIdToRequest.get(sent.requestId)
    if (started) bytesLeftOut.set(started.request, lacksBytes(seen))
  }
}

function hookPage(page: Page): void {
  const inner = inDriver<DriverPage>(page)
  const manager = (inner?.delegate ?? inner?._delegate)?._networkManager
  const isKnown =
    manager?._requestIdToRequest instanceof Map &&
    typeof manager._onRequest === 'function' &&
    typeof manager._handleRequestRedirect === 'function'
  const prototype = isKnown && (Object.getPrototypeOf(manager) as NetworkManager)
  if (!prototype || wrapped.has(prototype)) return
  wrapped.add(prototype)
  wrap(prototype)
}

/** From here on, the routes of a context also get each request that a redirect sends to a mock. */
export function hookDriver(context: BrowserContext, isMocked: IsMocked): void {
  const inner = inDriver<object>(context)
  if (!inner) return
  mockFinders.set(inner, isMocked)
  for (const page of context.pages()) hookPage(page)
  context.on('page', hookPage)
}

/** Has the routes asked about wherever this request is redirected to. False if that cannot be done. */
export function routeRedirectOf(request: BrowserRequest): boolean {
  const inner = inDriver<DriverRequest>(request)
  if (!inner || !bytesLeftOut.has(inner)) return false
  redirectsToRoute.add(inner)
  return true
}

/** Whether the browser has left bytes out of a request's body. Undefined if that cannot be told. */
export function hasBytesLeftOut(request: BrowserRequest): boolean | undefined {
  const inner = inDriver<DriverRequest>(request)
  return inner && bytesLeftOut.get(inner)
}
