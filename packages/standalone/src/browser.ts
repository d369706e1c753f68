import { MockproofError } from '@mockproof/core'
import { Network, onlyScope, Outbox, Scope } from '@mockproof/runtime'
import { BrowserTransport } from '@mockproof/runtime/browser'
import type { Running, StartOptions } from './lifecycle.ts'

export function startInBrowser(options: StartOptions): Running {
  const { onUnmocked = 'passthrough', serviceWorker = '/mockServiceWorker.js' } = options
  console.warn(
    '[mockproof] Mocks are served but not checked: this page has no plugin to check them.',
  )
  const scope = new Scope({
    settings: {
      onUnmocked,
      holdMocks: false,
      holdResponses: false,
      basePaths: [],
      secretNames: [],
    },
    consult() {
      throw new MockproofError(
        'invalid-usage',
        "This needs the contracts, which only a plugin has. Add mockproof() from 'mockproof/vite' or 'mockproof/vitest'.",
      )
    },
    outbox: new Outbox((submissions) => Promise.resolve(submissions.map(() => ({})))),
  })
  return {
    scope,
    network: new Network(onlyScope(scope), new BrowserTransport(serviceWorker || undefined)),
  }
}
