import { existsSync } from 'node:fs'
import path from 'node:path'
import { MockproofError, usageError } from '@mockproof/core'
import { isRemote, LoadedContract } from '@mockproof/validator'
import { type ContractEntry, loadEntries, toEntry } from '../checker/contracts.ts'
import type { Config, ContractConfig } from '../config/config.ts'
import { relativePath } from '../host/files.ts'
import { Commit } from './git.ts'

/** Two versions of some contracts, in the same order. */
export interface Versions {
  before: ContractEntry[]
  after: ContractEntry[]
  /** Why a contract was left out. */
  notes: string[]
}

async function loadFrom(
  commit: Commit,
  config: ContractConfig,
  cwd: string,
): Promise<ContractEntry> {
  try {
    const options = { ...config, cwd, readFile: commit.readFile }
    return toEntry(config, await LoadedContract.load(config.source, options))
  } catch (error) {
    if (!(error instanceof MockproofError)) throw error
    throw new MockproofError(error.code, `In ${commit.name}: ${error.message}`)
  }
}

/** A file, a URL, or `REF:path`. That path starts from here, or else from the repository's root. */
async function locate(side: string): Promise<{ source: string; commit?: Commit }> {
  const [, ref, file] = /^([^:]+):(.+)$/.exec(side) ?? []
  const isFile = isRemote(side) || existsSync(side) || /^(?:file:|[a-z]:[\\/])/i.test(side)
  if (!isFile && !ref && !/\.(?:json|ya?ml)$/i.test(side)) {
    throw usageError(
      `There is no file ${side}. For a branch or a commit, write ${side}:PATH, or use --base ${side}.`,
    )
  }
  if (isFile || !ref || !file) return { source: side }
  const commit = await Commit.open('.', ref)
  const isFromRoot = !(await commit.find(path.resolve(file))) && (await commit.find(file))
  return { source: isFromRoot ? relativePath('.', path.resolve(commit.root, file)) : file, commit }
}

/** Two named versions of one contract. It has the config's settings, if that lists either file. */
export async function namedVersions(
  sides: string[],
  config: Config,
  overrides: Partial<ContractConfig>,
): Promise<Versions> {
  const places = []
  for (const side of sides) places.push(await locate(side))
  const files = places.map(({ source }) => path.resolve(source))
  const listed = config.contracts.find(({ source }) =>
    files.includes(path.resolve(config.root, source)),
  )
  const entries: ContractEntry[] = []
  for (const { source, commit } of places) {
    const own = {
      ...(listed ?? (config.contracts.length === 1 ? config.contracts[0] : {})),
      ...overrides,
      source,
    }
    entries.push(
      commit
        ? await loadFrom(commit, own, '.')
        : toEntry(own, await LoadedContract.load(source, own)),
    )
  }
  return { before: entries.slice(0, 1), after: entries.slice(1), notes: [] }
}

/** Every contract of a config, as it is now and as it was where this branch left `ref`. */
export async function versionsSince(ref: string, config: Config): Promise<Versions> {
  const commit = await (await Commit.open(config.root, ref)).forkPoint()
  const after = await loadEntries(config)
  const before: ContractEntry[] = []
  const notes = new Set<string>()
  for (const entry of after) {
    const { source } = entry.config
    const former =
      !isRemote(source) &&
      (await commit.placeOf(path.resolve(config.root, source.replaceAll('\\', '/'))))
    const why = isRemote(source) ? 'it is a URL' : `${ref} has no such file`
    if (!former) notes.add(`${entry.source} is not compared, because ${why}.`)
    before.push(
      former ? await loadFrom(commit, { ...entry.config, source: former }, config.root) : entry,
    )
  }
  return { before, after, notes: [...notes] }
}
