import type { Schema } from './schema.ts'

const ANNOTATION = /^(?:\$comment|description|examples?|summary|title|x-.*)$/

function isAnyObject({ keywords }: Schema): boolean {
  return (
    keywords['type'] === 'object' &&
    Object.keys(keywords).every((keyword) => keyword === 'type' || ANNOTATION.test(keyword))
  )
}

function describesObject({ family }: Schema): boolean {
  return family.some(
    ({ types, properties, branches }) =>
      types.includes('object') ||
      properties.size > 0 ||
      branches.some(({ family: inner }) => inner.some((one) => one.properties.size > 0)),
  )
}

/**
 * The branches of a `oneOf` that its author can have meant.
 *
 * Some generators, such as swag 2, write each body as `oneOf: [{ type: object }, the real schema]`.
 * By the letter every right object then matches twice and fails, and every wrong one passes. So a
 * bare `{ type: object }` does not count beside a branch that describes an object.
 */
export function meantBranches(branches: Schema[]): Schema[] {
  const others = branches.filter((branch) => !isAnyObject(branch))
  return others.length < branches.length && others.some(describesObject) ? others : branches
}
