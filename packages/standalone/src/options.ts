import type { UnmockedPolicy } from '@mockproof/core'
import type { Session } from '@mockproof/runtime'

/** What `start` gives, in Node or in a browser. */
export interface Started {
  session: Session
  /** Called once the session's verdicts are in. */
  onStop?: () => void
}

export interface StartOptions {
  /** In Node, the config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** The name of the test, for the report. */
  name?: string
  /** In Node, the test's file. The default is the one that the runner has started. */
  file?: string
  /** In place of the config's. The default is `passthrough`. */
  onUnmocked?: UnmockedPolicy
  /** In a browser, where MSW's worker script is served; `false` intercepts with no worker. */
  serviceWorker?: string | false
}
