import { ContractError } from 'proviso';
import type { Subject } from '../plan/subject';
import type { Count, Gap, Tally } from '../run/tally';
import { describeThrown } from './failure';

function describeGap(gap: Gap, { operation, made, admitted, refusals, lastDeclared }: Count): string[] {
  const { contractName: name, kind } = operation.member;
  const option = kind === 'constructor' ? 'create' : 'args';
  switch (gap) {
    case 'refused': {
      const commonest = [...refusals].sort(([, a], [, b]) => b - a).slice(0, 3);
      return [
        `${name} got past its preconditions in ${admitted} of ${made} calls.`,
        ...commonest.map(([reason, times]) => `  ${times} refused by: ${reason}`),
        `Pass ${option} that fit more often, or bring the object or the caller into a state that allows the call.`,
      ];
    }
    case 'unmade':
      return [
        `${name} was called ${made} times, too seldom to get past its preconditions often enough.`,
        `Raise runs or maxCalls. If its schema has an async check that refuses most values, pass an arbitrary in ${option}.`,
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
        `Pass ${option} with which it can succeed.`,
      ];
  }
}

export function gapsError(subject: Subject, tally: Tally, seed: number): ContractError {
  const paragraphs = [
    `checkContracts(${subject.name}) tested too little to pass:`,
    ...tally.gaps().map(({ gap, count }) => describeGap(gap, count).join('\n')),
    `Repeat this check with { seed: ${seed} }.`,
  ];
  return new ContractError(paragraphs.join('\n\n'), {
    code: 'CHECK_INCOMPLETE',
    category: 'system',
    details: { seed },
  });
}
