import { isObject, percentDecode } from '@mockproof/core'

export interface SourceFile {
  /** What relative references in the file are resolved against. */
  url: string
  /** The file's name in messages. */
  label: string
  /** It was given as an object, and not parsed from text. */
  isInMemory?: boolean
  /** It was read from the file at `url`, and not from a server or from git. */
  isOnDisk?: boolean
}

function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => percentDecode(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** A value in a document that knows where it stands. Reading past the data gives empty places. */
export class DocumentNode {
  readonly value: unknown
  readonly file: SourceFile
  readonly parent: DocumentNode | undefined
  readonly key: string

  constructor(value: unknown, file: SourceFile, parent?: DocumentNode, key = '') {
    this.value = value
    this.file = file
    this.parent = parent
    this.key = key
  }

  get exists(): boolean {
    return this.value !== undefined
  }

  /** The value as text. YAML reads an unquoted `1` or `200` as a number. */
  get text(): string | undefined {
    const { value } = this
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }

  get pointer(): string {
    if (!this.parent) return ''
    return `${this.parent.pointer}/${this.key.replaceAll('~', '~0').replaceAll('/', '~1')}`
  }

  /** The file and the JSON Pointer, as a `$ref` would name them. */
  get address(): string {
    return `${this.file.label}#${this.pointer}`
  }

  get(key: string): DocumentNode {
    const { value } = this
    const held = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    return new DocumentNode(held ? Reflect.get(value, key) : undefined, this.file, this, key)
  }

  follow(pointer: string): DocumentNode {
    return pointerKeys(pointer).reduce<DocumentNode>((node, key) => node.get(key), this)
  }

  /** The members of an object. */
  members(): DocumentNode[] {
    return isObject(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : []
  }

  /** The items of an array. */
  items(): DocumentNode[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(String(index))) : []
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text ?? [])
  }

  /** Another value that stands in for this one, and is reported at the same address. */
  replace(value: unknown): DocumentNode {
    return new DocumentNode(value, this.file, this.parent, this.key)
  }
}

/** A part of a document that cannot be used. It costs only the checks that reach it. */
export class BrokenRule extends Error {
  readonly node: DocumentNode

  constructor(message: string, node: DocumentNode) {
    super(message)
    this.node = node
  }
}
