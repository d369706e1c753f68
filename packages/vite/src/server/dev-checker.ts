import path from 'node:path'
import {
  answering,
  messageOf,
  type Question,
  type RuntimeSettings,
  type Submission,
} from '@mockproof/core'
import { Advisor, Checker, decide, loadConfig, Run, withRelativePaths } from '@mockproof/project'
import { describeResult, printable } from '@mockproof/reporter'
import type { ViteDevServer } from 'vite'
import {
  CHANGE_EVENT,
  CHECK_EVENT,
  type Checked,
  ENTRY,
  type Envelope,
  ERROR_EVENT,
  type Message,
} from '../protocol.ts'
import { locateInPage } from './locate.ts'

/** Judges what the dev server's pages send, and prints each finding once. */
export class DevChecker {
  readonly #server: ViteDevServer
  readonly #keepsRecords: boolean
  readonly #printed = new Set<string>()
  #checker!: Checker
  #advisor!: Advisor
  /** Some mocks were made from the contracts or from files, so they change with those. */
  #hasAdvised = false
  #run: Run | undefined
  #reloading = Promise.resolve()

  constructor(server: ViteDevServer, checker: Checker, keepsRecords: boolean) {
    this.#server = server
    this.#keepsRecords = keepsRecords
    this.#use(checker)
    const answer = answering((message: Message) =>
      'question' in message ? this.#advise(message.question) : this.#check(message.submissions),
    )
    server.ws.on(CHECK_EVENT, ({ id, line }: Envelope, page) => {
      void answer(line).then((reply) => page.send(CHECK_EVENT, { id, line: reply }))
    })
    server.ws.on(ERROR_EVENT, (message: string) => this.#print(String(message).split('\n')))
    server.watcher.on('all', (_, file) => {
      if (![...this.#checker.files, ...this.#advisor.library.files].includes(path.resolve(file)))
        return
      this.#reloading = this.#reloading.then(() => this.#reload())
    })
  }

  get settings(): RuntimeSettings {
    return this.#checker.settings('passthrough')
  }

  /** Lets a finding be printed again, since its mock may have been mended and broken anew. */
  forgetPrinted(): void {
    this.#printed.clear()
  }

  #use(checker: Checker): void {
    this.#checker = checker
    this.#advisor = new Advisor(checker)
    this.#run = this.#keepsRecords ? new Run(checker) : undefined
    this.#run?.clear()
    this.#server.watcher.add(checker.files)
  }

  async #advise(question: Question): Promise<unknown> {
    this.#hasAdvised = true
    const known = this.#advisor.library.files.length
    const answer = await this.#advisor.answer(question)
    this.#server.watcher.add(this.#advisor.library.files.slice(known))
    return answer
  }

  async #check(submissions: Submission[]): Promise<Checked[]> {
    const checked: Checked[] = []
    for (const submission of submissions) {
      const raw = await locateInPage(this.#server, submission)
      this.#run?.submit([raw])
      const { record, judgement } = this.#checker.admit(
        withRelativePaths(this.#checker.config.root, raw),
      )
      const { result, provisional } = judgement
      if (result.findings.length > 0 && !provisional) this.#print(describeResult(result))
      checked.push({ decision: decide(record, judgement), result, provisional })
    }
    return checked
  }

  /** A broken edit leaves the last good contracts in force. */
  async #reload(): Promise<void> {
    const { root, file } = this.#checker.config
    this.forgetPrinted()
    try {
      this.#use(await Checker.load(await loadConfig(root, file)))
      this.#print(['The contracts have changed, so the mocks are checked again.'])
      // The entry has the settings written into it.
      const { moduleGraph } = this.#server.environments.client
      const entry = moduleGraph.getModuleById(ENTRY)
      if (entry) moduleGraph.invalidateModule(entry)
      if (this.#hasAdvised || this.settings.simulates) this.#server.ws.send({ type: 'full-reload' })
      else this.#server.ws.send(CHANGE_EVENT, this.settings)
    } catch (error) {
      this.#print(messageOf(error).split('\n'))
      this.#server.ws.send(ERROR_EVENT, messageOf(error))
    }
  }

  #print(lines: string[]): void {
    const text = `[mockproof] ${lines.map(printable).join('\n')}`
    if (!this.#printed.has(text)) this.#server.config.logger.warn(text)
    this.#printed.add(text)
  }
}
