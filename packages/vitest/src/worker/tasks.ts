import type { TestInfo } from '@mockproof/core'
import type { RunnerTask } from 'vitest'

/** The test, or else the suite or file, that Vitest is running. No public API gives the latter two. */
export function runningTask(): RunnerTask | undefined {
  const state = Reflect.get(globalThis, '__vitest_worker__') as { current?: RunnerTask } | undefined
  return state?.current
}

export function parentOf(task: RunnerTask): RunnerTask | undefined {
  return task === task.file ? undefined : (task.suite ?? task.file)
}

function namesOf(task: RunnerTask): string[] {
  const parent = parentOf(task)
  return parent ? [...namesOf(parent), task.name] : []
}

export function describeTask(task: RunnerTask, project: string): TestInfo {
  return {
    file: task.file.filepath,
    name: namesOf(task).join(' > ') || undefined,
    // Vitest's id is a hash of the file, and then the task's position in it.
    id: task.id.slice(task.file.id.length + 1) || undefined,
    project: project || undefined,
  }
}
