import { provisoCall } from '../bindings';
import { declarationOf } from '../conditions';
import type { Rule } from '../rule';
import { keyOf, type Node, type Source } from '../syntax';
import { typeOf } from '../type-information';

function isRefinement(source: Source, node: Node): boolean {
  if (provisoCall(source, node)?.name === 'refined') return true;
  const type = typeOf(source, node);
  return ['~standard', 'is', 'verify'].every((key) => type?.getProperty(key) !== undefined);
}

export const noBareRefinedIs: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'The `is` of a refined type must not be a whole condition.' },
    messages: {
      bare: '{{type}}.is would test the whole call record here. Write ({ {{meant}} }) => {{type}}.is({{meant}}).',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const reported = new Set<Node>();
    return {
      CallExpression(call) {
        for (const { node, clause } of declarationOf(source, call)?.conditions ?? []) {
          // A class invariant is given the object itself, which a refined type can test.
          if (clause === 'rules' || node.type !== 'MemberExpression' || keyOf(node) !== 'is') continue;
          if (reported.has(node) || !isRefinement(source, node.object)) continue;
          reported.add(node);
          const meant = clause === 'ensures' ? 'result' : clause === 'invariants' ? 'self' : 'input';
          context.report({ node, messageId: 'bare', data: { type: source.getText(node.object), meant } });
        }
      },
    };
  },
};
