import { propertiesOf, resolve } from '../bindings';
import { changeOf, isCollection } from '../changes';
import { declarationOf, type Declaration } from '../conditions';
import { memberOf, pathOf, type Path, type Reader } from '../paths';
import type { Rule } from '../rule';
import { isFunction, keyOf, returnedBy, within, wrapped, type Node, type Source } from '../syntax';

/** The values that `old` gives, each with the path by which `ensures` reaches it. */
function partsOf(source: Source, node: Node, place: Path): { node: Node; place: Path }[] {
  const value = resolve(source, node);
  const local = value.type === 'ObjectExpression' && place.length < 5;
  if (!local) return [{ node, place }];
  return value.properties.flatMap((property) => {
    const key = keyOf(property);
    return key && propertiesOf(source, value).has(key) ? partsOf(source, property.value, [...place, key]) : [];
  });
}

function looksInside(source: Source, given: Node): boolean {
  const node = wrapped(given);
  const { parent } = node;
  if (parent.type === 'MemberExpression') return parent.object === node;
  if (parent.type === 'CallExpression') {
    const callee = source.getText(parent.callee);
    return parent.callee !== node && !/^Object\.is$|\.(includes|has|indexOf|isArray)$/.test(callee);
  }
  return parent.type === 'SpreadElement' || (parent.type === 'ForOfStatement' && parent.right === node);
}

function usesOf(reader: Reader, path: Path): Node[] {
  return within(reader.source, reader.fn.body).filter((node) => {
    const isName = node.parent.type === 'MemberExpression' && node.parent.property === node;
    return !isName && pathOf(reader, node)?.join() === path.join();
  });
}

/** What the function under contract does to the value: change it in place, or put another in its place. */
function treatmentOf(source: Source, { body, owner }: Declaration, path: Path): 'changed' | 'replaced' | undefined {
  const name = path.at(-1);
  if (body?.body) {
    const reader = { source, fn: body, root: ['input'], owner, method: true };
    for (const node of within(source, body.body)) {
      const change = changeOf(source, node);
      if (!change || pathOf(reader, change.object)?.join() !== path.join()) continue;
      if (!change.method || wrapped(node).parent.type === 'ExpressionStatement') return 'changed';
      if (/^(pop|shift|splice)$/.test(change.method)) return 'changed';
    }
  }
  // The replacing may be left to another method.
  const scope = owner ?? body;
  const replaced = (scope ? within(source, scope) : []).some((node) => {
    if (!changeOf(source, node)?.member || !path.slice(1).includes(keyOf(node) ?? '')) return false;
    let holder = node;
    while (holder.parent && holder.type !== 'MethodDefinition') holder = holder.parent;
    return holder.kind !== 'constructor';
  });
  return replaced && name !== 'self' ? 'replaced' : undefined;
}

export const noLiveOld: Rule = {
  meta: {
    type: 'problem',
    docs: { description: '`old` must copy an object whose contents `ensures` reads.' },
    messages: {
      live:
        'old keeps {{value}} itself, so ensures sees its contents after the call. ' +
        'Return the values that ensures needs, or a copy such as structuredClone({{value}}).',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const reported = new Set<Node>();
    return {
      CallExpression(call) {
        const declaration = declarationOf(source, call);
        if (!declaration?.old || !isFunction(declaration.old)) return;
        const { old, owner, conditions } = declaration;
        const readers = conditions
          .filter(({ node, clause }) => clause === 'ensures' && isFunction(node))
          .map(({ node }): Reader => ({ source, fn: node, root: [], owner }));
        const reads = (path: Path): boolean =>
          readers.some((reader) => usesOf(reader, path).some((use) => looksInside(source, use)));

        for (const { node, place } of returnedBy(source, old).flatMap((value) => partsOf(source, value, ['old']))) {
          const path = pathOf({ source, fn: old, root: [], owner }, node);
          if (!path?.length || path.includes('*') || reported.has(node) || !reads(place)) continue;
          const treatment = treatmentOf(source, declaration, path);
          const field = path.length === 2 && path[0] === 'self' ? memberOf(owner, path[1]) : undefined;
          const isObject =
            path.join() === 'self' || field?.value?.type === 'ObjectExpression' || isCollection(source, node, field);
          // Where the change is not in sight, it is enough that the value is compared with itself.
          if (treatment !== 'changed' && !(treatment === undefined && isObject && reads(path))) continue;
          reported.add(node);
          context.report({ node, messageId: 'live', data: { value: source.getText(node) } });
        }
      },
    };
  },
};
