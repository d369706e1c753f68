import { execFile } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import manifest from '../../package.json' with { type: 'json' }
import playground from '../../playground/package.json' with { type: 'json' }
import { cleanEnvironment, ROOT } from './folder.js'

const sh = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env: cleanEnvironment() })).stdout

const pinned = (...names) => names.map((name) => `${name}@${manifest.devDependencies[name]}`)

async function install(folder, packages) {
  mkdirSync(folder)
  const allowScripts = { node: true, mockproof: true }
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ type: 'module', allowScripts }))
  await sh(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return folder
}

export async function fromTarball(base) {
  await sh(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', base)
  return install(path.join(base, 'newest'), [
    path.join(base, `mockproof-${manifest.version}.tgz`),
    'graphql@16',
    ...Object.entries(playground.dependencies).map((entry) => entry.join('@')),
    ...pinned(
      'msw',
      'vitest',
      '@vitest/browser-playwright',
      '@playwright/test',
      'playwright',
      'vite',
      'jsdom',
      'happy-dom',
      'typescript',
    ),
  ])
}

/** A repository of the working tree, so that changes that are not committed yet are tested too. */
async function fromGit(base) {
  const repository = path.join(base, 'repository')
  const files = await sh(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of files
    .split('\0')
    .filter((name) => name && existsSync(path.join(ROOT, name)))) {
    cpSync(path.join(ROOT, file), path.join(repository, file))
  }
  await sh(repository, 'git', 'init')
  await sh(repository, 'git', 'add', '.')
  await sh(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  )
  return install(path.join(base, 'oldest'), [
    `git+${pathToFileURL(repository).href}`,
    ...'node@20.19.0 msw@2.15.0 vitest@4.1.12 @vitest/browser-playwright@4.1.12 jsdom@26.1.0 happy-dom@20.0.11 typescript@5.9.3 openapi-typescript@7.13.0'.split(
      ' ',
    ),
    ...pinned('playwright', '@playwright/test'),
  ])
}

/** Installs the package twice outside the checkout. Each test's project is a folder in one of them. */
export default async function setup(project) {
  const base = realpathSync(mkdtempSync(path.join(tmpdir(), 'mockproof-e2e-')))
  const [newest, oldest] = await Promise.all([fromTarball(base), fromGit(base)])
  project.provide('installs', { newest, oldest })
  return () => rmSync(base, { recursive: true, force: true })
}
