import { MockproofError } from '@mockproof/core'
import type { Scope } from '@mockproof/runtime'
import type { CDPSession, Page } from '@playwright/test'
import { isForMocks, serveLoad } from './loads.ts'

/** https://chromedevtools.github.io/devtools-protocol/tot/Fetch/#event-requestPaused */
interface Paused {
  requestId: string
  request: { method: string; url: string; headers: Record<string, string> }
  /** A download has none. */
  networkId?: string
}

async function answer(scope: Scope, paused: Paused): Promise<Response | undefined> {
  const { method, url, headers } = paused.request
  const load = { type: 'download', method, url, isFromPage: true }
  if (paused.networkId !== undefined || !(await isForMocks(scope, load))) return undefined
  const plain = new URL(url)
  plain.username = plain.password = ''
  return serveLoad(scope, load, new Request(plain, { method, headers }))
}

async function settle(
  session: CDPSession,
  requestId: string,
  response?: Response,
): Promise<unknown> {
  if (!response) return session.send('Fetch.continueRequest', { requestId })
  if (response.type === 'error')
    return session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' })
  return session.send('Fetch.fulfillRequest', {
    requestId,
    responseCode: response.status,
    // Chromium has no phrase of its own for some statuses, and then refuses them.
    responsePhrase: response.statusText || String(response.status),
    responseHeaders: Array.from(response.headers, ([name, value]) => ({ name, value })),
    body: Buffer.from(await response.arrayBuffer()).toString('base64'),
  })
}

/**
 * Serves mocks to the links of a page that have the attribute `download`. Playwright gives these no
 * route, so they are taken from Chromium itself. In another browser this does nothing.
 */
export async function coverDownloads(
  page: Page,
  scope: Scope,
  isOver: () => boolean,
): Promise<void> {
  try {
    const session = await page.context().newCDPSession(page)
    session.on('Fetch.requestPaused', (paused) => {
      if (paused.networkId === undefined && isOver()) return
      answer(scope, paused)
        .then((response) => settle(session, paused.requestId, response))
        .catch((error: unknown) => {
          // Anything else comes from a page that has closed.
          if (error instanceof MockproofError) scope.fail(error)
        })
    })
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] })
  } catch {
    // The page has closed, or is not Chromium's.
  }
}
