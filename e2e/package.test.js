import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, inject, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { ROOT, tempFolder, userProject } from './support/index.js'

const ENTRIES = Object.entries(manifest.exports).filter(([, { types }]) => types)

// What is in this snapshot is a promise: names may be added to it, and never taken out.
test('the exports, values and types, are those that were released', () => {
  const dist = path.join(inject('installs').newest, 'node_modules/mockproof')
  const namesIn = (file) => {
    const text = readFileSync(path.join(dist, file), 'utf8')
    const lists = [...text.matchAll(/^export \{(.*)\}/gm)].flatMap(([, list]) => list.split(','))
    const declared = [...text.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name)
    return [...lists, ...declared]
      .map((name) => name.trim().split(' ').at(-1))
      .toSorted()
      .join(' ')
  }
  const exported = ENTRIES.map(([name, { types, browser, default: file }]) => {
    expect(namesIn(browser ?? file)).toBe(namesIn(file))
    return [name, { values: namesIn(file), all: namesIn(types) }]
  })
  expect(Object.fromEntries(exported)).toMatchInlineSnapshot()
})

test('the types of the tarball resolve', async () => {
  const base = path.dirname(inject('installs').newest)
  const tarball = path.join(
    base,
    readdirSync(base).find((name) => name.endsWith('.tgz')),
  )
  const { code, output } = await tempFolder().run(
    path.join(ROOT, 'node_modules/.bin/attw'),
    tarball,
    '--profile',
    'esm-only',
  )
  expect(code, output).toBe(0)
})

test('a page loads no validator, and no simulation unless it has one', () => {
  const project = userProject('newest')
  const reached = new Set(['index.browser.js', 'vitest-setup-browser.js', 'vite-client.js'])
  let code = ''
  for (const name of reached) {
    const text = project.read(`../node_modules/mockproof/dist/${name}`)
    for (const [, file] of text.matchAll(/^(?:import|export) .*"\.\/(.+)";$/gm)) reached.add(file)
    code += text
  }
  const packages = new Set([...code.matchAll(/#region packages\/(\w+)/g)].map(([, name]) => name))
  expect([...packages].toSorted()).toEqual([
    'core',
    'panel',
    'reporter',
    'runtime',
    'standalone',
    'vite',
    'vitest',
  ])
})
