import { parseCookies } from '@mockproof/core'

export const hasDocument = () => typeof document !== 'undefined'

/** Max-Age outranks Expires: https://www.rfc-editor.org/rfc/rfc6265#section-5.3 */
function isExpired(setCookie: string): boolean {
  const age = /;\s*max-age=(-?\d+)/i.exec(setCookie)?.[1]
  const date = /;\s*expires=([^;]+)/i.exec(setCookie)?.[1]
  return age === undefined ? Date.parse(date ?? '') <= Date.now() : Number(age) <= 0
}

/**
 * The cookies that mocks set in a page. A browser ignores Set-Cookie on a made-up response.
 * https://fetch.spec.whatwg.org/#forbidden-response-header-name
 */
export class CookieJar {
  /** A page cannot hold an HttpOnly cookie, but the requests that it sends do. */
  readonly #hidden = new Map<string, string>()
  /** What it takes to remove each of the others. */
  readonly #removals = new Set<string>()

  get header(): string {
    const hidden = Array.from(this.#hidden, ([name, value]) => `${name}=${value}`)
    return [document.cookie, ...hidden].filter(Boolean).join('; ')
  }

  set(setCookie: string): void {
    const [[name, value] = ['', '']] = parseCookies(setCookie.split(';', 1)[0])
    if (isExpired(setCookie)) this.#hidden.delete(name)
    else if (/;\s*httponly/i.test(setCookie)) return void this.#hidden.set(name, value)
    // The page is on the test server, whichever host and path the cookie was meant for.
    const cookie = setCookie.replaceAll(/;\s*(?:domain|path|secure|httponly|samesite)\b[^;]*/gi, '')
    document.cookie = `${cookie}; path=/`
    this.#removals.add(name)
  }

  /** Notes the cookies that appear meanwhile: MSW's HttpResponse writes them to the page itself. */
  async watch<Value>(work: () => Promise<Value>): Promise<Value> {
    const names = () => (hasDocument() ? parseCookies(document.cookie).map(([name]) => name) : [])
    const before = names()
    const value = await work()
    for (const name of names()) if (!before.includes(name)) this.#removals.add(name)
    return value
  }

  clear(): void {
    for (const name of this.#removals) {
      for (const path of ['', '; path=/']) {
        document.cookie = `${name}=; expires=Thu, 01 Jan 1970 00:00:01 GMT${path}`
      }
    }
    this.#removals.clear()
    this.#hidden.clear()
  }
}
