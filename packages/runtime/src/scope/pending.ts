/** The promises that have not settled yet. */
export class Pending extends Set<Promise<unknown>> {
  track<Value>(promise: Promise<Value>): Promise<Value> {
    const forget = () => this.delete(promise)
    this.add(promise)
    promise.then(forget, forget)
    return promise
  }
}
