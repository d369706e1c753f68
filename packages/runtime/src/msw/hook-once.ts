// The mark is on the object itself, which outlives this module where test files share a worker.
const HOOKED = Symbol.for('mockproof.hooked')

/** Marks an object as hooked. It gives false if it had the mark already. */
export function hookOnce(target: object): boolean {
  return !Object.hasOwn(target, HOOKED) && Reflect.defineProperty(target, HOOKED, { value: true })
}
