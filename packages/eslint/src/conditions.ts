// Finds the conditions that a call of Proviso's declares.
import { exportOf, propertiesOf, provisoCall, resolve } from './bindings';
import { bare, closest, isClass, keyOf, type Node, type Source } from './syntax';
import { typeOf } from './type-information';

export interface Condition {
  readonly node: Node;
  /** `rules` are given the object, and the others a call record. */
  readonly clause: string;
}

export interface Declaration {
  readonly conditions: Condition[];
  readonly old?: Node;
  /** The class that `self` is an instance of, and the function under contract, where the file shows them. */
  readonly owner?: Node;
  readonly body?: Node;
}

function isInterfaceContract(source: Source, given: Node, depth = 0): boolean {
  const node = resolve(source, given);
  if (node.type !== 'CallExpression') return typeOf(source, given)?.getProperty('~interface') !== undefined;
  if (exportOf(source, node.callee) === 'defineContract') return true;
  const callee = bare(node.callee);
  return callee.type === 'MemberExpression' && depth < 200 && isInterfaceContract(source, callee.object, depth + 1);
}

function conditionsIn(source: Source, given: Node | null | undefined, clause: string, depth = 0): Condition[] {
  if (!given || depth > 8) return [];
  const inner = (node: Node | null | undefined): Condition[] => conditionsIn(source, node, clause, depth + 1);
  const node = resolve(source, given);
  if (node.type === 'ArrayExpression') return node.elements.flatMap(inner);
  if (node.type === 'SpreadElement') return inner(node.argument);
  if (node.type === 'ObjectExpression') return [...propertiesOf(source, node).values()].flatMap(inner);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(inner);
  const call = provisoCall(source, node);
  if (call?.name === 'guard') return inner(call.args[0]);
  if (call?.name === 'sampled') return inner(call.args[1]);
  return [{ node, clause }];
}

function readOptions(source: Source, options: Node | undefined): Declaration {
  const values = propertiesOf(source, options);
  const old = values.get('old');
  return {
    old: old && resolve(source, old),
    conditions: ['requires', 'ensures', 'invariants'].flatMap((key) => conditionsIn(source, values.get(key), key)),
  };
}

export function declarationOf(source: Source, call: Node): Declaration | undefined {
  const [first, second] = call.arguments;
  const { parent } = call;
  const applied = parent.type === 'CallExpression' && parent.callee === call ? parent.arguments[0] : undefined;
  const target = parent.type === 'Decorator' ? closest(call, isClass) : applied && resolve(source, applied);
  const owner = target && isClass(target) ? target : undefined;
  switch (exportOf(source, call.callee)) {
    case 'contract':
      return {
        ...readOptions(source, first),
        owner,
        body: parent.type === 'Decorator' ? parent.parent.value : undefined,
      };
    case 'withContract':
      return { ...readOptions(source, second), body: first && resolve(source, first) };
    case 'invariant':
      return { conditions: conditionsIn(source, first, 'rules'), owner };
    case 'guard':
      return { conditions: conditionsIn(source, first, 'requires') };
  }
  const callee = bare(call.callee);
  const key = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  if ((key !== 'method' && key !== 'invariant') || !isInterfaceContract(source, callee.object)) return undefined;
  return key === 'method' ? readOptions(source, second) : { conditions: conditionsIn(source, first, 'rules') };
}
