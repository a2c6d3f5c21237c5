import { isLazy, provisoCall } from '../bindings';
import type { Rule } from '../rule';
import { wrapped } from '../syntax';

export const noDiscardedClass: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'The class that `invariant`, `fulfills` or `contract` returns must be used.' },
    messages: {
      discarded:
        '{{name}}(…) returns the checked class, which is dropped here. ' +
        'Write const Checked = {{name}}(…)({{target}}), and construct Checked.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const { parent } = wrapped(node);
        const [target, ...others] = node.arguments;
        if ((parent.type !== 'ExpressionStatement' && parent.operator !== 'void') || !target || others.length) return;
        const call = provisoCall(source, node.callee);
        // A lazy class is changed in place.
        if (!call || !/^(invariant|fulfills|contract)$/.test(call.name) || isLazy(source, call) !== false) return;
        const data = { name: call.name, target: target.type === 'Identifier' ? target.name : '…' };
        context.report({ node, messageId: 'discarded', data });
      },
    };
  },
};
