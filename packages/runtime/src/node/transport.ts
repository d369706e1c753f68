import { setupServer } from 'msw/node'
import { now, sleep } from '../clock.ts'
import { catchAll, type Handle, LET_THROUGH, type Transport } from '../transport.ts'
import { watchClients } from './clients.ts'
import { withoutCors } from './cors.ts'

/** Only a slow request to a real server keeps a test waiting this long. */
const DRAIN_WAIT = 500

/** Intercepts `fetch`, XMLHttpRequest and `node:http` in this process. */
export function interceptInNode(handle: Handle): Transport {
  let arrived = 0
  const server = setupServer(
    catchAll(
      withoutCors((request) => {
        arrived++
        return handle(request).finally(() => arrived--)
      }),
    ),
  )
  server.listen(LET_THROUGH)
  const clients = watchClients()
  return {
    async drain() {
      const deadline = now() + DRAIN_WAIT
      while (clients.open() > arrived && now() < deadline) await sleep(1)
    },
    stop() {
      clients.restore()
      return Promise.resolve(server.close())
    },
  }
}
