// Named classes of characters that JavaScript lacks, each as the inside of a `[...]`.

const PUNCTUATION = String.raw`!-\/:-@\[-\x60\{-~`

/** Java's `\p{Alnum}` and its like: https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/regex/Pattern.html#posix */
const JAVA: Record<string, string> = {
  all: String.raw`\s\S`,
  alnum: String.raw`a-zA-Z\d`,
  ascii: String.raw`\x00-\x7F`,
  basiclatin: String.raw`\x00-\x7F`,
  blank: String.raw` \t`,
  cntrl: String.raw`\x00-\x1F\x7F`,
  digit: String.raw`\d`,
  graph: '!-~',
  latin1supplement: String.raw`\x80-\xFF`,
  ld: String.raw`\p{L}\p{Nd}`,
  letterordigit: String.raw`\p{L}\p{Nd}`,
  lowercase: String.raw`\p{Lowercase}`,
  print: ' -~',
  punct: PUNCTUATION,
  space: String.raw`\s`,
  uppercase: String.raw`\p{Uppercase}`,
  whitespace: String.raw`\s`,
  word: String.raw`\p{L}\p{M}\p{Nd}\p{Pc}`,
  xdigit: String.raw`\da-fA-F`,
}

/** Ruby's `[:alpha:]` and its like take all of Unicode: https://docs.ruby-lang.org/en/3.4/Regexp.html#class-Regexp-label-POSIX+Bracket+Expressions */
const POSIX: Record<string, string> = {
  ...JAVA,
  alnum: String.raw`\p{Alphabetic}\p{Nd}`,
  alpha: String.raw`\p{Alphabetic}`,
  graph: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}`,
  lower: String.raw`\p{Lowercase}`,
  print: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}`,
  punct: String.raw`\p{P}${PUNCTUATION}`,
  upper: String.raw`\p{Uppercase}`,
}

export function compiles(source: string, flags = 'u'): RegExp | undefined {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

const lookUp = (table: Record<string, string>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined

export const posixClass = (name: string) => lookUp(POSIX, name)

/** The class of `\p{name}`, in the spelling of JavaScript, Java, Ruby or .NET. */
export function propertyClass(name: string): string | undefined {
  const bare = name.replace(/^(?:Is|In|java)(?=[A-Z])/, '')
  const own = lookUp(JAVA, bare.toLowerCase().replaceAll(/[\s_-]/g, ''))
  const spellings = [name, ...(own ? [] : [bare, `Script=${bare}`])].map((one) => `\\p{${one}}`)
  return spellings.find((spelling) => compiles(spelling)) ?? own
}
