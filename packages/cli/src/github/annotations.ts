import { realpathSync } from 'node:fs'
import path from 'node:path'
import { describeFinding, groupBy, isBreaking, mockKey, type Result } from '@mockproof/core'
import { relativePath, repositoryRoot } from '@mockproof/project'
import {
  causesOf,
  describeChange,
  describeResult,
  printable,
  printableLines,
  type Publication,
  titleOf,
} from '@mockproof/reporter'

/** GitHub shows ten of each level for a step. One warning is kept for the comment. */
const MOST = { error: 10, warning: 9 }
const LONGEST = 4000

type Level = keyof typeof MOST
type Properties = Record<string, string | number | undefined>

interface Annotation {
  level: Level
  properties: Properties
  text: string
}

const escapeData = (text: string) => text.replaceAll(/[%\r\n]/g, encodeURIComponent)
const shorten = (text: string, most: number) =>
  text.length > most ? `${Array.from(text.slice(0, most)).slice(0, -1).join('')}…` : text

/** https://docs.github.com/actions/reference/workflows-and-actions/workflow-commands */
export function workflowCommand(level: Level, properties: Properties, text: string): string {
  const written = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${name}=${escapeData(printable(String(value))).replaceAll(/[:,]/g, encodeURIComponent)}`,
  )
  return `::${level} ${written.join(',')}::${escapeData(shorten(printableLines(text), LONGEST))}`
}

/** Where paths start: the repository may be checked out in a folder of the workspace. */
async function topOf(root: string, workspace: string): Promise<string> {
  const top = await repositoryRoot(root).catch(() => undefined)
  const real = realpathSync(workspace)
  const isInside = (folder: string) => !relativePath(real, folder).startsWith('..')
  return top !== undefined && (isInside(top) || !isInside(root)) ? top : real
}

/** The workflow commands that mark the lines at fault, the worst first. */
export async function annotate(
  { report, diff, problems }: Publication,
  root: string,
  workspace: string,
): Promise<string[]> {
  const top = await topOf(root, workspace)
  const fromTop = (file?: string) => file && relativePath(top, path.resolve(root, file))
  function onMocks(results: Result[], level: Level): Annotation[] {
    // Each cause goes first with one mock, so that many mocks of one fault do not crowd out another.
    // One line has one annotation, however many tests run it.
    const lines = groupBy(
      [...causesOf(results).map((cause) => cause.results[0]), ...results],
      mockKey,
    )
    return [...lines.values()].slice(0, MOST[level]).map(([first]) => {
      const { location, test } = first
      const title = shorten(titleOf(first), 200)
      const file = fromTop((location ?? test)?.file)
      const properties = { file, line: location?.line, col: location?.column, title }
      const [, ...details] = describeResult(first)
      return { level, properties, text: details.map((line) => line.trim()).join('\n') }
    })
  }
  const { results = [], notices = [] } = report ?? {}
  const breaking = diff?.changes.filter(({ level }) => level === 'breaking') ?? []
  const general = { title: 'mockproof' }
  const onNotices = (level: Level): Annotation[] =>
    notices
      .filter(({ severity }) => severity === level)
      .map((notice) => ({ level, properties: general, text: describeFinding(notice) }))
  const failedInWarnMode = results.filter((one) => one.outcome === 'failed' && !isBreaking(one))
  const warned = results.filter(({ outcome }) => outcome === 'warning')
  const all: Annotation[] = [
    ...problems.map((text) => ({ level: 'error' as const, properties: general, text })),
    ...onNotices('error'),
    ...onMocks(results.filter(isBreaking), 'error'),
    ...breaking.map((change) => ({
      level: 'error' as const,
      properties: { file: fromTop(change.contract), title: `Breaking change: ${change.operation}` },
      text: describeChange(change),
    })),
    ...onMocks(failedInWarnMode, 'warning'),
    ...onMocks(warned, 'warning'),
    ...onNotices('warning'),
  ]
  return [...groupBy(all, ({ level }) => level)].flatMap(([level, group]) =>
    group
      .slice(0, MOST[level])
      .map(({ properties, text }) => workflowCommand(level, properties, text)),
  )
}
