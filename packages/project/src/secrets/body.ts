import {
  childPath,
  essenceOf,
  FORM_TYPE,
  isObject,
  isSecretField,
  MASK,
  maskPairs,
  MULTIPART_TYPE,
  type RecordedBody,
} from '@mockproof/core'
import type { Secrets } from './secrets.ts'

function maskValue(value: unknown, at: () => string, isSecret: boolean, secrets: Secrets): unknown {
  if (typeof value === 'string') {
    if (isSecret && value !== '') return secrets.hide(at(), value) && MASK
    return secrets.hasValues && secrets.scrub(value) !== value ? secrets.scrub(value, at()) : value
  }
  if (typeof value === 'number' && isSecret) return secrets.hide(at(), String(value)) && 0
  if (Array.isArray(value)) {
    return value.map((item, index) =>
      maskValue(item, () => childPath(at(), index), isSecret, secrets),
    )
  }
  if (!isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [
      name,
      maskValue(member, () => childPath(at(), name), isSecretField(name), secrets),
    ]),
  )
}

const TEXT_PART = /(content-disposition:[^\n]*?\bname="([^"]*)"\r\n\r\n)(.+?)(?=\r\n--)/gis
const JSON_MEMBER = /("([^"\\]{1,100})"\s*:\s*")((?:[^"\\]|\\.)+)/g

function maskText(text: string, contentType: string, at: string, secrets: Secrets): string {
  const type = essenceOf(contentType)
  // `user[password]` is a field of `user`.
  const hide = (name: string, value: string) => {
    const keys = name.match(/[^[\]]+/g) ?? []
    return isSecretField(keys.at(-1) ?? '') && secrets.hide(keys.reduce(childPath, at), value)
  }
  if (type === FORM_TYPE) return secrets.scrub(maskPairs(text, hide), at)
  // Apps also send JSON under the wrong type, or with a mistake in it.
  const fields = type === MULTIPART_TYPE ? [TEXT_PART, JSON_MEMBER] : [JSON_MEMBER]
  const masked = fields.reduce(
    (result, field) =>
      result.replaceAll(field, (all, head: string, name: string, value: string) =>
        hide(name, value) ? head + MASK : all,
      ),
    text,
  )
  return secrets.scrub(masked, at)
}

export function maskBody(
  { body, bodyEncoding }: RecordedBody,
  contentType: string,
  at: string,
  secrets: Secrets,
): unknown {
  if (typeof body !== 'string') return maskValue(body, () => at, false, secrets)
  if (bodyEncoding !== 'base64') return maskText(body, contentType, at, secrets)
  const isForm = essenceOf(contentType) === MULTIPART_TYPE
  return isForm ? btoa(maskText(atob(body), contentType, at, secrets)) : body
}
