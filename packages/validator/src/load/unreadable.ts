import { type ErrorCode, MockproofError } from '@mockproof/core'

/** Why a file cannot be used. Whoever asked for the file adds its name and its role. */
export class Unreadable extends Error {
  readonly fix: string
  readonly position: string

  constructor(cause: string, fix: string, position = '') {
    super(cause)
    this.fix = fix
    this.position = position
  }

  describe(file: string, role: string): string {
    return `Cannot read ${role} ${file}${this.position}: ${this.message}. ${this.fix}`
  }
}

/** A `catch` handler that gives an unreadable file its name and its role. */
export function unreadableAs(code: ErrorCode, file: string, role: string) {
  return (error: unknown): never => {
    throw error instanceof Unreadable ? new MockproofError(code, error.describe(file, role)) : error
  }
}
