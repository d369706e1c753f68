import {
  type Connection,
  getOrCreate,
  messageOf,
  rpcServer,
  type SourceLocation,
  type UnmockedPolicy,
} from '@mockproof/core'
import { type CheckerService, listen, parseNodeStack, type Run, stampOf } from '@mockproof/project'
import type { TestProject, TestSpecification } from 'vitest/node'
import { type Provided, PROVIDED_KEY } from '../protocol.ts'

interface ProjectOptions {
  workerUrl: string | undefined
  onUnmocked: UnmockedPolicy | undefined
}

/** The checker of one config in Vitest's main process, shared by all projects and workers. */
export class SharedChecker {
  service: CheckerService
  /** Why an edited config or document could not be loaded again. */
  loadError: string | undefined
  readonly #projects = new Map<string, [TestProject, ProjectOptions]>()
  /** By stack. Many records come from the same few lines. */
  readonly #frames = new Map<string, SourceLocation[]>()
  /** In Node, Vitest has mapped a stack to the source already. */
  readonly socket = listen(this.connection(parseNodeStack))
  #stamp: string

  constructor(service: CheckerService) {
    this.service = service
    this.#stamp = stampOf(service.checker.files)
  }

  connection(parse: (stack: string) => SourceLocation[]): Connection {
    return rpcServer(() => {
      if (this.loadError) throw new Error(this.loadError)
      return this.service.rpc((stack) => getOrCreate(this.#frames, stack, () => parse(stack)))
    })
  }

  /** Hands a project's test files what they need to reach the checker. */
  add(project: TestProject, options: ProjectOptions): void {
    this.#projects.set(project.name, [project, options])
    const settings = this.service.checker.settings('fail')
    const provided: Provided = {
      settings: { ...settings, onUnmocked: options.onUnmocked ?? settings.onUnmocked },
      project: project.name,
      socket: this.socket.address,
      workerUrl: options.workerUrl,
    }
    project.provide(PROVIDED_KEY as never, provided as never)
  }

  has(project: TestProject): boolean {
    return this.#projects.has(project.name)
  }

  /** Drops the records of the files that are about to run. In watch mode, the others' stay. */
  async beginRun(specifications: readonly TestSpecification[], run: Run): Promise<void> {
    this.#frames.clear()
    if (stampOf(this.service.checker.files) !== this.#stamp || this.loadError) await this.#reload()
    this.service.begin({ ...run, projects: [...this.#projects.keys()] })
    for (const { moduleId, project } of specifications)
      this.service.forget({ file: moduleId, project: project.name })
  }

  forgetFile(file: string): void {
    for (const project of this.#projects.keys()) this.service.forget({ file, project })
  }

  async #reload(): Promise<void> {
    try {
      this.service = await this.service.reload()
      this.#stamp = stampOf(this.service.checker.files)
      this.loadError = undefined
      for (const [project, options] of this.#projects.values()) this.add(project, options)
    } catch (error) {
      this.loadError = messageOf(error)
    }
  }
}
