import { ContractError } from 'proviso';
import type { Settings } from '../plan/settings';
import type { Operation, Subject } from '../plan/subject';
import { type Count, fairCalls, type Gap, LEAST_SHARE, type Tally } from '../run/tally';
import { describeThrown } from './failure';
import { omissionNote } from './omitted';

const optionOf = ({ member }: Operation): string => (member.kind === 'constructor' ? 'create' : 'args');

/** Only what can help this kind of operation: one without parameters has no arguments to improve. */
function remedies({ operation, lacksAccess }: Count, { maxCalls }: Settings): string[] {
  const { member, sources } = operation;
  const isMember = member.kind !== 'constructor' && member.kind !== 'function';
  const hasObject = isMember && !member.static;
  return [
    omissionNote(operation),
    lacksAccess && 'Pass auth with a caller who may make the call.',
    sources.length > 0 && `Pass ${optionOf(operation)} with which it can succeed more often.`,
    hasObject &&
      `If it needs a state that ${maxCalls === 1 ? 'one call does' : `${maxCalls} calls do`} not reach, ` +
        'raise maxCalls, or pass a create function that builds the object in that state.',
    hasObject && 'If a method without a contract leads to that state, name that method in args.',
    !hasObject && sources.length === 0 && 'Before the check, set up the state that it needs.',
    isMember && 'To leave it untested, list it in skip.',
  ].filter((remedy) => typeof remedy === 'string');
}

function describeGap(gap: Gap, count: Count, needed: number, settings: Settings): string[] {
  const { operation, made, admitted, refusals, lastDeclared } = count;
  const name = operation.member.contractName;
  const refused = (calls: string, least: string): string[] => [
    `${name} got past its preconditions in ${admitted} of ${calls}, and a pass takes at least ${least}.`,
    ...[...refusals]
      .sort(([, a], [, b]) => b - a)
      .slice(0, 3)
      .map(([reason, times]) => `  ${times} refused by: ${reason}`),
    ...remedies(count, settings),
  ];
  switch (gap) {
    case 'too few':
      return refused(`${made} calls`, `${needed}`);
    case 'too seldom': {
      const fair = fairCalls(count);
      return refused(`${fair} calls${fair < made ? ' outside dead ends' : ''}`, `${LEAST_SHARE * 100}%`);
    }
    case 'unmade':
      return [
        `${name} was called ${made} times, and a pass takes at least ${needed} past its preconditions.`,
        operation.member.kind === 'function' ? 'Raise runs.' : 'Raise runs or maxCalls.',
        ...(operation.sources.some(({ schema }) => schema)
          ? [`If its schema has an async check that refuses most values, pass an arbitrary in ${optionOf(operation)}.`]
          : []),
      ];
    case 'unchecked':
      return [
        `${name} ran without its contract in all ${made} calls.`,
        'Something has replaced the method: a mock, a field, or an override without @contract().',
      ];
    case 'never returned':
      return [
        `${name} threw in all ${admitted} calls that got past its preconditions, so no result was checked.`,
        `  ${describeThrown(lastDeclared)}`,
        ...remedies(count, settings),
      ];
  }
}

export function gapsError(subject: Subject, tally: Tally, settings: Settings): ContractError {
  const { seed } = settings;
  const paragraphs = [
    `checkContracts(${subject.name}) tested too little to pass:`,
    ...tally.gaps().map(({ gap, count }) => describeGap(gap, count, tally.needed, settings).join('\n')),
    `Repeat this check with { seed: ${seed} }.`,
  ];
  return new ContractError(paragraphs.join('\n\n'), {
    code: 'CHECK_INCOMPLETE',
    category: 'system',
    details: { seed },
  });
}
