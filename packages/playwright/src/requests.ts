import { essenceOf, isEmptyFile, MULTIPART_TYPE, parseMultipart } from '@mockproof/core'
import { markFilesLeftOut } from '@mockproof/runtime'
import type { Request as BrowserRequest } from '@playwright/test'
import { hasBytesLeftOut } from './chromium.ts'

/** The resource types of the requests that a page's own code sends. */
export const API_TYPES = new Set(['fetch', 'xhr', 'eventsource', 'ping', 'other'])

export function isApiCall(request: BrowserRequest): boolean {
  return API_TYPES.has(request.resourceType())
}

/** A guess, for a browser that does not tell: a file that seems empty has had its bytes left out. */
function seemsToLackFiles({ headers }: Request, bytes: Buffer | null): boolean {
  const type = headers.get('content-type')
  if (!bytes) return type !== null && headers.get('content-length') !== '0'
  const isForm = type !== null && essenceOf(type) === MULTIPART_TYPE
  return isForm && (parseMultipart(bytes, type)?.some(isEmptyFile) ?? false)
}

export async function toRequest(request: BrowserRequest): Promise<Request> {
  const method = request.method()
  const isLeftOut = hasBytesLeftOut(request)
  // Only the full list has the cookies, and it is gone once the page is.
  const all = await request.allHeaders().catch(() => request.headers())
  const headers = Object.entries(all).filter(([name]) => !name.startsWith(':'))
  const mayHaveBody = !['GET', 'HEAD'].includes(method)
  const bytes = mayHaveBody ? request.postDataBuffer() : null
  const url = new URL(request.url())
  url.username = url.password = ''
  const made = new Request(url, { method, headers, body: bytes && new Uint8Array(bytes) })
  if (mayHaveBody && (isLeftOut ?? seemsToLackFiles(made, bytes))) markFilesLeftOut(made)
  return made
}

/** Playwright joins repeated cookies with line breaks, which no header may hold. */
export function fromPlaywrightHeaders(headers: Record<string, string>): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value).split('\n')]),
  )
}
