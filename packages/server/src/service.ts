import { type Check, messageOf, type Report, splitUrl } from '@mockproof/core'
import {
  Advisor,
  Checker,
  type Config,
  decide,
  jsonFilesIn,
  Tally,
  tallyExamples,
} from '@mockproof/project'
import { printable } from '@mockproof/reporter'
import { Outbox, Scope, type Session, toMock } from '@mockproof/runtime'
import { type Running, starterFor } from '@mockproof/runtime/simulating'
import type { World } from '@mockproof/simulation'
import { Generated } from './generated.ts'
import type { Journal } from './journal.ts'
import { toResponse } from './response.ts'

/** Whichever host a config names, this server is the one that stands in for it. */
function onAnyHost<Item extends { baseUrl?: string }>(item: Item): Item {
  return item.baseUrl === undefined ? item : { ...item, baseUrl: splitUrl(item.baseUrl).path }
}

/** All that one reading of the config and its files makes. A reload makes another. */
export class Service {
  readonly checker: Checker
  readonly advisor: Advisor
  readonly scope: Scope
  readonly generated: Generated
  /** Where the simulations run. With none, requests need not pass through them. */
  readonly #host: Scope

  private constructor(checker: Checker, journal: Journal) {
    this.checker = checker
    this.advisor = new Advisor(checker)
    const check: Check = async (submissions) =>
      submissions.map(({ record: raw }) => {
        const { record, judgement } = checker.admit(raw)
        const decision = decide(record, judgement)
        const { result } = judgement
        journal.add({ ...result, status: decision.rejection?.status ?? result.status })
        return decision
      })
    const session: Session = {
      // The management API can change any mode, so each response waits for its verdict.
      settings: { ...checker.settings('passthrough'), holdResponses: true },
      outbox: new Outbox(check),
      consult: (question) => this.advisor.answer(question),
      onError: (error) => journal.print(printable(this.world.variables.mask(messageOf(error)))),
      isServer: true,
      toResponse,
    }
    this.scope = new Scope(session)
    this.generated = new Generated(this.scope)
    this.#host = checker.config.simulations?.length ? this.scope : new Scope(session)
  }

  /** The report is that on the example files, which the caller may refuse to serve. */
  static async load(
    written: Config,
    journal: Journal,
  ): Promise<{ service: Service; report: Report }> {
    const config = {
      ...written,
      contracts: written.contracts.map(onAnyHost),
      simulations: written.simulations?.map(onAnyHost),
    }
    const service = new Service(await Checker.load(config), journal)
    const {
      checker,
      advisor: { library },
      scope,
    } = service
    const tally = new Tally()
    tallyExamples(tally, checker, await library.loadCheckable(config.simulations))
    for (const { mock } of await library.load(library.shelves())) scope.add(toMock(scope, mock, {}))
    service.#host.simulate(await starterFor(scope.session, [], {}))
    return { service, report: tally.report(checker, [], true) }
  }

  get world(): World {
    return (this.#host.simulation as Running).world
  }

  reset(): void {
    this.#host.simulate()
  }

  /** The files that it was made of, and the example files that have come since. */
  get files(): string[] {
    const { library } = this.advisor
    const shelves = [
      ...library.shelves(true),
      ...(this.checker.config.simulations ?? []).flatMap((one) => library.shelvesOf(one)),
    ]
    return [...this.checker.files, ...shelves.flatMap(({ path }) => jsonFilesIn(path))]
  }
}
