import { compiles, posixClass, propertyClass } from './classes.ts'

/** A construct that JavaScript has no equal of. */
class Untranslatable extends Error {}

const OUTSIDE_CLASS: Record<string, string> = {
  A: '^',
  G: '^',
  z: '$',
  Z: String.raw`(?=\n?$)`,
  R: String.raw`(?:\r\n|[\n\v\f\r\x85\u2028\u2029])`,
  b: String.raw`\b`,
  B: String.raw`\B`,
}
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }

/** One character, or the inside of a `[...]` and whether it is negated. */
type Item = number | { set: string; isNegated?: boolean }

const literal = (code: number) =>
  /[\da-z]/i.test(String.fromCodePoint(code))
    ? String.fromCodePoint(code)
    : `\\u{${code.toString(16)}}`

/** The characters from `first` to `last`, with their ASCII letters in both cases if need be. */
function range(first: number, last: number, ignoresCase: boolean): string {
  const span = (from: number, to: number) =>
    from === to ? literal(from) : `${literal(from)}-${literal(to)}`
  const otherCase = (start: number, shift: number) => {
    const [from, to] = [Math.max(first, start), Math.min(last, start + 25)]
    return ignoresCase && from <= to ? span(from + shift, to + shift) : ''
  }
  return span(first, last) + otherCase(65, 32) + otherCase(97, -32)
}

/** Reads a pattern from left to right, and writes it for JavaScript's Unicode mode. */
class Translator {
  readonly #source: string
  #index = 0
  /** The inline flags that hold here, such as `i` after `(?i)`. */
  #flags: string

  constructor(source: string, flags: string) {
    this.#source = source
    this.#flags = flags
  }

  /** Up to the end of the pattern, or of the group that has been opened. */
  sequence(isInGroup = false): string {
    let written = ''
    while (this.#index < this.#source.length) {
      if (isInGroup && this.#take(/\)/y)) return written
      written += this.#next()
    }
    if (isInGroup) throw new Untranslatable()
    return written
  }

  #take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.#index
    const match = token.exec(this.#source) ?? undefined
    if (match) this.#index = token.lastIndex
    return match
  }

  #has(flag: string): boolean {
    return this.#flags.includes(flag)
  }

  #next(): string {
    if (this.#take(/\(\?#[^)]*\)/y) || (this.#has('x') && this.#take(/\s+|#.*/y))) return ''
    // A possessive quantifier is read as a greedy one, which takes all that it does.
    const quantifier = this.#take(/([*+?]|\{(?:\d+(?:,\d*)?|,\d+)\})(?:(\?)|\+)?/y)
    if (quantifier) return quantifier[1]!.replace('{,', '{0,') + (quantifier[2] ?? '')
    const reference = this.#take(/\(\?P=(\w+)\)|\\k[<'{](\w+)[>'}]|\\[1-9]\d?/y)
    if (reference) {
      const name = reference[1] ?? reference[2]
      return name ? `\\k<${name}>` : reference[0]
    }
    if (this.#take(/\(/y)) return this.#group()
    if (this.#take(/\[/y)) return this.#class()
    if (this.#take(/\|/y)) return '|'
    if (this.#take(/\./y)) return this.#has('s') ? '[^]' : '.'
    if (this.#take(/\^/y)) return this.#has('m') ? String.raw`(?<![^\n])` : '^'
    if (this.#take(/\$/y)) return this.#has('m') ? String.raw`(?![^\n])` : '$'
    const anchor = this.#take(/\\([AGzZRbB])/y)
    if (anchor) return OUTSIDE_CLASS[anchor[1]!]!
    if (this.#take(/\)/y)) throw new Untranslatable()
    return this.#items()
      .map((item) => this.#write(item))
      .join('')
  }

  #write(item: Item): string {
    if (typeof item !== 'number') return `[${item.isNegated ? '^' : ''}${item.set}]`
    return this.#has('i') ? `[${range(item, item, true)}]` : literal(item)
  }

  #group(): string {
    const outer = this.#flags
    const change = this.#take(/\?([adimnsuxLU]*)(?:-([imnsx]+))?([:)])/y)
    if (change) {
      const [, on, off = '', end] = change
      this.#flags = Array.from(outer + on)
        .filter((flag) => !off.includes(flag))
        .join('')
      if (end === ')') return ''
    }
    const name = change ? undefined : this.#take(/\?(?:P?<(\w+)>|'(\w+)')/y)
    const opening = change ? '?:' : name ? `?<${name[1] ?? name[2]}>` : this.#otherOpening()
    const inside = this.sequence(true)
    this.#flags = outer
    // Unicode mode allows no quantifier on a lookaround itself.
    return /[=!]$/.test(opening) ? `(?:(${opening}${inside}))` : `(${opening}${inside})`
  }

  #otherOpening(): string {
    if (this.#take(/\?>/y)) return '?:'
    const opening = this.#take(/\?<?[=!]|(?!\?)/y)
    if (!opening) throw new Untranslatable()
    return opening[0]
  }

  /** After its `[`. Java nests and intersects classes, and .NET subtracts them. */
  #class(): string {
    const isNegated = this.#take(/\^/y)
    // In JavaScript `[^]` is any character. Elsewhere a first `]` stands for itself.
    const bracket = this.#take(/\](?=(?:\\.|\[:\w+:\]|[^[\\])*\])/y)
    const inside = this.#members(bracket ? literal(93) : '')
    if (!isNegated) return inside
    return inside.startsWith('[') ? `[^${inside.slice(1)}` : `(?:(?!${inside})[^])`
  }

  #members(start = ''): string {
    let plain = start
    const others: string[] = []
    const union = () =>
      others.length > 0 ? `(?:${[`[${plain}]`, ...others].join('|')})` : `[${plain}]`
    while (!this.#take(/\]/y)) {
      if (plain && this.#take(/&&(?=\[|\\[pP])/y)) return `(?:(?=${this.#members()})${union()})`
      if (plain && this.#take(/-\[(?=(?:\\.|[^[\]\\])+\]\])/y)) {
        const subtracted = this.#class()
        this.#take(/\]/y)
        return `(?:(?!${subtracted})${union()})`
      }
      const isNested = this.#take(
        /\[(?!:\^?\w+:\])(?=(?:\\.|[^[\]\\])+\](?:\\.|\[(?:\\.|[^[\]\\])+\]|[^[\]\\])*\])/y,
      )
      if (isNested) others.push(this.#class())
      for (const item of isNested ? [] : this.#items()) {
        if (typeof item === 'number') plain += this.#rangeFrom(item)
        else if (item.isNegated) others.push(this.#write(item))
        else plain += item.set
      }
    }
    return union()
  }

  #rangeFrom(first: number): string {
    const isRange = this.#take(/-(?!\]|\\[dDwWsSpPhH]|\[(?:\\.|[^[\]\\])+\]\])/y)
    const [last] = isRange ? this.#items() : [first]
    if (typeof last !== 'number') throw new Untranslatable()
    return range(first, last, this.#has('i'))
  }

  /** What one character or escape stands for, inside a class or outside. */
  #items(): Item[] {
    const quoted = this.#take(/\\Q([^]*?)(?:\\E|$)/y)
    if (quoted) return Array.from(quoted[1]!, (character) => character.codePointAt(0)!)
    return [this.#namedClass() ?? this.#character()]
  }

  #namedClass(): Item | undefined {
    const short = this.#take(/\\[dDwWsS]/y)
    if (short) return { set: short[0] }
    // `\h` is a hexadecimal digit in Ruby, and a space or a tab in Java.
    if (this.#take(/\\h/y)) return { set: String.raw`\da-fA-F \t` }
    const posix = this.#take(/\[:(\^)?(\w+):\]/y)
    const property = posix ? undefined : this.#take(/\\([pP])(?:\{(\^)?([^}]+)\}|([A-Z]))/y)
    if (!posix && !property) return undefined
    const set = posix ? posixClass(posix[2]!) : propertyClass(property![3] ?? property![4]!)
    if (set === undefined) throw new Untranslatable()
    const isNegated = posix ? posix[1] === '^' : (property![1] === 'P') !== (property![2] === '^')
    return { set, isNegated }
  }

  #character(): number {
    const pair = this.#take(/\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy)
    if (pair)
      return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!
    const hex = this.#take(
      /\\(?:[xu]\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U000([\da-fA-F]{5}))/y,
    )
    if (hex) return parseInt(hex.slice(1).join(''), 16)
    const octal = this.#take(/\\(0[0-7]{0,3}|[1-3][0-7]{2})/y)
    if (octal) return parseInt(octal[1]!, 8)
    const control = this.#take(/\\(?:c([A-Za-z])|([abtnvfre]))/y)
    if (control) return control[1] ? control[1].charCodeAt(0) % 32 : CONTROLS[control[2]!]!
    const plain = this.#take(/\\([^A-Za-z\d])|([^\\])/uy)
    if (!plain) throw new Untranslatable()
    return (plain[1] ?? plain[2])!.codePointAt(0)!
  }
}

/** `/^[a-z]+$/i`, as PHP and JavaScript write one. By the letter it would match nothing. */
const DELIMITED = /^\/((?:\^|\\A).*|.*(?:\$|\\[zZ]))\/([gimsuxD]*)$/s

/**
 * A document's pattern as a RegExp, or undefined if it cannot be read. JSON Schema asks for
 * JavaScript's syntax, but documents carry the patterns of the Java, Ruby, Python, PHP or .NET code
 * that they are made from. https://json-schema.org/draft/2020-12/json-schema-core#section-6.4
 */
export function toRegExp(pattern: string): RegExp | undefined {
  const [, source = pattern, written = ''] = DELIMITED.exec(pattern) ?? []
  const own = written === '' && compiles(source)
  if (own) return own
  // JavaScript's own flag knows the cases of all letters, and so is used where it can be.
  const isWhole = !/\(\?\w*-\w*i/.test(source)
  const ignoresCase = isWhole && (written.includes('i') || /^(?:\^|\\A)?\(\?\w*i\w*\)/.test(source))
  try {
    return compiles(new Translator(source, written).sequence(), ignoresCase ? 'iu' : 'u')
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof RangeError) return undefined
    throw error
  }
}
