// A parameter has its default value, if the file calls its function and no call gives it another.
import type { Block } from './blocks';
import { bracketsIn } from './headers';
import { childrenOf, isAssignment, type Node, wordOf } from './nodes';
import type { Script } from './script';
import { calleeOf, nameOfKey } from './targets';

/** Gives, for each mention of a function, whether it is a call that leaves a parameter alone. */
function mentionsIn(node: Node, callee: string, parameter: string, script: Script): boolean[] {
  if (node.kind === 'name') return node.text === callee ? [false] : [];
  const isCall = node.kind === 'list' && node.bracket === '(' && wordOf(node.head) === callee;
  const inner = (isCall ? node.items : childrenOf(node)).flatMap((child) =>
    mentionsIn(child, callee, parameter, script),
  );
  if (!isCall) return inner;
  const namesAnother = (item: Node): boolean =>
    script.grammar.hasNamedArguments === true && isAssignment(item) && wordOf(item.left) !== parameter;
  return [node.items.every(namesAnother), ...inner];
}

export function defaultOf(parameter: string, owner: Block, script: Script): Node | undefined {
  const index = script.indexAt(owner.header.start);
  const [list] = script.parse(index).items.flatMap(bracketsIn);
  const isDecorated = script.text[script.statements[index - 1]?.start] === '@';
  if (!list || owner.header.role !== 'function' || owner.parent?.kind === 'class' || isDecorated)
    return undefined;
  const item = list.items.filter(isAssignment).find(({ left }) => nameOfKey(left) === parameter);
  const callee = calleeOf(list);
  const others = item ? script.statementsMentioning(callee).filter((each) => each !== index) : [];
  const mentions = others.flatMap((each) =>
    script.parse(each).items.flatMap((node) => mentionsIn(node, callee, parameter, script)),
  );
  return mentions.length > 0 && mentions.every(Boolean) ? item?.right : undefined;
}
