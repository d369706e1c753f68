/** Keeps `fetch` and XMLHttpRequest waiting for as long as `pending` gives something to wait for. */
export function holdRequests(pending: () => Promise<unknown> | undefined): void {
  const { fetch } = globalThis
  globalThis.fetch = (...parameters) =>
    pending()?.then(() => fetch(...parameters)) ?? fetch(...parameters)

  const send = Reflect.get(XMLHttpRequest.prototype, 'send')
  XMLHttpRequest.prototype.send = function (body) {
    const waiting = pending()
    if (!waiting) return send.call(this, body)
    void waiting.then(() => this.readyState === this.OPENED && send.call(this, body))
  }
}
