import { hashOf } from './hash.ts'

/** Numbers from 0 up to 1. The same seed gives the same ones on every platform. */
export type Random = () => number

export function createRandom(seed: string): Random {
  // SplitMix32 steps from the seed's hash.
  let state = hashOf(seed)
  return () => {
    state = (state + 0x9e3779b9) | 0
    const first = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    const second = Math.imul(first ^ (first >>> 15), 0x735a2d97)
    return ((second ^ (second >>> 15)) >>> 0) / 2 ** 32
  }
}

/** Both ends are included. */
export function randomInteger(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1))
}

export function randomItem<Item>(random: Random, items: readonly Item[]): Item {
  return items[randomInteger(random, 0, items.length - 1)]!
}

export function randomUuid(random: Random): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replaceAll(/[xy]/g, (slot) =>
    (slot === 'x' ? randomInteger(random, 0, 15) : randomInteger(random, 8, 11)).toString(16),
  )
}
