import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const INTERVAL = 250

function stampOf(files: () => string[]): string {
  try {
    return files()
      .map((file) => {
        const { mtimeMs, size } = statSync(file, { throwIfNoEntry: false }) ?? {}
        return `${file} ${mtimeMs} ${size}`
      })
      .join('\n')
  } catch (error) {
    // A folder can go while it is listed.
    return String(error)
  }
}

/** Polls, since editors replace files, and events do not cross into containers. */
export async function watch(
  files: () => string[],
  onChange: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let known = stampOf(files)
  while (await sleep(INTERVAL, true, { signal }).catch(() => false)) {
    const stamp = stampOf(files)
    if (stamp === known) continue
    const before = files().join()
    await onChange()
    // The reload may have come to other files. Otherwise an edit made meanwhile still counts.
    known = files().join() === before ? stamp : stampOf(files)
  }
}
