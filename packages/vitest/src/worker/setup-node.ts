import { AsyncLocalStorage } from 'node:async_hooks'
import { interceptInNode } from '@mockproof/runtime/node'
import * as vitest from 'vitest'
import { type Provided, PROVIDED_KEY } from '../protocol.ts'
import { connect } from '../socket.ts'
import { Tests } from './tests.ts'

const provided = vitest.inject(PROVIDED_KEY as never) as Provided
// msw 3 intercepts every socket that is opened after it starts.
const { channel, close } = await connect(provided.socket)
const concurrent = new AsyncLocalStorage<vitest.RunnerTask>()
const tests = new Tests(provided, channel, () => concurrent.getStore())
const transport = interceptInNode((request) => tests.handle(request))

// Other tests get no context, or a timer that one test started would keep that test's mocks.
if ('aroundEach' in vitest) {
  vitest.aroundEach((run, { task }) => (task.concurrent ? concurrent.run(task, run) : run()))
}
tests.install(transport)

vitest.afterAll(async () => {
  await tests.finish()
  await transport.stop()
  close()
})
