import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import tls from 'node:tls'
import { percentDecode } from '@mockproof/core'

// Node's `fetch` obeys the proxy variables only from version 24 on, and only behind a flag.

const variable = (name: string) => process.env[name] || process.env[name.toUpperCase()] || ''

const portOf = ({ port, protocol }: URL) => port || (protocol === 'https:' ? '443' : '80')
const hostOf = ({ hostname }: URL) => hostname.replace(/^\[(.*)\]$/, '$1')

/** The variables are read as curl reads them: https://everything.curl.dev/usingcurl/proxies/env.html */
export function proxyFor(url: URL): URL | undefined {
  const written = variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy')
  const isExempt = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const name = entry.replace(/^\*?\./, '').replace(new RegExp(`:${portOf(url)}$`), '')
      const isSame = [url.hostname, hostOf(url)].includes(name)
      return entry === '*' || (name !== '' && (isSame || url.hostname.endsWith(`.${name}`)))
    })
  const address = written.includes('://') ? written : `http://${written}`
  const isUsable = /^https?:/.test(address) && URL.canParse(address)
  return written && !isExempt && isUsable ? new URL(address) : undefined
}

export function basicAuthorization({ username, password }: URL): string {
  return `Basic ${Buffer.from(`${percentDecode(username)}:${percentDecode(password)}`).toString('base64')}`
}

function toProxy(
  proxy: URL,
  options: Omit<http.RequestOptions, 'headers'> & { headers: Record<string, string> },
): http.ClientRequest {
  const own = proxy.username ? { 'proxy-authorization': basicAuthorization(proxy) } : {}
  const client = proxy.protocol === 'https:' ? https : http
  const headers = { ...options.headers, ...own }
  return client.request({
    ...options,
    headers,
    host: hostOf(proxy),
    port: portOf(proxy),
    agent: false,
  })
}

/** https://www.rfc-editor.org/rfc/rfc9110#section-9.3.6 */
function openTunnel(proxy: URL, url: URL, signal: AbortSignal): Promise<Socket> {
  const path = `${url.hostname}:${portOf(url)}`
  return new Promise((resolve, reject) => {
    toProxy(proxy, { method: 'CONNECT', path, headers: { host: path }, signal })
      .on('error', reject)
      .on('connect', ({ statusCode }, socket) => {
        if (statusCode === 200) return resolve(socket)
        socket.destroy()
        reject(new Error(`the proxy answered ${statusCode}`))
      })
      .end()
  })
}

/** A GET through a proxy. It follows no redirect. */
export async function fetchThrough(
  proxy: URL,
  request: Request,
  signal: AbortSignal,
): Promise<Response> {
  const url = new URL(request.url)
  const options = { headers: { ...Object.fromEntries(request.headers), host: url.host }, signal }
  const socket = url.protocol === 'https:' ? await openTunnel(proxy, url, signal) : undefined
  const servername = /^[\d.]+$|:/.test(url.hostname) ? undefined : url.hostname
  const outgoing = socket
    ? https.request(url, {
        ...options,
        createConnection: () => tls.connect({ socket, host: hostOf(url), servername }),
      })
    : toProxy(proxy, { ...options, path: url.href })
  const incoming = await new Promise<http.IncomingMessage>((resolve, reject) => {
    outgoing.on('response', resolve).on('error', reject).end()
  })
  const { statusCode: status = 502, headers } = incoming
  if (status === 200) return new Response(Readable.toWeb(incoming) as ReadableStream)
  incoming.destroy()
  return new Response(null, {
    status,
    headers: headers.location ? { location: headers.location } : {},
  })
}
