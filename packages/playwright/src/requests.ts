import type { Request as BrowserRequest } from '@playwright/test'

/** Whether the page's own code sent a request. */
export function isApiCall(request: BrowserRequest): boolean {
  return ['fetch', 'xhr', 'eventsource', 'ping', 'other'].includes(request.resourceType())
}

export async function toRequest(request: BrowserRequest): Promise<Request> {
  const method = request.method()
  // Only the full list has the cookies, and it is gone once the page is.
  const all = await request.allHeaders().catch(() => request.headers())
  const headers = Object.entries(all).filter(([name]) => !name.startsWith(':'))
  const bytes = ['GET', 'HEAD'].includes(method) ? null : request.postDataBuffer()
  const url = new URL(request.url())
  url.username = url.password = ''
  return new Request(url, { method, headers, body: bytes && new Uint8Array(bytes) })
}

/** Playwright joins repeated cookies with line breaks, which no header may hold. */
export function fromPlaywrightHeaders(headers: Record<string, string>): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value).split('\n')]),
  )
}
