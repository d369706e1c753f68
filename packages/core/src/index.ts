export {
  asBytes,
  classOf,
  decodeText,
  encodeText,
  readBytes,
  toByteString,
  tryDecodeText,
} from './bytes.ts'
export type {
  Change,
  ChangeCode,
  ChangeLevel,
  Comparison,
  ContractChange,
  DiffReport,
} from './changes.ts'
export { answering, ask, type Channel } from './channel.ts'
export { codeOf, type ErrorCode, messageOf, MockproofError } from './errors.ts'
export {
  anyItem,
  childPath,
  describeFinding,
  distinctFindings,
  finding,
  type Finding,
  FINDING_CODES,
  type FindingCode,
  isWithin,
  type Outcome,
  outcomeOf,
  refuse,
  type Severity,
  type Slip,
  type Verdict,
} from './findings.ts'
export {
  allowsBody,
  type HeaderValues,
  type MockedRequest,
  normalizeHeaders,
  parseCookies,
  splitOnce,
} from './http.ts'
export {
  asText,
  stringsIn,
  mapStrings,
  canonicalJson,
  collectPairs,
  groupBy,
  isObject,
  type JsonObject,
  tryParseJson,
} from './json.ts'
export {
  BODY_TOO_DEEP,
  BODY_TOO_LARGE,
  inspectBody,
  LIMITS,
  MEGABYTE,
  showBytes,
} from './limits.ts'
export {
  essenceOf,
  FORM_TYPE,
  isJsonType,
  isTextType,
  mediaSpecificity,
  MULTIPART_TYPE,
} from './media-type.ts'
export { isInline, lineKey, type SourceLocation } from './location.ts'
export { parseMultipart, type Part, writeMultipart } from './multipart.ts'
export {
  ABSENT,
  type Advice,
  type Provisions,
  type Webhook,
  type Consult,
  type GeneratedResponse,
  type GenerateOptions,
  type PlannedMock,
  type Question,
  type Check,
  type Decision,
  type RuntimeSettings,
  type Submission,
  type UnmockedPolicy,
} from './protocol.ts'
export {
  type MockRecord,
  type NamedRule,
  RECORD_VERSION,
  recordBody,
  type RecordedBody,
  type RecordedRequest,
  type RecordedResponse,
  REQUEST_MODES,
  type RequestMode,
  type RequestRules,
  restoreBody,
  type TestInfo,
} from './records.ts'
export {
  type Coverage,
  type MostFailing,
  type OperationCoverage,
  percentOf,
  type Rank,
  type Share,
  failsRun,
  isBreaking,
  locationsOf,
  mockKey,
  subjectOf,
  type Step,
  type UncalledMock,
  type Mode,
  type Report,
  type Result,
  summarize,
} from './report.ts'
export {
  isSecretField,
  isSecretParameter,
  MASK,
  maskPairs,
  maskUrl,
  SHORTEST_SECRET,
} from './secrets.ts'
export {
  compileOrigin,
  compileUrlPattern,
  type PathParams,
  replaceParameters,
  toUrlTarget,
  type UrlMatcher,
} from './url-pattern.ts'
export { escapeRegExp, percentDecode, segmentsOf, splitUrl } from './url.ts'
export {
  count,
  didYouMean,
  editDistance,
  isTypo,
  nearest,
  sentences,
  showList,
  showValue,
} from './wording.ts'
export { createRandom, type Random, randomInteger, randomItem, randomUuid } from './random.ts'
export { keysOf, valueAt, withValueAt } from './paths.ts'
export { History } from './history.ts'
/** @public */
export type { ContractSummary, Summary } from './report.ts'
export { assertOptions, UNMOCKED_POLICIES } from './options.ts'
