import { finding, type Finding, type RecordedRequest, type RecordedResponse } from '@mockproof/core'

const EXPLANATIONS = {
  corrupt: {
    message: 'is not packed as its Content-Encoding says, so it cannot be read',
    hint: 'Pack the body so, or leave the header out.',
  },
  'left-packed': {
    message: 'reaches the app still packed, since nothing here undoes its Content-Encoding',
    hint: 'Give the plain body, with no such header.',
  },
}

/** Adds the finding that a body cannot be read for its `Content-Encoding`, if that is so. */
export function withEncodingFault(
  { encodingFault }: RecordedRequest | RecordedResponse,
  at: string,
  findings: Finding[],
): Finding[] {
  if (encodingFault === undefined || !Object.hasOwn(EXPLANATIONS, encodingFault)) return findings
  const { message, hint } = EXPLANATIONS[encodingFault]
  const others = findings.filter((one) => one.code !== 'unchecked-body' || one.at !== at)
  return [finding('malformed-body', at, message, { hint }), ...others]
}
