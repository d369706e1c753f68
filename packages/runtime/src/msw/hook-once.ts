// The mark is on the object itself, which outlives this module where test files share a worker.
const HOOKED = Symbol.for('mockproof.hooked')

/** True the first time that it is asked about an object. */
export function hookOnce(target: object): boolean {
  return !Object.hasOwn(target, HOOKED) && Reflect.defineProperty(target, HOOKED, { value: true })
}
