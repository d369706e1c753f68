import { finding, type Finding, showList } from '@mockproof/core'
import { relativePath } from '@mockproof/project'
import type { Suite, TestCase, TestStep } from '@playwright/test/reporter'

/** The spec file, which is not where a helper has declared the test. */
function fileOf(test: TestCase): string {
  let suite: Suite | undefined = test.parent
  while (suite && suite.type !== 'file') suite = suite.parent
  return (suite?.location ?? test.location).file
}

/** Tells the spec files that open a page with Playwright's own `test`, whose routes nothing checks. */
export class FixtureUse {
  readonly #withPage = new Set<string>()
  readonly #withOurs = new Set<string>()

  /** Playwright reports the set-up of each fixture as a step, with the fixture's name in its title. */
  noteStep(test: TestCase, { category, title }: TestStep): void {
    const isPage = category === 'fixture' && /^(?:fixture:? )?"?(?:context|page)"?$/i.test(title)
    if (isPage) this.#withPage.add(fileOf(test))
  }

  /** A file whose tests have reached the checker. */
  noteCall(file: string): void {
    this.#withOurs.add(file)
  }

  /** A team may adopt the fixture file by file, so it `mayFail` only where no file has it. */
  notices(root: string, mayFail: boolean): Finding[] {
    const files = [...this.#withPage].filter((file) => !this.#withOurs.has(file))
    if (files.length === 0) return []
    const names = showList(files.map((file) => relativePath(root, file)).toSorted(), 3)
    const message = `the routes of ${names} are not checked, for want of mockproof's fixture`
    return [
      finding('unchecked-mock', 'playwright', message, {
        hint: "Import test from 'mockproof/playwright', in place of '@playwright/test'.",
        severity: mayFail && this.#withOurs.size === 0 ? 'error' : 'warning',
      }),
    ]
  }
}
