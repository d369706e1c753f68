import { messageOf, MockproofError } from '@mockproof/core'
import { setupWorker } from 'msw/browser'
import { sleep, within } from '../clock.ts'
import { catchAll, type Handle, LET_THROUGH, type Transport } from '../transport.ts'

const PING = '/__mockproof/ping'
const PONG = 'x-mockproof'
const START_WAIT = 20_000
const WITHOUT_WORKER =
  'To intercept fetch and XMLHttpRequest with no worker, pass { serviceWorker: false }.'

/** MSW patches fetch and XMLHttpRequest where it finds no service workers, and has no option for it. */
async function hidingServiceWorkers(start: () => Promise<unknown>): Promise<void> {
  const descriptor = Object.getOwnPropertyDescriptor(Navigator.prototype, 'serviceWorker')
  Reflect.deleteProperty(Navigator.prototype, 'serviceWorker')
  try {
    await start()
  } finally {
    if (descriptor) Object.defineProperty(Navigator.prototype, 'serviceWorker', descriptor)
  }
}

/** After a hard reload a worker exists but does not control the page, and MSW would reload again. */
async function dropIdleWorker(url: string): Promise<void> {
  if (!('serviceWorker' in navigator) || navigator.serviceWorker.controller) return
  const registration = await navigator.serviceWorker.getRegistration()
  if (registration?.active?.scriptURL === new URL(url, location.href).href)
    await registration.unregister()
}

/** Intercepts this page's requests through the worker script at `workerUrl`, or with none. */
export async function interceptInBrowser(
  handle: Handle,
  workerUrl: string | undefined,
): Promise<Transport> {
  const worker = setupWorker(
    catchAll(async (request) =>
      request.url.endsWith(PING)
        ? new Response(null, { headers: { [PONG]: 'pong' } })
        : handle(request),
    ),
  )
  const options = { quiet: true, ...LET_THROUGH }
  async function start(): Promise<true> {
    if (workerUrl === undefined) {
      await hidingServiceWorkers(() => worker.start(options))
    } else {
      await dropIdleWorker(workerUrl)
      await worker.start({ ...options, serviceWorker: { url: workerUrl, options: { scope: '/' } } })
    }
    return true
  }
  const outcome = await within(START_WAIT, start().catch(messageOf))
  if (outcome !== true) {
    const message = `The service worker ${workerUrl} did not start: ${outcome ?? 'it gave no answer'}\n${WITHOUT_WORKER}`
    throw new MockproofError('not-intercepting', message)
  }

  // A test may put its own `fetch` in place.
  const { fetch } = globalThis
  const ping = () =>
    fetch(location.origin + PING).then(
      ({ headers }) => headers.has(PONG),
      () => false,
    )

  // The ping queues behind the app's requests. It also shows if the browser has put the worker to
  // sleep, which makes msw 2 forget the page.
  async function drain(): Promise<void> {
    if (await ping()) return
    navigator.serviceWorker.controller?.postMessage('MOCK_ACTIVATE')
    for (let tries = 0; tries < 10; tries++) {
      await sleep(50)
      if (await ping()) return
    }
    const message = `Requests no longer reach mockproof: another service worker, or a second MSW instance, has taken its place. ${WITHOUT_WORKER}`
    throw new MockproofError('not-intercepting', message)
  }

  await drain()
  return { drain, stop: async () => worker.stop() }
}
