import type { ConditionDescription, MemberDescription } from 'proviso';
import { nameOfKey } from '#values/classes';
import { conditionItem, originOf, sourceItem, type Setting } from './condition';
import { code, item, text } from './markdown';

export const section = (lead: string, items: readonly string[]): string[] =>
  items.length === 0 ? [] : [lead, items.join('\n')];

export function signatureOf(member: MemberDescription): string {
  const { kind, key, contractName } = member;
  const modifiers = [
    member.static && 'static',
    member.async && 'async',
    kind === 'getter' && 'get',
    kind === 'setter' && 'set',
  ];
  const name = kind === 'function' || kind === 'constructor' ? contractName : nameOfKey(key);
  const parameters = member.parameters.map((parameter) => parameter ?? '{…}').join(', ');
  return code([...modifiers.filter(Boolean), `${member.generator ? '*' : ''}${name}(${parameters})`].join(' '));
}

function preconditions(requires: readonly ConditionDescription[], setting: Setting): string[] {
  const list = (conditions: readonly ConditionDescription[], owner = setting.owner): string[] =>
    conditions.map((condition) => conditionItem(condition, { ...setting, owner }));
  const assertions = requires.filter(({ kind }) => kind === 'assertion');
  const levels = [...new Set(assertions.map(({ level }) => level))];
  if (levels.length < 2) return section('**Requires** all of:', list(requires));

  const guards = list(requires.filter(({ kind }) => kind === 'guard'));
  const alternatives = levels.map((level, index) => {
    const conditions = assertions.filter((assertion) => assertion.level === level);
    const { declaredBy } = conditions[0]!;
    const lead = `**${index === 0 ? 'Either' : 'Or'}**, as ${code(declaredBy || '(anonymous)')} declares, all of:`;
    return item(lead, list(conditions, declaredBy));
  });
  return [
    ...section('**Requires** all of:', guards),
    ...section(
      `**${guards.length > 0 ? 'And requires' : 'Requires'}** at least one of these alternatives:`,
      alternatives,
    ),
  ];
}

function allowedErrors(throws: MemberDescription['throws']): string[] {
  const lists = throws.map((classes) => classes.map(({ name }) => code(name)).join(' or '));
  if (lists.length === 0) return [];
  if (lists.includes('')) return ['**Throws** no error of its own.'];
  if (lists.length === 1) return [`**Throws** only ${lists[0]}.`];
  return section(
    '**Throws** only an error that fits every one of these lines:',
    lists.map((list) => item(list)),
  );
}

/** The blocks that tell one member's contract, below its heading. */
export function memberBlocks(member: MemberDescription, owner: string): string[] {
  const { rescue } = member;
  const about = (subject: string): Setting => ({ owner, subject: () => code(subject) });
  const argument = (index: number): string => code(member.parameters[index] ?? `args[${index}]`);
  return [
    ...(member.layer === undefined ? [] : [`**Layer:** ${text(member.layer)}`]),
    ...preconditions(member.requires, { owner, subject: argument }),
    ...section(
      '**Keeps** all of these true before and after the call, also when it throws:',
      member.invariants.map((condition) => conditionItem(condition, about('self'))),
    ),
    ...section(
      `**Remembers** before the call${member.old.length > 1 ? ', each for the postconditions declared with it' : ''}:`,
      member.old.map((old) => sourceItem(`${code('old')}${originOf(old, owner)}:`, old.source)),
    ),
    ...section(
      `**Ensures**${member.generator ? ', for each value that it yields,' : ''} all of:`,
      member.ensures.map((condition) => conditionItem(condition, about('result'))),
    ),
    ...allowedErrors(member.throws),
    ...section(
      '**Rescues** a call that fails, and may run it again:',
      rescue ? [sourceItem(`${code('rescue')}${originOf(rescue, owner)}:`, rescue.source)] : [],
    ),
  ];
}
