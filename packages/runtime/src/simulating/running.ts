import {
  type PlannedMock,
  type Provisions,
  refuse,
  segmentsOf,
  type Webhook,
} from '@mockproof/core'
import {
  type Draft,
  functionSlips,
  type Identified,
  matcherFor,
  mergeSetups,
  patternsFor,
  reshapes,
  respond,
  type RouteDefinition,
  type Simulation,
  type SimulationSetup,
  statusOf,
  World,
} from '@mockproof/simulation'
import { parseWire } from '../body.ts'
import type { Captured } from '../capture.ts'
import { after, now } from '../clock.ts'
import { Mock } from '../mock.ts'
import { toMock } from '../planned.ts'
import { joinHeaders, type Reply } from '../reply.ts'
import type { Scope, Session } from '../scope.ts'
import { serve } from '../serve.ts'
import type { Trace } from '../trace.ts'
import type { Simulating, SimulationStarter } from './protocol.ts'
import { toReply } from './replies.ts'

interface Owned {
  simulation: Simulation
  route?: Identified<RouteDefinition>
}

const literalsIn = ({ path }: RouteDefinition) =>
  segmentsOf(path).filter((segment) => !/^[:{]|\*/.test(segment)).length +
  Number(path.includes('?'))

async function draftOf({ status, headers, content }: Reply): Promise<Draft> {
  const joined = joinHeaders(headers)
  return { status, headers: joined, body: parseWire((await content).wire, joined['content-type']) }
}

/** The simulations of one scope, as mocks. */
export class Running implements Simulating {
  readonly world: World
  readonly #scope: Scope
  readonly #examples: Record<string, PlannedMock[]>
  readonly #trace: Trace
  readonly #owners = new WeakMap<Mock, Owned>()
  #made: { from: unknown[]; mocks: Mock[] } | undefined

  constructor(
    scope: Scope,
    setup: SimulationSetup,
    { environment, examples }: Provisions,
    trace: Trace,
  ) {
    this.#scope = scope
    this.#examples = examples
    this.#trace = trace
    this.world = new World(setup, {
      timers: { now, after },
      environment,
      deliver: (webhook) => this.#deliver(webhook),
    })
  }

  get mocks(): Mock[] {
    const { simulations } = this.world
    const from = simulations.flatMap(({ routes, requests }) => [routes.all, requests])
    if (!this.#made?.from.every((part, index) => part === from[index])) {
      const byBase = simulations.toSorted((a, b) => b.baseUrl.length - a.baseUrl.length)
      this.#made = { from, mocks: byBase.flatMap((simulation) => this.#mocksOf(simulation)) }
    }
    return this.#made.mocks
  }

  async answer(
    scope: Scope,
    mock: Mock,
    captured: Captured,
    ownReply: () => Promise<Reply>,
  ): Promise<Reply> {
    const request = captured.view()
    const {
      route,
      simulation = mock.extras.isGenerated ? this.world.covering(request.url) : undefined,
    } = this.#owners.get(mock) ?? {}
    const own = route ? undefined : await ownReply()
    if (own && (!simulation || own.status === 0)) {
      // A test's own mock is the last word on its response. It still sets off what its request triggers.
      const isStream = own.body instanceof ReadableStream
      const failure = await this.world.notice(request, isStream ? undefined : await draftOf(own))
      return failure ? toReply(failure, request, false) : own
    }
    const draft = own ? await draftOf(own) : await respond(simulation!, route!, request)
    const failure = await this.world.notice(captured.view(), draft)
    const piped = simulation!.pipe(
      failure ?? draft,
      request,
      (stage) => !mock.extras.isGenerated || !reshapes(stage),
    )
    if (piped.delay) await this.world.clock.sleep(piped.delay)
    return toReply(piped, request, scope.session.isServer === true)
  }

  notice(captured: Captured): Promise<unknown> {
    return this.world.notice(captured.view())
  }

  mask(text: string): string {
    return this.world.variables.mask(text)
  }

  stop(): void {
    this.world.stop()
  }

  #mocksOf(simulation: Simulation): Mock[] {
    const { name, baseUrl, routes } = simulation
    const isShared = (id: string) =>
      this.world.simulations.some(
        (other) => other !== simulation && other.routes.all.some((route) => route.id === id),
      )
    const routed = routes.enabled
      .toSorted((a, b) => literalsIn(b) - literalsIn(a))
      .map((route) => {
        const { id, method, path, delay, requests = simulation.requests, skipContract } = route
        const options = {
          method,
          status: typeof route.response === 'object' ? statusOf(route.response) : undefined,
          url: patternsFor(baseUrl, path)[0]!,
          delay,
          requests,
          skipContract,
          response: () => undefined,
        }
        const mock = new Mock(isShared(id) ? `${name}.${id}` : id, options, this.#trace, {
          match: matcherFor(baseUrl, path),
        })
        this.#owners.set(mock, { simulation, route })
        return mock
      })
    const examples = (this.#examples[name] ?? [])
      .toReversed()
      .map((plan) => toMock(this.#scope, plan, this.#trace, { requests: simulation.requests }))
    for (const mock of examples) this.#owners.set(mock, { simulation })
    return [...routed, ...examples]
  }

  /** A test can mock a webhook's URL, and wait for it. */
  async #deliver(webhook: Webhook): Promise<number> {
    const scope = this.#scope
    const { url, method, headers, body } = webhook
    const mock =
      scope.session.isServer || !URL.canParse(url) ? undefined : scope.find(method, url)?.mock
    const response =
      mock &&
      !this.#owners.has(mock) &&
      (await serve(scope, new Request(url, { method, headers, body }), () => undefined))
    if (response && response.status === 0) throw new Error('The webhook met a network error.')
    return response ? response.status : scope.ask('webhook', webhook)
  }
}

/** `setups` go on top of the config's. The checker refuses those that are wrong. */
export async function starterFor(
  session: Session,
  setups: SimulationSetup[],
  trace: Trace,
): Promise<SimulationStarter> {
  const plain = JSON.parse(
    JSON.stringify(setups, (_, value: unknown) => (typeof value === 'function' ? {} : value)),
  ) as object[]
  for (const setup of setups)
    refuse(functionSlips(setup), 'invalid-simulation', 'The setup of simulate()')
  const provisions = (await session.consult(['provisions', plain])) as Provisions
  const setup = setups.reduce(mergeSetups, provisions.configured)
  return Object.assign((scope: Scope) => new Running(scope, setup, provisions, trace), { setups })
}
