import { splitUrl } from '@mockproof/core'
import {
  isUnderBase,
  type ObservedExchange,
  recordExchange,
  type Scope,
  within,
} from '@mockproof/runtime'
import type {
  BrowserContext,
  Request as BrowserRequest,
  Response as BrowserResponse,
} from '@playwright/test'
import { fromPlaywrightHeaders, isApiCall, toRequest } from './requests.ts'

const BODY_WAIT = 5000

/** Undefined for a stream, and for a body that its page no longer has. */
async function bodyOf(response: BrowserResponse): Promise<Buffer | undefined> {
  if (response.headers()['content-type']?.startsWith('text/event-stream')) return undefined
  if (response.status() >= 300 && response.status() < 400) return Buffer.alloc(0)
  return within(BODY_WAIT, response.body()).catch(() => undefined)
}

async function describe(response: BrowserResponse): Promise<ObservedExchange> {
  const status = response.status()
  const [request, headers, bytes] = await Promise.all([
    toRequest(response.request()),
    response.allHeaders().catch(() => response.headers()),
    bodyOf(response),
  ])
  return {
    alias: 'real',
    real: true,
    request,
    status,
    responseHeaders: fromPlaywrightHeaders(headers),
    response: bytes?.length ? bytes : undefined,
    bodyUnavailable: bytes ? undefined : 'it is a stream, or its page was gone before it was read',
  }
}

/** Checks what live servers answer to the page's API calls. It gives the way to stop. */
export function watchRealResponses(
  context: BrowserContext,
  scope: Scope,
  answered: WeakSet<BrowserRequest>,
): () => void {
  function notice(response: BrowserResponse): void {
    const request = response.request()
    if (answered.has(request) || !isApiCall(request)) return
    if (isUnderBase(splitUrl(request.url()).path, scope.context.settings.basePaths)) {
      recordExchange(scope, {}, describe(response))
    }
  }
  context.on('response', notice)
  return () => context.off('response', notice)
}
