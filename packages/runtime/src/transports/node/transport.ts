import { defaultNetworkOptions, setupServer, type SetupServer } from 'msw/node'
import { now, sleep } from '../../clock.ts'
import { type Trace, traceOf } from '../../trace.ts'
import { catchAll, type Handle, type Interceptor, LET_THROUGH } from '../interceptor.ts'
import { MswTransport } from '../msw-transport.ts'
import { watchClients } from './clients.ts'
import { withoutCors } from './cors.ts'

/** Only a slow request to a real server keeps a test waiting this long. */
const DRAIN_WAIT = 500

const [source] = defaultNetworkOptions.sources

/** Intercepts `fetch`, XMLHttpRequest and `node:http` in this process. */
class NodeInterceptor implements Interceptor {
  status: Interceptor['status'] = 'idle'
  displacedAt: Trace | undefined
  readonly isExclusive = false
  #server: SetupServer | undefined
  #clients: ReturnType<typeof watchClients> | undefined
  #arrived = 0

  // A server of msw 2 does not tell whether it is listening, but the source that all of them share does.
  get isOtherRunning(): boolean {
    const emitter = Reflect.get(source, 'emitter') as
      | { listenerCount?(type: string): number }
      | undefined
    return Boolean(emitter?.listenerCount?.('frame'))
  }

  start(handle: Handle): Promise<void> {
    const counting: Handle = (request) => {
      this.#arrived++
      return handle(request).finally(() => this.#arrived--)
    }
    this.#server = setupServer(catchAll(withoutCors(counting)))
    this.#server.listen(LET_THROUGH)
    this.#clients = watchClients()
    this.status = 'running'
    // All of MSW's servers share one source of requests. A second `listen()` takes it over, and
    // would subscribe to it again, so that each of its handlers ran twice.
    const displace = () => {
      this.status = 'displaced'
      this.displacedAt = traceOf(displace)
    }
    source.enable = displace
    source.disable = () => {
      this.#release()
      source.disable()
    }
    return Promise.resolve()
  }

  async drain(): Promise<void> {
    const deadline = now() + DRAIN_WAIT
    while ((this.#clients?.open() ?? 0) > this.#arrived && now() < deadline) await sleep(1)
  }

  stop(): Promise<void> {
    // An instance that has displaced ours will close the source itself.
    if (this.status === 'running') this.#server?.close()
    this.#release()
    return Promise.resolve()
  }

  #release(): void {
    for (const name of ['enable', 'disable']) Reflect.deleteProperty(source, name)
    this.#clients?.restore()
    this.#clients = undefined
    this.status = 'idle'
  }
}

export const nodeTransport = () => new MswTransport(new NodeInterceptor())
