/** Holds the address of the reporter's checker, which Playwright's workers inherit. */
export const SOCKET_VARIABLE = 'MOCKPROOF_SOCKET'
