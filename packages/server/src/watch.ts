import { setTimeout as sleep } from 'node:timers/promises'
import { stampOf } from '@mockproof/project'

const INTERVAL = 250

function tryStamp(files: () => string[]): string {
  try {
    return stampOf(files())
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
  let known = tryStamp(files)
  while (await sleep(INTERVAL, true, { signal }).catch(() => false)) {
    const stamp = tryStamp(files)
    if (stamp === known) continue
    const before = files().join()
    await onChange()
    // The reload may have come to other files. Otherwise an edit made meanwhile still counts.
    known = files().join() === before ? stamp : tryStamp(files)
  }
}
