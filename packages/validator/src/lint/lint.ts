import { distinctFindings, finding, type Finding } from '@mockproof/core'
import { attempt, attemptEach, BrokenRule } from '../load/broken-rule.ts'
import { type Document, versionOf } from '../load/document.ts'
import { loadDocument } from '../load/load.ts'
import { scan } from '../load/scan.ts'
import type { ContractOptions } from '../loaded-contract.ts'
import { repeatedKeyFindings } from '../load/repeated-keys.ts'
import { brokenRulesOf } from '../model/operation.ts'
import { readApi } from '../model/read.ts'
import { checkExamples } from './examples.ts'
import { checkStructure } from './structure.ts'

const SUPPORTED = new Set(['2.0', '3.0', '3.1', '3.2'])

const invalid = ({ node, message }: BrokenRule) =>
  finding('invalid-document', node.address, message)

function checkReferences(document: Document): Finding[] {
  const reads: (() => unknown)[] = []
  for (const root of document.roots) {
    scan(
      root,
      (object) => '$ref' in object,
      ({ node, optional }) => {
        if (!optional) reads.push(() => document.deref(node))
      },
    )
  }
  return attemptEach(reads, (read) => read())[1].map(invalid)
}

/** Checks a document itself: its structure, its references and its own examples. */
export async function lintDocument(source: string, options: ContractOptions): Promise<Finding[]> {
  const document = await loadDocument(source, options)
  const version = versionOf(document.root) ?? ''
  const structure = SUPPORTED.has(version) ? await checkStructure(document, version) : []
  const references = checkReferences(document)
  // Reading refuses a file that is no contract, and finds what else a check would stumble over.
  const { operations } = structure.length > 0 ? { operations: [] } : readApi(document)
  const requests = operations.flatMap(({ request }) => {
    const shape = request && attempt(request)
    return shape instanceof BrokenRule ? shape : shape ? brokenRulesOf(shape) : []
  })
  const repeated = document.roots.flatMap(({ file }) => repeatedKeyFindings(file.label, file))
  return distinctFindings([
    ...repeated.map((found): Finding => ({ ...found, severity: 'error' })),
    ...structure,
    ...references,
    ...requests.map(invalid),
    ...checkExamples(document, options.formats),
  ])
}
