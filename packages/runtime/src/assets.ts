import { splitUrl } from '@mockproof/core'

const ASSET_FILE =
  /\.(?:[cm]?[jt]sx?|css|map|wasm|html?|png|jpe?g|gif|webp|avif|svg|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|vtt|webmanifest)$/i
const DATA_FILE = /\.(?:json|xml|txt|md|csv|ya?ml)$/i
const DEV_SERVER = /^\/(?:@(?:vite|fs|id|react-refresh)|__vite|node_modules\/)/
/** Only a browser's own loads ask for these first. */
const ASSET_TYPE = /^(?:image\/|audio\/|video\/|font\/|text\/css|text\/html,application\/xhtml)/

export function isSameOrigin(url: string): boolean {
  return typeof location !== 'undefined' && splitUrl(url).origin === location.origin
}

/** Whether a request loads a part of the page, and is no call to an API. */
export function isAsset({ method, url, headers }: Request, basePaths: string[]): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false
  const { path } = splitUrl(url)
  if (!/^https?:/.test(url) || ASSET_TYPE.test(headers.get('accept') ?? '')) return true
  if (basePaths.some((base) => base !== '/' && path.startsWith(base.replace(/\/?$/, '/'))))
    return false
  return (
    ASSET_FILE.test(path) || (isSameOrigin(url) && (DATA_FILE.test(path) || DEV_SERVER.test(path)))
  )
}
