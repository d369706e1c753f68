import type { AST } from '@eslint-community/regexpp'
import { getOrCreate, type Random, randomInteger, randomItem } from '@mockproof/core'
import type { Pattern } from '../patterns/pattern.ts'

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'.split('')
const MARKS = '-_. !#$%&*+/:=?@^~,;()[]{}<>|"\'\\`\t\n'.split('')
const LONGEST = 100_000

const alphabets = new Map<string, string[]>()

/** The characters that a class takes, the ones that read best first. */
function alphabetOf(source: string, flags: string): string[] {
  return getOrCreate(alphabets, `${flags}/${source}`, () => {
    const expression = new RegExp(`^${source}$`, flags)
    const found = [...PLAIN, ...MARKS].filter((character) => expression.test(character))
    for (let code = 0; found.length === 0 && code < 0x20000; code++) {
      if (expression.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code))
    }
    return found
  })
}

/**
 * Text that is likely to match. Lookarounds are left to chance, so the caller tests it and tries
 * again. `stretch` is how often an open repeat may go beyond its least; `isWild` brings in marks.
 */
export function sampleMatch(
  { tree, regExp: { flags } }: Pattern,
  random: Random,
  stretch: number,
  isWild: boolean,
): string {
  const groups = new Map<AST.Node, string>()
  let room = LONGEST

  function write(node: AST.Node): string {
    if (room-- < 0) return ''
    switch (node.type) {
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup': {
        const text = randomItem(random, node.alternatives).elements.map(write).join('')
        groups.set(node, text)
        return text
      }
      case 'Quantifier': {
        const most = Math.min(node.max, node.min + stretch, LONGEST)
        const length = randomInteger(random, Math.min(Math.max(node.min, stretch >> 1), most), most)
        return Array.from({ length }, () => write(node.element)).join('')
      }
      case 'Character':
        return String.fromCodePoint(node.value)
      case 'CharacterClass':
      case 'CharacterSet': {
        const all = alphabetOf(node.raw, flags)
        const plain = isWild
          ? all.filter((one) => one.trim())
          : all.filter((one) => PLAIN.includes(one))
        return randomItem(random, plain.length > 0 ? plain : all) ?? ''
      }
      case 'Backreference':
        return groups.get([node.resolved].flat()[0]!) ?? ''
      default:
        return ''
    }
  }
  return write(tree)
}
