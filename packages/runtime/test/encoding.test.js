import { once } from 'node:events'
import http from 'node:http'
import { buffer } from 'node:stream/consumers'
import zlib from 'node:zlib'
import { mockRequest, stopMocking, waitForRequest } from 'mockproof'
import { expect, test } from 'vitest'
import { ADA, JSON_TYPE, jsonAt, rejection, start } from './support.js'

const url = '/api/users/1'
const packedAs = (encoding) => ({ ...JSON_TYPE, 'content-encoding': encoding })
const gzip = (value) => zlib.gzipSync(JSON.stringify(value))

test.each([
  ['gzip', zlib.gzipSync],
  ['X-Gzip', zlib.gzipSync],
  ['deflate', zlib.deflateSync],
  ['deflate', zlib.deflateRawSync],
  ['br', zlib.brotliCompressSync],
  ['zstd', zlib.zstdCompressSync],
  ['deflate, br', (text) => zlib.brotliCompressSync(zlib.deflateSync(text))],
  ['br', (text) => text],
  ['utf-8', (text) => text],
])('drift under Content-Encoding %s is named by its field', async (encoding, pack) => {
  await start()
  const response = () => new Response(pack('{"id":1}'), { headers: packedAs(encoding) })
  await mockRequest('user', { url, response })
  expect(await jsonAt(url)).toEqual({ id: 1 })
  expect((await rejection(stopMocking())).message).toContain('response.name: missing required')
})

test('node:http gets the packed bytes, as from a server', async () => {
  await start()
  await mockRequest('user', { url, responseHeaders: packedAs('gzip'), response: gzip(ADA) })
  const [response] = await once(http.get(`http://127.0.0.1:4321${url}`), 'response')
  expect(response.headers['content-encoding']).toBe('gzip')
  expect(await buffer(response)).toEqual(gzip(ADA))
})

test('a corrupt body fails', async () => {
  await start()
  const response = gzip(ADA).subarray(0, 15)
  await mockRequest('user', { url, responseHeaders: packedAs('gzip'), response })
  expect((await rejection(stopMocking())).message).toContain('response: is not packed as its')
})

test('unpacking stops at the limit', async () => {
  const folder = await start()
  const response = zlib.gzipSync(Buffer.alloc(33 * 1024 * 1024))
  await mockRequest('user', { url, responseHeaders: packedAs('gzip'), response })
  await stopMocking()
  expect(folder.records[0].response.bodyUnavailable).toContain('larger than the limit')
})

test('a packed request is read, and the secrets of both bodies are masked', async () => {
  const folder = await start()
  const login = { method: 'POST', url: '/login', responseHeaders: packedAs('gzip') }
  await mockRequest('login', { ...login, response: gzip({ token: 'hunter3' }) })
  const body = gzip({ password: 'hunter2' })
  await fetch('/login', { method: 'POST', headers: packedAs('gzip'), body })
  expect((await waitForRequest('login')).request.body).toEqual({ password: 'hunter2' })
  await stopMocking()
  expect(folder.records.map(({ request, response }) => [request.body, response.body])).toEqual([
    [undefined, { token: '***' }],
    [{ password: '***' }, { token: '***' }],
  ])
})
