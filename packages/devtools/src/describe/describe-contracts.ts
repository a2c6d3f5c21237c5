import { ContractUsageError, getContracts, type ContractsDescription } from 'proviso';
import { hasContract } from '#introspection/members';
import { nameOfKey } from '#values/classes';
import { brief } from '#values/text';
import { conditionItem } from './condition';
import { code } from './markdown';
import { memberBlocks, section, signatureOf } from './member';

const legend = [
  '# Contracts',
  [
    '- A **guard** refuses bad input and callers. It always runs, and no subclass can weaken it.',
    '- An **assertion** finds bugs. It stops a call only in `enforce` mode, and a subclass may add an alternative to a required one.',
    '- In a condition, `self` is the object, `args` the arguments, `input` the first of them, and `result` what the call returns.',
    '- A member that is not named here has no contract.',
  ].join('\n'),
];

const writes = {
  fields: 'and after each write to a field from outside',
  deep: 'and after each write from outside, also within nested arrays, objects, maps and sets',
  calls: 'but not after a write from outside',
};

function recoveryBlocks({ rollback, serial, except }: ContractsDescription): string[] {
  const names = except?.map((key) => code(nameOfKey(key))).join(', ');
  return [
    ...(serial ? ['**Serial:** the async calls from outside take turns on each object.'] : []),
    ...(rollback ? ['**Rollback:** a call from outside that fails leaves the object as it found it.'] : []),
    ...(names ? [`**Except:** these methods run on a broken object too, and check no invariant: ${names}.`] : []),
  ];
}

function invariantBlocks(description: ContractsDescription): string[] {
  const { name, invariants, watch, lazy, members, except = [] } = description;
  if (invariants.length === 0) return recoveryBlocks(description);
  const start = lazy ? 'From the first method call on, they are checked' : 'They are checked after construction,';
  const plain = members.filter(
    (member) => !hasContract(member) && member.kind !== 'constructor' && !member.static && !except.includes(member.key),
  );
  return [
    '### Invariants',
    ...section(
      `All of these hold. ${start} before and after each call from outside, ${writes[watch ?? 'fields']}.`,
      invariants.map((rule) => conditionItem(rule, { owner: name, subject: () => 'the object' })),
    ),
    ...(plain.length > 0 ? [`Bound by the invariants alone: ${plain.map(signatureOf).join(', ')}.`] : []),
    ...recoveryBlocks(description),
  ];
}

function subjectBlocks(description: ContractsDescription): string[] {
  const { name, members } = description;
  const [first] = members;
  const isFunction = first?.kind === 'function';
  const blocks = isFunction
    ? memberBlocks(first, name)
    : [
        ...invariantBlocks(description),
        ...members.filter(hasContract).flatMap((member) => {
          // An ancestor's constructor has the ancestor's name in its heading already.
          const own = [...member.requires, ...member.invariants, ...member.old, ...member.ensures][0]?.declaredBy;
          const owner = member.kind === 'constructor' ? (own ?? name) : name;
          return [`### ${signatureOf(member)}`, ...memberBlocks(member, owner)];
        }),
      ];
  const heading = isFunction ? signatureOf(first) : code(name || '(anonymous)');
  return [`## ${heading}`, ...(blocks.length > 0 ? blocks : ['**No contracts.**'])];
}

/**
 * A Markdown page of the contracts of these classes and `withContract` functions, inherited ones included, for a
 * reader who does not have the code. No condition is run.
 *
 * @example
 * writeFileSync('CONTRACTS.md', describeContracts(Account, SavingsAccount, transfer));
 */
export function describeContracts(...subjects: Parameters<typeof getContracts>[0][]): string {
  if (subjects.length === 0) throw new ContractUsageError('describeContracts needs at least one class or function.');
  const descriptions = subjects.map((subject, index) => {
    if (typeof subject === 'function') return getContracts(subject);
    throw new ContractUsageError(
      `describeContracts takes classes and functions, but argument ${index + 1} is ${brief(subject)}. ` +
        'Pass the class rather than an instance, and spread an array.',
    );
  });
  return `${[...legend, ...descriptions.flatMap(subjectBlocks)].join('\n\n')}\n`;
}
