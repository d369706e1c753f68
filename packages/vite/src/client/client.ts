import { ask, type Channel, messageOf, type RuntimeSettings } from '@mockproof/core'
import {
  defer,
  Network,
  onlyScope,
  Outbox,
  prepareSimulations,
  Scope,
  type Session,
  within,
} from '@mockproof/runtime'
import { mountPanel } from '@mockproof/panel'
import { BrowserTransport, holdRequests } from '@mockproof/runtime/browser'
import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { CHANGE_EVENT, CHECK_EVENT, ENTRY, type Envelope, ERROR_EVENT } from '../protocol.ts'
import { Journal } from './journal.ts'

interface Options {
  settings: RuntimeSettings
  workerUrl: string
  panel: boolean
}

/** The app's requests wait no longer for the mocks, whose module may itself be waiting for one. */
const LOAD_WAIT = 10_000

function channelOver(hot: ViteHotContext): Channel {
  const waiting = new Map<number, (line: string) => void>()
  let count = 0
  hot.on(CHECK_EVENT, ({ id, line }: Envelope) => {
    waiting.get(id)?.(line)
    waiting.delete(id)
  })
  return (line) =>
    new Promise((resolve) => {
      waiting.set(++count, resolve)
      hot.send(CHECK_EVENT, { id: count, line })
    })
}

/** Starts mocking in the page. It gives the function that runs the mocks module, and each update. */
export function start(hot: ViteHotContext, { settings, workerUrl, panel }: Options) {
  const channel = channelOver(hot)
  let journal = new Journal(channel)
  const problems = new Set<string>()
  const draw = panel ? mountPanel() : undefined
  const redraw = () =>
    draw?.({
      problems: [...problems],
      mocks: journal.verdicts.filter(({ alias }) =>
        scope.mocks.some((mock) => mock.alias === alias),
      ),
      calls: journal.calls.map(({ result }) => result),
      unmocked: scope.calls.seen.flatMap(({ alias, method, url }) =>
        alias ? [] : `${method} ${scope.show(url)}`,
      ),
    })
  function onError(error: unknown): void {
    console.error(error)
    hot.send(ERROR_EVENT, messageOf(error))
    problems.add(messageOf(error))
    redraw()
  }
  const outbox = new Outbox((submissions) => journal.check(submissions).finally(redraw))
  const session: Session = {
    settings,
    outbox,
    consult: (question) => ask(channel, { question }),
    onCall: redraw,
    onError,
  }
  let scope = new Scope(session)
  const network = new Network(onlyScope(scope), new BrowserTransport(workerUrl))

  let loaded = defer<void>()
  let isLoading = true
  holdRequests(() => (isLoading ? within(LOAD_WAIT, loaded.promise) : undefined))

  hot.on('vite:beforeUpdate', ({ updates }) => {
    if (!updates.some(({ path }) => path === ENTRY)) return
    if (!isLoading) loaded = defer()
    isLoading = true
    scope.clear()
    scope = new Scope(session)
    network.scopes = onlyScope(scope)
    journal = new Journal(channel)
    problems.clear()
  })
  hot.on(CHANGE_EVENT, (changed: RuntimeSettings) => {
    session.settings = changed
    problems.clear()
    journal.recheck().then(redraw, onError)
  })
  hot.on(ERROR_EVENT, (message: string) => {
    problems.add(message)
    redraw()
  })

  return async function run(load: () => Promise<{ default?: unknown }>): Promise<void> {
    try {
      await prepareSimulations(session)
      const exported = await load()
      if (typeof exported.default === 'function')
        await Reflect.apply(exported.default, undefined, [])
    } catch (error) {
      onError(error)
    }
    await network.ready().catch(onError)
    isLoading = false
    loaded.resolve()
    redraw()
  }
}
