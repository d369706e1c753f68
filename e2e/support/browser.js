import { chromium } from 'playwright'
import { onTestFinished } from 'vitest'
import { launchOptions } from '../../scripts/browser.js'

/** A page in Chromium, which is closed when the test ends. */
export async function openPage(url) {
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url)
  return page
}
