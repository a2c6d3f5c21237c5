// Tells which expressions in a function mean the very objects that the function was given.
import { definitionOf, exportOf } from './bindings';
import { bare, closest, isFunction, keyOf, listOf, type Node, type Source } from './syntax';
import { isTypedGetter } from './type-information';

/** Such as `['self', 'lines', '*']`, where `*` is any item. */
export type Path = readonly string[];

export interface Reader {
  readonly source: Source;
  readonly fn: Node;
  /** What the first parameter is: `[]` for a call record. */
  readonly root: Path;
  readonly owner?: Node;
  /** Whether the function's `this` is `self`. */
  readonly method?: boolean;
}

const VISITS = /^(every|some|map|flatMap|filter|forEach|find(Last)?(Index)?)$/;
const KEEPS_ITEMS = /^(values|slice|filter|concat|toSorted|toReversed|sort|reverse)$/;

export function memberOf(owner: Node | undefined, key: string | undefined): Node | undefined {
  return owner && listOf(owner.body).find((member) => keyOf(member) === key && member.kind !== 'set');
}

function extend(path: Path | undefined, key: string | undefined): Path | undefined {
  return path && [...path, key ?? '*'];
}

/** A shallow copy is a new collection, but its items are the old ones. */
function itemOf(reader: Reader, given: Node | undefined, depth: number): Path | undefined {
  if (given === undefined || depth > 30) return undefined;
  const node = bare(given);
  if (node.type === 'ArrayExpression' && node.elements.length === 1 && node.elements[0]?.type === 'SpreadElement') {
    return itemOf(reader, node.elements[0].argument, depth + 1);
  }
  const callee = node.type === 'CallExpression' ? bare(node.callee) : undefined;
  if (callee?.type === 'MemberExpression' && KEEPS_ITEMS.test(keyOf(callee) ?? '')) {
    return itemOf(reader, callee.object, depth + 1);
  }
  return extend(pathOf(reader, node, depth + 1), '*');
}

function pathOfBinding(reader: Reader, pattern: Node, depth: number): Path | undefined {
  const { parent } = pattern;
  if (parent.type === 'AssignmentPattern') return pathOfBinding(reader, parent, depth);
  if (parent.type === 'ArrayPattern') return extend(pathOfBinding(reader, parent, depth), '*');
  if (parent.type === 'Property') return step(reader, pathOfBinding(reader, parent.parent, depth), keyOf(parent));
  if (parent.type === 'VariableDeclarator') {
    const loop = parent.parent.parent;
    if (loop.type === 'ForOfStatement' && loop.left === parent.parent) return itemOf(reader, loop.right, depth + 1);
    return parent.init ? pathOf(reader, parent.init, depth + 1) : undefined;
  }
  if (!isFunction(parent) || parent.params[0] !== pattern) return undefined;
  if (parent === reader.fn) return reader.root;
  const call = parent.parent;
  if (call.type !== 'CallExpression') return undefined;
  if (/^(forAll|exists)$/.test(exportOf(reader.source, call.callee) ?? '')) {
    return itemOf(reader, call.arguments[0], depth + 1);
  }
  const callee = bare(call.callee);
  const visits = callee.type === 'MemberExpression' && VISITS.test(keyOf(callee) ?? '');
  return visits ? itemOf(reader, callee.object, depth + 1) : undefined;
}

/** A getter may well give a copy, so the path ends there. */
function step({ owner }: Reader, path: Path | undefined, key: string | undefined): Path | undefined {
  return path?.join() === 'self' && memberOf(owner, key)?.kind === 'get' ? undefined : extend(path, key);
}

export function pathOf(reader: Reader, given: Node, depth = 0): Path | undefined {
  const node = bare(given);
  if (depth > 30) return undefined;
  switch (node.type) {
    case 'MemberExpression': {
      const path = step(reader, pathOf(reader, node.object, depth + 1), keyOf(node));
      return path && !isTypedGetter(reader.source, node) ? path : undefined;
    }
    case 'ThisExpression': {
      const holder = closest(node, (outer) => /^(Function(Expression|Declaration)|ClassBody)$/.test(outer.type));
      return reader.method && holder === reader.fn ? ['self'] : undefined;
    }
    case 'LogicalExpression':
      return node.operator === '&&' ? pathOf(reader, node.right, depth + 1) : pathOf(reader, node.left, depth + 1);
    case 'CallExpression': {
      const callee = bare(node.callee);
      const picks = callee.type === 'MemberExpression' && /^(at|get|find|findLast)$/.test(keyOf(callee) ?? '');
      // A method of `self` with such a name is the user's own, and may give a copy.
      if (!picks || pathOf(reader, callee.object, depth + 1)?.join() === 'self') return undefined;
      return itemOf(reader, callee.object, depth + 1);
    }
  }
  const definition = definitionOf(reader.source, node);
  const bound = definition?.type === 'Parameter' || definition?.type === 'Variable';
  return bound ? pathOfBinding(reader, definition.name, depth) : undefined;
}
