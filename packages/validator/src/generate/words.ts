import { type Random, randomInteger, randomItem, randomUuid } from '@mockproof/core'

type Maker = (random: Random) => string

const oneOf =
  (list: string): Maker =>
  (random) =>
    randomItem(random, list.split(','))
const digits = (random: Random, length: number) =>
  String(randomInteger(random, 10 ** (length - 1), 10 ** length - 1))

const firstName = oneOf('Alex,Maya,Noah,Priya,Sam,Yuki,Omar,Lena')
const lastName = oneOf('Berg,Costa,Diaz,Ito,Khan,Novak,Okafor,Reed')
export const word = oneOf('amber,harbor,maple,meadow,orbit,river,summit,willow')
const handle: Maker = (random) => firstName(random).toLowerCase() + digits(random, 2)
const phrase: Maker = (random) => `${oneOf('Quiet,Early,Open,Bright,New')(random)} ${word(random)}`
const dateTime: Maker = (random) => {
  const day = randomInteger(random, 1, 365)
  const time = Date.UTC(2025, 0, day, randomInteger(random, 8, 18), randomInteger(random, 0, 59))
  return new Date(time).toISOString().replace('.000', '')
}
const email: Maker = (random) => `${handle(random)}@example.com`
const host: Maker = (random) => `${word(random)}.example.com`
const url: Maker = (random) => `https://example.com/${word(random)}/${digits(random, 3)}`
const number: Maker = (random) => digits(random, 4)

// Hosts and addresses are those that are reserved for documentation.
const BY_FORMAT = new Map<string, Maker>(
  Object.entries({
    byte: (random) => btoa(word(random)),
    date: (random) => dateTime(random).slice(0, 10),
    'date-time': dateTime,
    decimal: (random) => `${digits(random, 2)}.50`,
    duration: (random) => `PT${digits(random, 2)}M`,
    email,
    hostname: host,
    'idn-email': email,
    'idn-hostname': host,
    int32: number,
    int64: number,
    ipv4: (random) => `192.0.2.${digits(random, 2)}`,
    ipv6: (random) => `2001:db8::${digits(random, 3)}`,
    iri: url,
    'iri-reference': url,
    'json-pointer': (random) => `/${word(random)}`,
    'relative-json-pointer': (random) => `0/${word(random)}`,
    time: (random) => dateTime(random).slice(11),
    uri: url,
    'uri-reference': url,
    'uri-template': (random) => `${url(random)}{/id}`,
    url,
    uuid: randomUuid,
  } satisfies Record<string, Maker>),
)

/** Tried on a property's name, with its words parted by spaces. */
const BY_NAME: [RegExp, Maker][] = [
  [/e ?mail( address)?$/, email],
  [/\b(url|uri|href|link|website|avatar|location)s?$/, url],
  [/\b(uuid|guid)$/, randomUuid],
  [/\bids?$/, (random) => randomUuid(random).slice(0, 8)],
  [/ at$|\b(time|timestamp|created|updated)$/, dateTime],
  [/\b(date|birthday)$/, BY_FORMAT.get('date')!],
  [/(first|given) ?name$/, firstName],
  [/(last|family|sur) ?name$/, lastName],
  [/user ?name$|\b(login|handle)$/, handle],
  [/\b(name|author|owner)$/, (random) => `${firstName(random)} ${lastName(random)}`],
  [/\b(title|subject|label|summary)$/, phrase],
  [
    /\b(description|message|bio|body|text|comment|content|detail|note)s?$/,
    (random) => `${phrase(random)} by the ${word(random)}.`,
  ],
  [/\bcity$/, oneOf('Lisbon,Nairobi,Osaka,Toronto')],
  [/\bcountry( code)?$/, oneOf('CA,JP,KE,PT')],
  [/\b(street|address)$/, (random) => `${digits(random, 2)} ${lastName(random)} Street`],
  [/\b(zip|post(al)?) ?(code)?$/, (random) => digits(random, 5)],
  [/phone( number)?$/, (random) => `+120255501${digits(random, 2)}`],
  [/\bcurrency( code)?$/, oneOf('EUR,JPY,USD')],
  [/\b(locale|language)$/, oneOf('en,ja,pt')],
  [/\bcolou?r$/, (random) => `#${digits(random, 6)}`],
  [/\bversion$/, (random) => `1.${digits(random, 1)}.0`],
]

export function wordsOf(name: string): string {
  return name.replaceAll(/(?<=[a-z\d])(?=[A-Z])|[-_.]+/g, ' ').toLowerCase()
}

/** Text that looks right for a format, or else for a property's name. */
export function plausibleText(formats: string[], name: string, random: Random): string {
  const words = wordsOf(name)
  const byFormat = formats.map((format) => BY_FORMAT.get(format)).find(Boolean)
  return (byFormat ?? BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? word)(random)
}
