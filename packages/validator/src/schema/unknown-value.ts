/** Stands for a value that is there but could not be read. Any schema lets it pass. */
export class UnknownValue {
  /** Tells it from the others in its list, whose items may have to be unique. */
  readonly index: number

  constructor(index: number) {
    this.index = index
  }
}
