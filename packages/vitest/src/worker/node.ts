import { AsyncLocalStorage } from 'node:async_hooks'
import { connect } from '@mockproof/project'
import { Network } from '@mockproof/runtime'
import { NodeTransport } from '@mockproof/runtime/node'
import * as vitest from 'vitest'
import { type Provided, PROVIDED_KEY } from '../protocol.ts'
import { Tests } from './tests.ts'

const concurrent = new AsyncLocalStorage<vitest.RunnerTask>()

export async function setUp(): Promise<void> {
  const provided = vitest.inject(PROVIDED_KEY as never) as Provided
  // msw 3 intercepts every socket that is opened after it starts.
  const { channel, close } = await connect(provided.socket)
  // A record that is sent at once is checked while the test goes on.
  const tests = new Tests(provided, {
    channel,
    batch: 1,
    concurrentTest: () => concurrent.getStore(),
  })
  const network = new Network(tests, new NodeTransport())
  await network.ready()

  // Other tests get no context, or a timer that one test started would keep that test's mocks.
  if ('aroundEach' in vitest) {
    vitest.aroundEach((run, { task }) => (task.concurrent ? concurrent.run(task, run) : run()))
  }
  await tests.install(network)
  vitest.afterAll(async () => {
    await tests.finish()
    await network.stop()
    close()
  })
}
