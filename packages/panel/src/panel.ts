import { count, type Result } from '@mockproof/core'
import { SYMBOLS } from '@mockproof/reporter'
import { element, list, row } from './parts.ts'
import { PANEL_STYLE } from './style.ts'

export interface PanelState {
  problems: string[]
  mocks: Result[]
  /** Oldest first. */
  calls: Result[]
  unmocked: string[]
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
