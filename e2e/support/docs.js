import { readFileSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from './folder.js'

export const readPage = (page) => readFileSync(path.join(ROOT, page), 'utf8')

/** The code blocks of a page that name their file: in a first comment, or as the fence's title. */
export function filesOf(page) {
  const blocks = readPage(page).matchAll(/^```\w+(?: title="(.+)")?\n([^]*?)^```/gm)
  return Object.fromEntries(
    [...blocks].flatMap(([, title, code]) => {
      const name = title ?? /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1]
      return name ? [[name, code]] : []
    }),
  )
}
