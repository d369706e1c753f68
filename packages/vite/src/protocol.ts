/** The module that starts mocking in the page. */
export const ENTRY = '/@mockproof/client'

/** Carries `{ id, line }` each way over Vite's own socket, which no service worker sees. */
export const CHECK_EVENT = 'mockproof:check'
/** The config or a document has changed. It carries the new settings. */
export const CHANGE_EVENT = 'mockproof:change'
/** An error in the page that no test is there to fail, or one in an edited document. */
export const ERROR_EVENT = 'mockproof:error'

export interface Envelope {
  id: number
  line: string
}
