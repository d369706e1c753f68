import { statSync } from 'node:fs'
import { answering, messageOf, type SourceLocation, type UnmockedPolicy } from '@mockproof/core'
import { Checker, listen, loadConfig, locate, parseNodeStack, Run } from '@mockproof/project'
import type { TestProject, TestSpecification } from 'vitest/node'
import { type Message, type Provided, PROVIDED_KEY } from '../protocol.ts'

export interface Member {
  project: TestProject
  workerUrl: string | undefined
  onUnmocked: UnmockedPolicy | undefined
}

function stampOf(files: string[]): string {
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join()
}

/** The checker of one config in Vitest's main process, shared by all projects and workers. */
export class Supervisor {
  run: Run
  /** Why an edited config or document could not be loaded again. */
  fault: string | undefined
  readonly #members = new Map<string, Member>()
  readonly #frames = new Map<string, SourceLocation[]>()
  readonly answer = answering((message: Message) => this.#act(message))
  readonly #socket = listen(this.answer)
  #stamp: string
  #isFresh = true

  constructor(checker: Checker) {
    this.run = new Run(checker)
    this.#stamp = stampOf(checker.files)
  }

  add(member: Member): void {
    this.#members.set(member.project.name, member)
    this.#provide(member)
  }

  has(project: TestProject): boolean {
    return this.#members.has(project.name)
  }

  /** Makes room for the records of the files that are about to run. */
  async begin(specifications: readonly TestSpecification[]): Promise<void> {
    this.#frames.clear()
    if (stampOf(this.run.checker.files) !== this.#stamp || this.fault) await this.#reload()
    if (this.#isFresh) this.run.clear()
    this.#isFresh = false
    for (const { moduleId, project } of specifications) {
      this.run.forget({ file: moduleId, project: project.name })
    }
  }

  forgetFile(file: string): void {
    for (const project of this.#members.keys()) this.run.forget({ file, project })
  }

  close(): void {
    this.#socket.close()
  }

  #act(message: Message): unknown {
    if (this.fault) throw new Error(this.fault)
    if ('forget' in message) return this.run.forget(message.forget)
    if ('question' in message) return this.run.advisor.answer(message.question)
    const parse = (stack: string) => this.#parse(message.project, stack)
    return this.run.submit(message.submit.map((submission) => locate(submission, parse)))
  }

  /** In Node, Vitest has mapped a stack to the source already. A browser's is still the bundler's. */
  #parse(name: string, stack: string): SourceLocation[] {
    let frames = this.#frames.get(stack)
    if (!frames) {
      const { browser, config } = this.#members.get(name)!.project
      const parsed = config.browser.enabled
        ? browser?.parseStacktrace(stack)
        : parseNodeStack(stack)
      frames = parsed?.map(({ file, line, column }) => ({ file, line, column })) ?? []
      this.#frames.set(stack, frames)
    }
    return frames
  }

  async #reload(): Promise<void> {
    const { root, file } = this.run.checker.config
    try {
      this.run = new Run(await Checker.load(await loadConfig(root, file)))
      this.#stamp = stampOf(this.run.checker.files)
      this.#isFresh = true
      this.fault = undefined
      for (const member of this.#members.values()) this.#provide(member)
    } catch (error) {
      this.fault = messageOf(error)
    }
  }

  #provide({ project, workerUrl, onUnmocked }: Member): void {
    const settings = this.run.checker.settings('fail')
    const provided: Provided = {
      settings: { ...settings, onUnmocked: onUnmocked ?? settings.onUnmocked },
      project: project.name,
      socket: this.#socket.address,
      workerUrl,
    }
    project.provide(PROVIDED_KEY as never, provided as never)
  }
}
