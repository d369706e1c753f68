// `!important` on :host outranks even the page's own important rules.
export const PANEL_STYLE = `
:host { all: initial !important; }
* { box-sizing: border-box; margin: 0; padding: 0; }
aside {
  position: fixed; right: 16px; bottom: 16px; z-index: 2147483647;
  display: flex; flex-direction: column-reverse; align-items: end; gap: 8px;
  font: 13px/1.45 system-ui, sans-serif; color: #e8eaf0; color-scheme: dark; direction: ltr;
}
button, section { background: #1c1e26; border: 1px solid #3a3e4d; box-shadow: 0 6px 24px #0004; }
button { padding: 7px 14px; border-radius: 99px; font: inherit; font-weight: 600; color: inherit; cursor: pointer; }
button span { margin-left: 6px; }
:focus-visible { outline: 2px solid #5b9dff; outline-offset: 2px; }
section { width: min(460px, 100vw - 32px); max-height: 70vh; padding: 4px 16px 12px; overflow: auto; border-radius: 12px; overflow-wrap: anywhere; }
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
