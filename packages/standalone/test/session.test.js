import { rpcClient, rpcServer } from '@mockproof/core'
import { CheckerService, connect, listen, loadConfig } from '@mockproof/project'
import { createSession, getMocks, mockOperation, mockRequest, serve } from '@mockproof/runtime'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tempFolder } from '../../../e2e/support/index.js'
import { documentOf, object } from '../../../e2e/support/samples.js'

/** The least that a transport can be. Its `send` stands for the app's request. */
function minimalTransport() {
  let scopeOfRequest
  return {
    attach: (given) => (scopeOfRequest = given),
    ready: async () => {},
    hookObserved: () => {},
    drain: async () => {},
    send: (path) => serve(scopeOfRequest(), new Request(`http://localhost${path}`)),
  }
}

const CONNECTIONS = {
  'a direct call': (service) => service.rpc(),
  'lines of JSON': (service) => rpcClient(rpcServer(() => service.rpc())),
  async 'a socket'(service) {
    const server = listen(rpcServer(() => service.rpc()))
    const client = await connect(server.address)
    onTestFinished(() => [client, server].forEach(({ close }) => close()))
    return client.rpc
  },
}

describe.each(Object.entries(CONNECTIONS))('a session over %s', (_, reach) => {
  async function start(options) {
    const folder = tempFolder({
      'mockproof.config.json': { contracts: [{ source: 'api.json', mode: 'error' }] },
      'api.json': documentOf({ '/user': object({ id: { type: 'integer' } }) }),
    })
    const service = await CheckerService.load(await loadConfig(folder.path))
    const [rpc, transport] = [await reach(service), minimalTransport()]
    const session = await createSession({ rpc, transport, ...options })
    onTestFinished(() => session.stop())
    const named = (id) => ({ file: folder.at('a.test.js'), name: `test ${id}`, id })
    return { folder, service, rpc, transport, session, named }
  }

  test.each([1, 200])(
    'fails only the test whose mock drifts, in batches of %i',
    async (batchSize) => {
      const { folder, service, transport, session, named } = await start({ batchSize })
      session.startTest(named('1'))
      await mockRequest('user', { url: '/user', response: { id: 'one' } })
      expect(await (await transport.send('/user')).json()).toEqual({ id: 'one' })
      const [error, ...others] = await session.endTest()
      expect([error.code, others]).toEqual(['contract-violation', []])
      expect(error.message).toMatch(/session\.test\.js:\d+[^]*expected integer; got "one"/)

      session.startTest(named('2'))
      expect(getMocks()).toEqual([])
      await mockOperation('GET /user')
      expect(await session.endTest()).toEqual([])

      expect(await service.finish()).toEqual({
        fails: true,
        text: expect.stringContaining('1 passed, 1 failed'),
      })
      expect(folder.records.map(({ kind, test: { id } }) => `${id} ${kind}`)).toEqual([
        '1 registered',
        '1 served',
        '2 registered',
      ])
    },
  )

  test('reports only the last attempt of a test that is retried', async () => {
    const { folder, service, rpc, session, named } = await start()
    for (const id of ['one', 1]) {
      await rpc.forget(named('1'))
      session.startTest(named('1'))
      await mockRequest('user', { url: '/user', response: { id } })
      await session.endTest()
    }
    expect([(await service.finish()).fails, folder.records.length]).toEqual([false, 1])
  })

  test("carries the checker's error, with its code, and keeps __proto__ as data", async () => {
    const { folder, session } = await start()
    await expect(mockOperation('nothing')).rejects.toMatchObject({ code: 'unknown-operation' })
    await mockRequest('user', { url: '/user', response: JSON.parse('{"id":1,"__proto__":2}') })
    expect((await session.endTest())[0].message).toContain(
      'response.__proto__: not in the contract',
    )
    expect(Object.keys(folder.records[0].response.body)).toEqual(['id', '__proto__'])
  })
})

test('a connection calls only the methods of CheckerRpc', async () => {
  const answer = rpcServer(() => ({ toString: () => 'reached' }))
  expect(JSON.parse(await answer('["toString"]'))).toMatchObject({ code: 'invalid-usage' })
})
