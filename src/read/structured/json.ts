import {
  getNodeValue,
  type Node as JsonNode,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { rangeAt } from '../../common/text';
import { refuse } from '../../design/problem';
import type { TreeNode } from './tree';

function convert(node: JsonNode): TreeNode {
  const range = rangeAt(node.offset, node.length);
  if (node.type === 'array') return { kind: 'list', range };
  if (node.type === 'string') {
    return {
      kind: 'scalar',
      text: node.value,
      range: rangeAt(node.offset + 1, node.length - 2),
      needsQuotes: false,
    };
  }
  if (node.type !== 'object')
    return { kind: 'scalar', text: String(node.value ?? ''), range, needsQuotes: true };
  const properties = (node.children ?? []).map(({ children = [] }) => ({
    key: { text: children[0].value, start: children[0].offset + 1 },
    value: convert(children[1]),
  }));
  return { kind: 'map', range, properties, isFlow: true, isAnchored: false };
}

/** JSON with comments and trailing commas. Undefined for an empty file. */
export function parseJsonTree(text: string): JsonNode | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const [{ error, offset, length }] = errors;
    const cause = printParseErrorCode(error)
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase();
    refuse(
      'syntax',
      `This is not valid JSON: ${cause}. Check the quotes, commas and braces here.`,
      rangeAt(offset, length),
    );
  }
  return root;
}

export function parseJson(text: string): TreeNode | undefined {
  const root = parseJsonTree(text);
  return root && convert(root);
}

export function parseJsonValue(text: string): unknown {
  const root = parseJsonTree(text);
  return root && getNodeValue(root);
}
