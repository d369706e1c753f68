import { type CheckerRpc, rpcClient, usageError } from '@mockproof/core'
import { createSession } from '@mockproof/runtime'
import { browserTransport } from '@mockproof/runtime/browser'
import type { Started, StartOptions } from './options.ts'

/** A page with no plugin has no checker: records are dropped, and any other call is refused. */
function rpcWithoutChecker(): CheckerRpc {
  const refuse = () => {
    throw usageError(
      "This needs the contracts, which only a plugin has. Add mockproof() from 'mockproof/vite' or 'mockproof/vitest'.",
    )
  }
  return { ...rpcClient(refuse), check: async (submissions) => submissions.map(() => ({})) }
}

export async function start(options: StartOptions): Promise<Started> {
  const { onUnmocked = 'passthrough', serviceWorker = '/mockServiceWorker.js' } = options
  console.warn(
    '[mockproof] Mocks are served but not checked: this page has no plugin to check them.',
  )
  const session = await createSession({
    rpc: rpcWithoutChecker(),
    transport: browserTransport(serviceWorker || undefined),
    settings: {
      onUnmocked,
      holdMocks: false,
      holdResponses: false,
      basePaths: [],
      secretNames: [],
    },
  })
  return { session }
}
