import { exportOf, importsProviso, variableOf } from '../bindings';
import { ancestorsOf, declarationsOn, decoratorsOf, hasOwnDecorator, slotOf } from '../classes';
import type { Rule } from '../rule';
import { listOf, type Fixer, type Node, type Source } from '../syntax';

/** How the file can say `contract` at this place, if it has imported it. */
function nameInScope(source: Source, place: Node): string | undefined {
  for (const statement of listOf(source.ast).filter(importsProviso)) {
    if (statement.importKind === 'type' || String(statement.source.value) !== 'proviso') continue;
    for (const specifier of statement.specifiers) {
      const { local, imported, importKind } = specifier;
      if (importKind === 'type' || variableOf(source, place, local.name)?.defs[0]?.node !== specifier) continue;
      if (specifier.type === 'ImportNamespaceSpecifier') return `${local.name}.contract`;
      if (imported?.name === 'contract') return local.name;
    }
  }
  const other = variableOf(source, place, 'contract')?.references[0]?.identifier;
  return other && exportOf(source, other) === 'contract' ? 'contract' : undefined;
}

function addDecorator(source: Source, member: Node, fixer: Fixer): object[] {
  const known = nameInScope(source, member);
  let name = known ?? 'contract';
  while (known === undefined && variableOf(source, member, name)) name = `_${name}`;
  const before = source.text.slice(source.text.lastIndexOf('\n', member.range[0]) + 1, member.range[0]);
  const decorator = fixer.insertTextBefore(member, `@${name}()${before.trim() === '' ? `\n${before}` : ' '}`);
  if (known !== undefined) return [decorator];
  // A directive such as 'use server' must stay first.
  const first = listOf(source.ast).find((statement) => !('directive' in statement && statement.directive))!;
  const specifier = name === 'contract' ? name : `contract as ${name}`;
  return [fixer.insertTextBefore(first, `import { ${specifier} } from 'proviso';\n`), decorator];
}

export const requireOverrideContract: Rule = {
  meta: {
    type: 'problem',
    fixable: 'code',
    docs: { description: "An override must keep its parent's contract." },
    messages: { dropped: 'This override drops the contract of {{parent}}.{{name}}. Write @contract() above it.' },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      ClassBody(body) {
        const ancestors = ancestorsOf(source, body.parent) ?? [];
        if (ancestors.length === 0) return;
        const bound =
          ancestors.some(({ binds }) => binds) ||
          hasOwnDecorator(source, body.parent) ||
          declarationsOn(source, body.parent).length > 0;
        const members = listOf(body).filter(({ type, value }) => type === 'MethodDefinition' && value.body);
        // A getter and its setter share one decorator.
        const settled = new Set(
          members
            .filter((member) => decoratorsOf(source, member).length > 0 || hasOwnDecorator(source, member))
            .map((member) => slotOf(source, member)),
        );
        for (const member of members) {
          const slot = slotOf(source, member);
          if (settled.has(slot) || member.key.type === 'PrivateIdentifier' || (bound && !member.static)) continue;
          const parent = ancestors.find(({ contracted }) => contracted.includes(slot));
          if (parent === undefined) continue;
          settled.add(slot);
          context.report({
            node: member.key,
            messageId: 'dropped',
            data: { parent: parent.name, name: source.getText(member.key) },
            fix: (fixer) => addDecorator(source, member, fixer),
          });
        }
      },
    };
  },
};
