import { execFile } from 'node:child_process'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { codeOf, LIMITS, Unreadable, usageError } from '@mockproof/core'
import { relativePath } from '../host/files.ts'

/** What git prints, or undefined if it fails. */
function git(cwd: string, args: string[], input = ''): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const options = { cwd, encoding: 'buffer', maxBuffer: LIMITS.documentBytes } as const
    const child = execFile('git', args, options, (error, stdout) => {
      if (codeOf(error) !== 'ENOENT') return resolve(error ? undefined : stdout)
      const fix = 'Install it, or name two files.'
      reject(usageError('git is needed to read an earlier version.', fix))
    })
    child.stdin?.on('error', () => {}).end(input)
  })
}

const answerOf = async (cwd: string, ...args: string[]) => (await git(cwd, args))?.toString().trim()

export function repositoryRoot(cwd: string): Promise<string | undefined> {
  return answerOf(cwd, 'rev-parse', '--show-toplevel')
}

/** The files of a repository as one commit has them. */
export class Commit {
  readonly name: string
  readonly root: string
  readonly #id: string

  private constructor(name: string, root: string, id: string) {
    this.name = name
    this.root = root
    this.#id = id
  }

  static async open(cwd: string, ref: string): Promise<Commit> {
    const up = await answerOf(cwd, 'rev-parse', '--show-cdup')
    if (up === undefined) {
      throw usageError(
        `Cannot read "${ref}": ${realpathSync(cwd)} is not in a git repository. Run it in one, or name two files.`,
      )
    }
    const find = (name: string) =>
      answerOf(cwd, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`)
    // A checkout in CI has the other branches only as those of its remote.
    const id = (await find(ref)) ?? (await find(`origin/${ref}`))
    if (id) return new Commit(ref, path.resolve(cwd, up), id)
    const message = `git has no commit "${ref}". Correct the name, or fetch it: in GitHub Actions, check out with "fetch-depth: 0".`
    throw usageError(message)
  }

  /** Where the checked-out branch left this one, so that what was added here since is no removal. */
  async forkPoint(): Promise<Commit> {
    const base = await answerOf(this.root, 'merge-base', this.#id, 'HEAD')
    return new Commit(this.name, this.root, base ?? this.#id)
  }

  /** Where this commit has a file of the working tree: in the same place, or where it was moved from. */
  async placeOf(file: string): Promise<string | undefined> {
    if (await this.find(file)) return file
    const renames = ['--find-renames', '--diff-filter=R', '--name-status', '-z']
    const output = await git(this.root, ['diff', ...renames, this.#id, '--'])
    const fields = output?.toString().split('\0') ?? []
    const index = fields.findIndex(
      (name, position) => position % 3 === 2 && name === relativePath(this.root, file),
    )
    return index < 0 ? undefined : path.resolve(this.root, fields[index - 1]!)
  }

  /** Undefined if the commit has no such file. */
  async find(file: string): Promise<Buffer | undefined> {
    const name = `${this.#id}:${relativePath(this.root, file)}\n`
    const output = await git(this.root, ['cat-file', '--batch', '--follow-symlinks'], name)
    const start = (output?.indexOf('\n') ?? 0) + 1
    const size = /^\w+ blob (\d+)\n$/.exec(output?.subarray(0, start).toString() ?? '')?.[1]
    return size === undefined ? undefined : output!.subarray(start, start + Number(size))
  }

  /** For the loader. What git does not keep, such as an installed package, is read from the disk. */
  readonly readFile = async (file: string): Promise<Buffer | undefined> => {
    const bytes = await this.find(file)
    const name = relativePath(this.root, file)
    if (bytes || name.startsWith('../') || (await git(this.root, ['check-ignore', '--', name])))
      return bytes
    throw new Unreadable(`there is no such file in ${this.name}`, 'Correct the path or the commit.')
  }
}
