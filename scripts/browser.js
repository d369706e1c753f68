import { existsSync } from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright'

// The headless shell comes first: it opens a page in a third of the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

/** The Chromium in CHROMIUM_PATH, else one on PATH, else Playwright's own. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  return [process.env.CHROMIUM_PATH, ...onPath, chromium.executablePath()].find(
    (file) => file && existsSync(file),
  )
}

export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-background-networking'] }
}
