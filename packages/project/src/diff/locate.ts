import { finding, type SourceLocation } from '@mockproof/core'
import { type Edit, type LoadedContract, locateRule } from '@mockproof/validator'

/**
 * The line of an edit in the new version. For a part that only the old one has, that is the line of
 * the nearest thing around it that is left.
 */
export function locateEdit(
  { node }: Edit,
  { document }: LoadedContract,
): SourceLocation | undefined {
  const isSameFile = ({ file }: typeof node) => file.url === node.file.url
  const { file } = document.roots.find(isSameFile) ?? document.root
  const rule = `${file.label}#${node.pointer}`
  // No keyword goes with this code, so the line is that of the node itself.
  return locateRule(document, finding('broken-contract', '', '', { rule }))
}
