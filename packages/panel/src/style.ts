const SHARED = `
* { box-sizing: border-box; margin: 0; padding: 0; }
:focus-visible { outline: 2px solid #5b9dff; outline-offset: 2px; }
h2 { margin: 12px 0 4px; font-size: 11px; letter-spacing: .06em; text-transform: uppercase; color: #a3a9ba; }
li { display: grid; grid-template-columns: 20px 1fr auto; padding: 7px 0; border-top: 1px solid #2c303c; }
li > code, li > p { grid-column: 2 / -1; }
li b { color: #e8eaf0; }
small, code { color: #a3a9ba; }
code, pre { font: 12px/1.5 ui-monospace, monospace; white-space: pre-wrap; }
pre { margin-top: 12px; }
.passed { color: #6fdc9b; }
.failed { color: #ff9494; }
.warning { color: #f3cd6b; }
.skipped { color: #a3a9ba; }
`

// `!important` on :host outranks even the page's own important rules.
export const PANEL_STYLE = `
:host { all: initial !important; }
${SHARED}
aside {
  position: fixed; right: 16px; bottom: 16px; z-index: 2147483647;
  display: flex; flex-direction: column-reverse; align-items: end; gap: 8px;
  font: 13px/1.45 system-ui, sans-serif; color: #e8eaf0; color-scheme: dark; direction: ltr;
}
button, section { background: #1c1e26; border: 1px solid #3a3e4d; box-shadow: 0 6px 24px #0004; }
button { padding: 7px 14px; border-radius: 99px; font: inherit; font-weight: 600; color: inherit; cursor: pointer; }
button span { margin-left: 6px; }
section { width: min(460px, 100vw - 32px); max-height: 70vh; padding: 4px 16px 12px; overflow: auto; border-radius: 12px; overflow-wrap: anywhere; }
`

export const DASHBOARD_STYLE = `
${SHARED}
html { background: #14161b; color: #e8eaf0; color-scheme: dark; font: 13px/1.45 system-ui, sans-serif; }
body { max-width: 1400px; margin: auto; padding: 20px; overflow-wrap: anywhere; }
header, nav, .actions { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; }
header { margin-bottom: 14px; }
h1 { margin-right: 12px; font-size: 18px; }
header small { margin-left: auto; }
main { display: grid; gap: 14px; grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr)); align-items: start; }
section { margin-bottom: 14px; padding: 2px 16px 10px; border: 1px solid #3a3e4d; border-radius: 12px; background: #1c1e26; }
section > ul { max-height: 75vh; overflow: auto; }
button, select, textarea, input { padding: 3px 10px; border: 1px solid #3a3e4d; border-radius: 6px; background: #262933; color: inherit; font: inherit; }
button { cursor: pointer; }
button:disabled { opacity: .35; cursor: default; }
button[aria-pressed=true] { border-color: #5b9dff; }
input[type=checkbox] { justify-self: start; align-self: start; margin-top: 3px; }
textarea { display: block; width: 100%; margin: 6px 0; font: 12px/1.5 ui-monospace, monospace; }
details { padding: 6px 0; border-top: 1px solid #2c303c; }
summary { cursor: pointer; }
details pre { max-height: 260px; margin-top: 6px; overflow: auto; color: #a3a9ba; }
[role=alert]:not(:empty) { margin-bottom: 14px; white-space: pre-wrap; }
`
