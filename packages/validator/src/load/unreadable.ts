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
