// For `node --import`. Node strips the types itself, and these hooks do the rest of the bundler's job.
import { readFileSync } from 'node:fs'
import { registerHooks } from 'node:module'
import { pathToFileURL } from 'node:url'
import { SOURCE_FILES } from './source.js'

const MANIFEST = new URL('../../package.json', import.meta.url)

/** Skips Node's own look-ups on disk, which add up over a thousand imports. */
const typeScriptAt = ({ href }) => ({ url: href, format: 'module-typescript', shortCircuit: true })

registerHooks({
  resolve(specifier, context, nextResolve) {
    const file = SOURCE_FILES.get(specifier)
    if (file) return typeScriptAt(pathToFileURL(file))
    const isSource = specifier.startsWith('.') && specifier.endsWith('.ts')
    if (isSource) return typeScriptAt(new URL(specifier, context.parentURL))
    return nextResolve(specifier, context)
  },
  // The source imports `version` by name, and Node gives a JSON module only a default export.
  load(url, context, nextLoad) {
    if (url !== MANIFEST.href) return nextLoad(url, context)
    const source = `const manifest = ${readFileSync(MANIFEST, 'utf8')}
      export const { version } = manifest
      export default manifest`
    return { format: 'module', source, shortCircuit: true }
  },
})
