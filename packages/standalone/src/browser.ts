import { Outbox } from '@mockproof/runtime'
import { interceptInBrowser } from '@mockproof/runtime/browser'
import type { Platform, StartOptions } from './lifecycle.ts'

export function prepareBrowser(options: StartOptions): Platform {
  const { onUnmocked = 'passthrough', serviceWorker = '/mockServiceWorker.js' } = options
  console.warn(
    '[mockproof] Mocks are served but not checked: this page has no plugin to check them.',
  )
  return {
    session: {
      settings: {
        onUnmocked,
        holdMocks: false,
        holdResponses: false,
        basePaths: [],
        secretNames: [],
      },
      outbox: new Outbox((submissions) => Promise.resolve(submissions.map(() => ({})))),
    },
    test: undefined,
    intercept: (handle) => interceptInBrowser(handle, serviceWorker || undefined),
  }
}
