import type { AST } from '@eslint-community/regexpp'
import { getOrCreate } from '@mockproof/core'

/** The pattern needs what a simulation cannot do, or more steps than it may take. */
class GiveUp extends Error {}

const MOST_STEPS = 1_000_000

type Offsets = Set<number>

/** For each node that takes one character or none, a RegExp that tries it at one offset. */
const sticky = new WeakMap<AST.Node, RegExp>()

/**
 * Whether a pattern matches, found without backtracking: each part of it turns the set of offsets
 * at which it may start into the set at which it may end. So no offset is tried once for each way
 * to reach it. Undefined for a backreference, or for a text that takes too many steps.
 */
export function simulate(pattern: AST.Pattern, flags: string, text: string): boolean | undefined {
  let steps = 0
  const behind = new Map<AST.Node, Offsets>()

  function spend(amount: number): void {
    steps += amount
    if (steps > MOST_STEPS) throw new GiveUp()
  }

  function everywhere(): Offsets {
    spend(text.length)
    const offsets = new Set([0])
    let offset = 0
    for (const character of text) offsets.add((offset += character.length))
    return offsets
  }

  function either(alternatives: AST.Alternative[], starts: Offsets): Offsets {
    const ends = alternatives.map(({ elements }) => {
      let reached = starts
      for (const element of elements) if (reached.size > 0) reached = advance(element, reached)
      return reached
    })
    return ends.length === 1 ? ends[0]! : new Set(ends.flatMap((offsets) => [...offsets]))
  }

  function repeat({ element, min, max }: AST.Quantifier, starts: Offsets): Offsets {
    let fresh = starts
    for (let count = 0; count < min && fresh.size > 0; count++) fresh = advance(element, fresh)
    const ends = new Set(fresh)
    for (let count = min; count < max && fresh.size > 0; count++) {
      fresh = new Set([...advance(element, fresh)].filter((offset) => !ends.has(offset)))
      for (const offset of fresh) ends.add(offset)
    }
    return ends
  }

  function holdsAt(node: AST.LookaroundAssertion, offset: number): boolean {
    const { kind, alternatives, negate } = node
    const isFound =
      kind === 'lookahead'
        ? either(alternatives, new Set([offset])).size > 0
        : getOrCreate(behind, node, () => either(alternatives, everywhere())).has(offset)
    return isFound !== negate
  }

  function advance(node: AST.Element, starts: Offsets): Offsets {
    spend(starts.size)
    if (node.type === 'Backreference' || (node.type === 'Group' && node.modifiers))
      throw new GiveUp()
    if (node.type === 'Quantifier') return repeat(node, starts)
    if (node.type === 'Group' || node.type === 'CapturingGroup')
      return either(node.alternatives, starts)
    if ('alternatives' in node)
      return new Set([...starts].filter((offset) => holdsAt(node, offset)))
    const single = getOrCreate(sticky, node, () => new RegExp(node.raw, `${flags}y`))
    const ends = new Set<number>()
    for (const offset of starts) {
      single.lastIndex = offset
      if (single.test(text)) ends.add(single.lastIndex)
    }
    return ends
  }

  try {
    return either(pattern.alternatives, everywhere()).size > 0
  } catch (error) {
    if (error instanceof GiveUp) return undefined
    throw error
  }
}
