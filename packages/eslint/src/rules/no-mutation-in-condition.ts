import { provisoCall } from '../bindings';
import { ARRAY_CHANGES, changeOf, isCollection, type Change } from '../changes';
import { declarationOf } from '../conditions';
import { memberOf, pathOf, type Path, type Reader } from '../paths';
import type { Rule } from '../rule';
import { bare, isFunction, within, wrapped, type Node } from '../syntax';

function isThis(node: Node): boolean {
  const inner = bare(node);
  return inner.type === 'MemberExpression' ? isThis(inner.object) : inner.type === 'ThisExpression';
}

/** An immutable value may have an `add` or a `reverse` too, so the name of a method is not always enough. */
function isCertain({ source, owner }: Reader, node: Node, { object, method }: Change, path: Path): boolean {
  if (method === undefined || wrapped(node).parent.type === 'ExpressionStatement') return true;
  if (path.join() === 'self') {
    const body = memberOf(owner, method)?.value;
    const changes = body ? within(source, body).flatMap((inner) => changeOf(source, inner) ?? []) : [];
    if (body) return changes.some((change) => isThis(change.object) && ARRAY_CHANGES.test(change.method ?? 'push'));
    return isCollection(source, object, undefined) === true;
  }
  const field = path.length === 2 && path[0] === 'self' ? memberOf(owner, path[1]) : undefined;
  return isCollection(source, object, field) ?? ARRAY_CHANGES.test(method);
}

export const noMutationInCondition: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'A condition must not change what it checks.' },
    messages: {
      reorders: 'This condition reorders {{object}} in place. Write [...{{object}}].{{method}}(…) to work on a copy.',
      changes:
        'This condition changes {{object}}, so the program differs when checks are off. ' +
        'Only read or compare it here, or change a copy.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const reported = new Set<Node>();

    function check(reader: Reader): void {
      for (const node of within(source, reader.fn.body)) {
        const change = changeOf(source, node);
        const path = change && pathOf(reader, change.object);
        // `old` is the condition's own snapshot.
        if (!path || !/^(self|input|args|result)$/.test(path[0] ?? '') || reported.has(node)) continue;
        if (!isCertain(reader, node, change, path)) continue;
        reported.add(node);
        const { method = '' } = change;
        const messageId = method === 'sort' || method === 'reverse' ? 'reorders' : 'changes';
        context.report({ node, messageId, data: { object: source.getText(change.member ?? change.object), method } });
      }
    }

    return {
      CallExpression(call) {
        const { conditions = [], old, owner } = declarationOf(source, call) ?? {};
        for (const { node, clause } of old ? [...conditions, { node: old, clause: 'old' }] : conditions) {
          if (isFunction(node)) check({ source, fn: node, root: clause === 'rules' ? ['self'] : [], owner });
        }
      },
      MethodDefinition(getter) {
        const isRule = getter.decorators?.some(
          ({ expression }) => provisoCall(source, expression)?.name === 'invariant',
        );
        if (!isRule || !getter.value.body) return;
        check({ source, fn: getter.value, root: ['input'], owner: getter.parent.parent, method: true });
      },
    };
  },
};
