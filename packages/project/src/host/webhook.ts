import { fetchErrorCode, isTimeout, maskUrl, type Webhook } from '@mockproof/core'

/** Sends a webhook, and gives its status. A redirect is not followed: no definition names its URL. */
export async function sendWebhook(webhook: Webhook): Promise<number> {
  const { url, timeout, method, headers, body } = webhook
  const subject = `The webhook to ${maskUrl(url, () => true)}`
  if (!/^https?:\/\//i.test(url)) throw new Error(`${subject} has no http or https URL.`)
  try {
    const signal = AbortSignal.timeout(timeout)
    const response = await fetch(url, { method, headers, body, redirect: 'manual', signal })
    await response.body?.cancel()
    return response.status
  } catch (error) {
    if (isTimeout(error)) throw new Error(`${subject} had no answer within ${timeout} ms.`)
    const code = fetchErrorCode(error)
    throw new Error(`${subject} could not be sent${code ? ` (${code})` : ''}.`)
  }
}
