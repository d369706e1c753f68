import { essenceOf, isJsonType, normalizeHeaders, splitUrl, toUrlTarget } from '@mockproof/core'
import { answerUnmocked, isUnderBase, type Mock, type Scope, serve } from '@mockproof/runtime'
import { REDIRECTS } from './redirects.ts'
import { API_TYPES } from './requests.ts'

/** Something that a browser asks for. */
export interface Load {
  /** As in Playwright's `request.resourceType()`, or `download` for a link with that attribute. */
  type: string
  method: string
  url: string
  /** False for the URL of a `page.goto`. */
  isFromPage: boolean
  referer?: string
}

/** As under a service worker, no mock stands in for a page's code. */
const CODE = new Set(['script', 'stylesheet', 'font'])
const NAVIGATIONS = new Set(['document', 'download'])

/** A base of `/`, or one that starts with a variable, covers the app's pages too, and so tells nothing. */
function isUnderApi(scope: Scope, url: string): boolean {
  const named = scope.context.settings.basePaths.filter((base) => /^\/[^{]/.test(base))
  return isUnderBase(splitUrl(url).path, named)
}

/** Whether a mock answers with something to navigate to, and not with data for a page at the same path. */
async function isForNavigation(mock: Mock, { url, isFromPage, referer }: Load): Promise<boolean> {
  const { origin } = new URL(url)
  if (mock.match(toUrlTarget(`${origin}/`))) return false
  if (referer !== undefined && splitUrl(referer).origin !== origin) return true
  const reply = await mock.fixedReply?.catch(() => undefined)
  const { status = 200 } = reply ?? mock.options
  const headers = normalizeHeaders(
    reply ? Object.fromEntries(reply.headers) : mock.options.responseHeaders,
  )
  if (REDIRECTS.has(status) || headers.has('content-disposition')) return true
  const type = essenceOf(headers.get('content-type') ?? 'text/plain')
  const isData = type === 'text/plain' || isJsonType(type) || type.endsWith('xml')
  return isFromPage && !isData
}

/** Whether a load is for the mocks and `onUnmocked` to answer. The app's own pages and files are not. */
export async function isForMocks(scope: Scope, load: Load): Promise<boolean> {
  const { type, method, url, isFromPage } = load
  if (API_TYPES.has(type)) return true
  const match = CODE.has(type) ? undefined : scope.find(method, url)
  if (!NAVIGATIONS.has(type)) return match !== undefined
  if (!match) return isFromPage && isUnderApi(scope, url)
  if (type === 'download' || method !== 'GET' || isUnderApi(scope, url)) return true
  return isForNavigation(match.mock, load)
}

/** Answers a load that is for the mocks. It gives no response if the load is to go through. */
export function serveLoad(
  scope: Scope,
  { type }: Load,
  request: Request,
): Promise<Response | undefined> {
  // Left to itself, `serve` takes a navigation that no mock matches for one to a page of the app.
  return serve(
    scope,
    request,
    NAVIGATIONS.has(type) ? () => answerUnmocked(scope, request) : undefined,
  )
}
