import { codeOf, maskUrl, type Webhook } from '@mockproof/core'

/** Sends a webhook, and gives its status. A redirect is not followed: no definition names its URL. */
export async function sendWebhook({
  url,
  method,
  headers,
  body,
  timeout,
}: Webhook): Promise<number> {
  const subject = `The webhook to ${maskUrl(url, () => true)}`
  if (!/^https?:\/\//i.test(url)) throw new Error(`${subject} has no http or https URL.`)
  try {
    const response = await fetch(url, {
      method,
      headers,
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(timeout),
    })
    await response.body?.cancel()
    return response.status
  } catch (error) {
    if (error instanceof Error && error.name === 'TimeoutError')
      throw new Error(`${subject} had no answer within ${timeout} ms.`)
    const code = codeOf(error instanceof Error && error.cause)
    throw new Error(`${subject} could not be sent${typeof code === 'string' ? ` (${code})` : ''}.`)
  }
}
