import {
  describeFinding,
  type Finding,
  groupBy,
  isBreaking,
  isError,
  type Report,
  type Result,
} from '@mockproof/core'
import { describeResult, titleOf } from './describe.ts'
import { escapeCharacter } from './printable.ts'

type Attributes = Record<string, string | number | undefined>

interface Case {
  attributes: Attributes
  kind: 'failure' | 'skipped' | undefined
  cause: Attributes
  text: string
}

/**
 * XML cannot hold most control characters at all, even as references.
 * https://www.w3.org/TR/xml/#charsets
 */
function escape(text: string): string {
  return text
    .replaceAll(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, escapeCharacter)
    .replaceAll(/[&<>"\t\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escape(String(value))}"`,
  )
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

function fromResult(result: Result): Case {
  const { test, location, findings, outcome, reason } = result
  const worst = findings.find(isError)
  const classname = [test?.file, test?.name].filter(Boolean).join(' > ') || result.contract
  return {
    attributes: {
      name: titleOf(result),
      classname,
      file: (location ?? test)?.file,
      line: location?.line,
    },
    kind: isBreaking(result) ? 'failure' : outcome === 'skipped' ? 'skipped' : undefined,
    cause: worst
      ? { message: describeFinding(worst), type: worst.code }
      : { message: reason ?? 'outside every contract' },
    text: findings.length > 0 ? describeResult(result).join('\n') : '',
  }
}

function fromNotice(notice: Finding): Case {
  const text = describeFinding(notice)
  return {
    attributes: { name: `${notice.code}: ${notice.at}`, classname: 'mockproof' },
    kind: notice.severity === 'error' ? 'failure' : undefined,
    cause: { message: text, type: notice.code },
    text,
  }
}

/** CI systems tell tests apart by their class and name, and show only one of several that share them. */
function numberRepeats(cases: Case[]): void {
  const groups = groupBy(
    cases,
    ({ attributes }) => `${attributes['classname']}\n${attributes['name']}`,
  )
  for (const [, ...repeats] of groups.values()) {
    for (const [index, { attributes }] of repeats.entries()) attributes['name'] += ` #${index + 2}`
  }
}

function countsOf(cases: Case[]): Attributes {
  const amount = (kind: Case['kind']) => cases.filter((one) => one.kind === kind).length
  return { tests: cases.length, failures: amount('failure'), errors: 0, skipped: amount('skipped') }
}

function toElement({ attributes, kind, cause, text }: Case): string {
  const lines = text.split('\n').map(escape).join('\n')
  const output = kind !== 'failure' && text ? element('system-out', {}, lines) : ''
  const verdict = kind ? element(kind, cause, kind === 'failure' ? lines : '') : ''
  return element('testcase', attributes, verdict + output)
}

/**
 * The report as JUnit XML, with a suite for each document. Only what fails the run is a failure.
 *
 * @example
 * writeFileSync('report.xml', formatJunit(report))
 */
export function formatJunit({ results, notices }: Report): string {
  const groups = groupBy(results, ({ contract }) => contract ?? 'Outside every contract')
  const suites = Array.from(groups, ([name, group]) => ({ name, cases: group.map(fromResult) }))
  if (notices.length > 0) suites.push({ name: 'The run', cases: notices.map(fromNotice) })
  numberRepeats(suites.flatMap(({ cases }) => cases))
  const written = suites.map(({ name, cases }) =>
    element(
      'testsuite',
      { name, ...countsOf(cases) },
      `${cases.map((one) => `\n    ${toElement(one)}`).join('')}\n  `,
    ),
  )
  const counts = countsOf(suites.flatMap(({ cases }) => cases))
  const root = element(
    'testsuites',
    { name: 'mockproof', ...counts },
    `${written.map((suite) => `\n  ${suite}`).join('')}\n`,
  )
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`
}
