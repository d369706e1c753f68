import { type Random, randomInteger, randomItem } from '@mockproof/core'
import { readPattern } from '../patterns/pattern.ts'
import { isMultiple } from '../schema/checks.ts'
import type { Variant } from '../schema/variant.ts'
import { sampleMatch } from './pattern.ts'
import { plausibleText, word, wordsOf } from './words.ts'

const LONGEST = 100_000

/** A later `attempt` cares less for looks, and more for lengths and patterns. */
export function makeString(
  variant: Variant,
  name: string,
  random: Random,
  attempt: number,
): string {
  const [least, most] = [Math.min(variant.least('minLength'), LONGEST), variant.most('maxLength')]
  const patterns = variant.asserted<string>('pattern')
  const formats = variant.schemas.flatMap(({ keywords: { format } }) =>
    typeof format === 'string' ? format : [],
  )
  if (patterns.length > 0 && attempt > 0 && (formats.length === 0 || attempt % 4 > 0)) {
    const stretch = randomItem(random, [0, 2, 4, 6, 8, least, least, least * 2])
    const text = sampleMatch(
      readPattern(randomItem(random, patterns))!,
      random,
      stretch,
      attempt > 8 && attempt % 2 === 1,
    )
    if (formats.length > 0 && attempt % 2 === 1) {
      // The pattern may speak of only one end of a formatted text, as `\.png$` does.
      const whole = plausibleText(formats, name, random)
      return randomItem(random, [
        text,
        whole + text,
        text + whole.replace(/^.*[/@]/, ''),
        whole.split('@', 1)[0]! + text,
      ])
    }
    // A pattern that is not anchored leaves room for more.
    return attempt % 3 === 0 ? text.padEnd(least, text.at(-1) ?? 'a').slice(0, most) : text
  }
  const suffix = attempt > 0 && formats.length === 0 ? randomInteger(random, 1, 99_999) : ''
  const text = `${most < 16 ? suffix : ''}${plausibleText(formats, name, random)}${most < 16 ? '' : suffix}`
  if (formats.includes('byte'))
    return text.padStart(Math.ceil(least / 4) * 4, 'A').slice(0, most - (most % 4 || 0))
  if (formats.includes('date-time') && text.length < least)
    return text.replace('Z', `.${'0'.repeat(Math.max(least - text.length - 1, 1))}Z`)
  if (text.includes('@') && text.length > most) return `${word(random)[0]}@a.test`
  return (text.includes('@') ? text.padStart(least, 'a') : text.padEnd(least, word(random))).slice(
    0,
    most,
  )
}

/** Tried on a property's name, with its words parted by spaces. */
const USUAL_RANGES: [RegExp, number, number][] = [
  [/\bids?$/, 1, 9999],
  [/\byear$/, 2020, 2026],
  [/\bage$/, 18, 80],
  [/\b(page|rating|quantity|version)$/, 1, 5],
  [/\blat(itude)?$/, -90, 90],
  [/ at$|timestamp$/, 1_735_689_600, 1_767_225_600],
  [/(?:)/, 1, 100],
]

export function makeNumber(
  variant: Variant,
  name: string,
  random: Random,
  attempt: number,
): number {
  const [, from, to] = USUAL_RANGES.find(([pattern]) => pattern.test(wordsOf(name)))!
  const [least, most] = [variant.bound('minimum').value, variant.bound('maximum').value]
  const span = (to - from) * (attempt + 1)
  const low =
    most < from ? Math.max(least, most - span) : Math.max(least, from === most ? least : from)
  const high = Math.min(most, Math.max(low, -Number.MAX_SAFE_INTEGER) + span)
  const start = Math.max(low, high - span)
  const isWhole =
    variant.kind === 'integer' ||
    variant.asserted<string>('format').some((one) => /^int\d+$/.test(one))
  const steps = variant
    .asserted<number>('multipleOf')
    .filter((one) => !isWhole || !isMultiple(one, 1))
  if (steps.length === 0 && isWhole)
    return randomInteger(random, Math.ceil(start), Math.floor(high))
  if (steps.length === 0) {
    const value = start + random() * (high - start)
    return attempt < 2 ? Number(value.toFixed(2)) : value
  }
  const step = steps.reduce((product, one) => product * one)
  const unit = attempt % 2 === 0 ? Math.max(...steps) : step
  const nearest = randomInteger(
    random,
    Math.ceil(start / unit),
    Math.max(Math.floor(high / unit), Math.ceil(start / unit)),
  )
  const fallback = Math.floor(Math.min(most / unit, Math.max(nearest, 1)))
  // Decimal steps are not exact in binary: 3 × 0.1 has a tail to cut.
  return Number(((nearest * unit > most ? fallback : nearest) * unit).toPrecision(15)) + 0
}
