import { count, describeFinding, type Result } from '@mockproof/core'
import { SYMBOLS } from '@mockproof/reporter'
import { PANEL_STYLE } from './panel-style.ts'

export interface PanelState {
  problems: string[]
  mocks: Result[]
  /** Oldest first. */
  calls: Result[]
  unmocked: string[]
}

/** Children that are strings become text, so nothing that a user wrote is ever parsed as HTML. */
function element(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value)
  created.append(...children)
  return created
}

function row({
  outcome,
  alias,
  method,
  url,
  status,
  findings,
  reason,
  location,
}: Result): HTMLElement {
  const place = location ? `${location.file}:${location.line}` : ''
  return element(
    'li',
    { class: outcome },
    element('span', { class: 'mark', role: 'img', 'aria-label': outcome }, SYMBOLS[outcome]),
    element('b', {}, alias),
    element('small', {}, place),
    element('code', {}, [method, url, status && `→ ${status}`].filter(Boolean).join(' ')),
    ...[...findings.map(describeFinding), ...(reason ? [`Skipped: ${reason}`] : [])].map((text) =>
      element('p', {}, text),
    ),
  )
}

function list(title: string, rows: HTMLElement[]): HTMLElement[] {
  return [
    element('h2', {}, `${title} (${rows.length})`),
    element('ul', { 'aria-label': title }, ...rows),
  ]
}

function headline({ problems, mocks, calls }: PanelState): [outcome: string, text: string] {
  // A mock and its calls share their faults, so each alias counts once.
  const aliases = (outcome: string) =>
    new Set(
      [...mocks, ...calls].filter((result) => result.outcome === outcome).map(({ alias }) => alias),
    ).size
  const failed = aliases('failed') + problems.length
  if (failed > 0) return ['failed', `${SYMBOLS.failed} ${failed} failed`]
  if (aliases('warning') > 0)
    return ['warning', `${SYMBOLS.warning} ${count(aliases('warning'), 'warning')}`]
  return ['passed', `${SYMBOLS.passed} ${count(mocks.length, 'mock')}`]
}

/** Adds the panel to the page, in a shadow root that the app's styles do not reach. */
export function mountPanel(): (state: PanelState) => void {
  const status = element('span', { 'aria-live': 'polite' })
  const toggle = element(
    'button',
    { type: 'button', 'aria-expanded': 'false', 'aria-controls': 'panel' },
    'mockproof ',
    status,
  )
  const panel = element('section', {
    id: 'panel',
    'aria-label': 'Mocks and calls',
    tabindex: '0',
    hidden: '',
  })
  function show(isOpen: boolean): void {
    panel.hidden = !isOpen
    toggle.setAttribute('aria-expanded', String(isOpen))
  }
  toggle.addEventListener('click', () => show(panel.hidden === true))

  const host = element('mockproof-panel', {})
  host.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || panel.hidden) return
    event.stopPropagation()
    show(false)
    toggle.focus()
  })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(PANEL_STYLE)
  const root = host.attachShadow({ mode: 'open' })
  root.adoptedStyleSheets = [sheet]
  root.append(element('aside', {}, toggle, panel))
  // Outside the body, which some apps take over whole.
  document.documentElement.append(host)

  function draw(state: PanelState): void {
    const [outcome, text] = headline(state)
    status.className = outcome
    if (status.textContent !== text) status.textContent = text
    const unmocked = [...new Set(state.unmocked)].map((call) =>
      element('li', {}, element('code', {}, call)),
    )
    panel.replaceChildren(
      ...state.problems.map((problem) => element('pre', { class: 'failed' }, problem)),
      ...list('Mocks', state.mocks.map(row)),
      ...list('Calls', state.calls.toReversed().map(row)),
      ...(unmocked.length > 0 ? list('Not mocked', unmocked) : []),
    )
  }
  return draw
}
