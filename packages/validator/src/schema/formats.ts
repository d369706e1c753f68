import { didYouMean, isObject, type Issue, showValue } from '@mockproof/core'
import type { Format } from 'ajv'
import { fullFormats } from 'ajv-formats/dist/formats.js'

const ATOM = String.raw`[\w!#$%&'*+/=?^\x60{|}~-]+`
const LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`
const MAILBOX = new RegExp(
  String.raw`^(?:${ATOM}(?:\.${ATOM})*|"(?:[^"\\]|\\.)*")@(?:${LABEL}(?:\.${LABEL})*|\[[^\s[\]]+\])$`,
  'i',
)

function test(format: Format, text: string): boolean {
  if (format instanceof RegExp) return format.test(text)
  return typeof format === 'function' && format(text)
}

/** An international form is valid if it would be with ASCII letters in place of the others. */
function international(format: Format): Format {
  return (text: string) => test(format, text.replaceAll(/[\u00A0-\uFFFF]/g, 'a'))
}

function integerOf(bits: number): Format {
  const bound = 2 ** (bits - 1)
  // The largest int64 is not a double, and parses to the bound itself.
  return {
    type: 'number',
    validate: (value) => Number.isInteger(value) && value >= -bound && value <= bound - 1,
  }
}

/** The formats that are asserted, each with the words that a message uses for it. */
export const FORMATS = new Map<string, { format: Format; expected: string }>(
  Object.entries({
    byte: {
      format: (text: string) => {
        const joined = text.replaceAll(/\r?\n/g, '')
        return joined.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(joined)
      },
      expected: 'base64 text',
    },
    date: { format: fullFormats.date, expected: 'a date such as "2030-01-31"' },
    'date-time': {
      format: fullFormats['date-time'],
      expected: 'a date-time such as "2030-01-31T09:30:00Z"',
    },
    duration: { format: fullFormats.duration, expected: 'a duration such as "PT1H30M"' },
    // RFC 5321 allows `root@localhost` and quoted names, which ajv-formats refuses.
    email: { format: MAILBOX, expected: 'an email address' },
    hostname: { format: fullFormats.hostname, expected: 'a hostname' },
    'idn-email': { format: international(MAILBOX), expected: 'an email address' },
    'idn-hostname': { format: international(fullFormats.hostname), expected: 'a hostname' },
    int32: { format: integerOf(32), expected: 'an int32' },
    int64: { format: integerOf(64), expected: 'an int64' },
    ipv4: { format: fullFormats.ipv4, expected: 'an ipv4 address' },
    ipv6: { format: fullFormats.ipv6, expected: 'an ipv6 address' },
    iri: { format: international(fullFormats.uri), expected: 'an absolute iri' },
    'iri-reference': {
      format: international(fullFormats['uri-reference']),
      expected: 'an iri-reference',
    },
    'json-pointer': { format: fullFormats['json-pointer'], expected: 'a json-pointer' },
    regex: { format: fullFormats.regex, expected: 'a regular expression' },
    'relative-json-pointer': {
      format: fullFormats['relative-json-pointer'],
      expected: 'a relative-json-pointer',
    },
    time: { format: fullFormats.time, expected: 'a time such as "09:30:00Z"' },
    uri: { format: fullFormats.uri, expected: 'an absolute uri' },
    'uri-reference': { format: fullFormats['uri-reference'], expected: 'a uri-reference' },
    'uri-template': { format: fullFormats['uri-template'], expected: 'a uri-template' },
    uuid: { format: fullFormats.uuid, expected: 'a uuid' },
  }),
)

/** The formats that do not fail, by name. */
export type FormatLevels = Readonly<Record<string, 'warning' | 'off'>>

/** What is wrong with the `formats` that a user wrote at `at`. */
export function checkFormatLevels(formats: unknown, at: string): Issue[] {
  if (formats === undefined) return []
  if (!isObject(formats)) {
    const message = `expected an object such as { "uuid": "warning" }; got ${showValue(formats)}`
    return [{ at, message }]
  }
  return Object.entries(formats).flatMap(([name, level]): Issue[] => {
    if (level !== 'warning' && level !== 'off' && level !== undefined) {
      const message = `expected "warning" or "off"; got ${showValue(level)}`
      return [{ at: `${at}.${name}`, message }]
    }
    // A format that is never asserted needs no entry, and does no harm unless it is a typo.
    const hint = FORMATS.has(name) ? undefined : didYouMean(name, FORMATS.keys())
    return hint ? [{ at: `${at}.${name}`, message: 'no such format is checked', hint }] : []
  })
}
