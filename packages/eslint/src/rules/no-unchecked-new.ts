import { isLazy, propertiesOf, resolve, definitionOf, type ProvisoCall } from '../bindings';
import { declarationsOn } from '../classes';
import type { Rule } from '../rule';
import { bare, closest, keyOf, type Node, type Source } from '../syntax';

function declaresInvariant(source: Source, given: Node, depth = 0): boolean {
  const node = resolve(source, given);
  const callee = node.type === 'CallExpression' ? bare(node.callee) : undefined;
  if (callee?.type !== 'MemberExpression' || depth > 200) return false;
  return keyOf(callee) === 'invariant' || declaresInvariant(source, callee.object, depth + 1);
}

function checksConstruction(source: Source, { name, args: [first] }: ProvisoCall): boolean {
  if (first === undefined) return false;
  if (name === 'fulfills') return declaresInvariant(source, first);
  return name === 'invariant' || ['requires', 'ensures'].some((clause) => propertiesOf(source, first).has(clause));
}

export const noUncheckedNew: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'A checked class must not construct itself by its own name.' },
    messages: {
      unchecked:
        'Inside {{name}}, some compilers make "new {{name}}" skip the checks of construction. ' +
        'Write "new this" in a static method, or construct it in a function outside the class.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      NewExpression(node) {
        const definition = definitionOf(source, bare(node.callee));
        if (definition?.type !== 'ClassName' || !closest(node, (outer) => outer === definition.node.body)) return;
        const calls = declarationsOn(source, definition.node);
        // A lazy class is not checked when it is constructed, by any compiler.
        const lazy = calls.some((call) => isLazy(source, call) !== false);
        if (!calls.some((call) => checksConstruction(source, call) && (!lazy || call.name === 'contract'))) return;
        context.report({ node, messageId: 'unchecked', data: { name: definition.name.name } });
      },
    };
  },
};
