import { answering, type Channel } from '@mockproof/core'
import { Checker, loadConfig, locateAll, Run } from '@mockproof/project'
import type { Message } from './protocol.ts'

export interface Source {
  /** The folder of Playwright's config. */
  root: string
  /** Our config, if it is not the nearest `mockproof.config.*`. */
  config: string | undefined
}

/** The checker's end of the line. It loads when the first test asks, so a listing disturbs nothing. */
export class Desk {
  readonly channel: Channel = answering((message: Message) => this.#act(message))
  run: Promise<Run> | undefined
  readonly #source: Source
  readonly #runId: string | undefined

  constructor(source: Source, runId?: string) {
    this.#source = source
    this.#runId = runId
  }

  async #act(message: Message): Promise<unknown> {
    const run = await (this.run ??= this.#load())
    if ('submit' in message) return run.submit(locateAll(message.submit))
    if ('question' in message) return run.advisor.answer(message.question)
    run.forget(message.begin)
    return run.checker.settings('passthrough')
  }

  async #load(): Promise<Run> {
    const { root, config } = this.#source
    const run = new Run(await Checker.load(await loadConfig(root, config)), this.#runId)
    run.clear()
    return run
  }
}
