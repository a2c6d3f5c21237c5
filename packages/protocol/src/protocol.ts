import { ContractUsageError } from 'proviso';
import { violation } from 'proviso/extend';
import { classNameOf } from '#values/classes';
import { requireFollower } from './followers';
import { createHandle } from './handle';
import { toMermaid } from './mermaid';
import { progressOf } from './progress';
import { refusal } from './refusal';
import { quote, readTable, requireState } from './table';
import type { Closed, Protocol, States } from './types';

/**
 * Describes the order in which methods may be called. `@follows` enforces it at run time, and `begin` in the types.
 *
 * @example
 * const doorSteps = protocol({
 *   initial: 'closed',
 *   states: { closed: { open: 'open' }, open: { close: 'closed' } },
 * });
 * doorSteps.begin(new Door()).open().close();
 */
export function protocol<const S extends States & Closed<S>, Initial extends keyof S & string>(definition: {
  readonly initial: Initial;
  readonly states: S;
}): Protocol<S, Initial>;
export function protocol(definition: unknown): unknown {
  const table = readTable(definition);

  function begin(candidate: unknown, state: unknown = table.initial): object {
    const object = requireFollower(table, candidate, 'begin');
    const expected = requireState(table.states, state, 'begin was asked for');
    const progress = progressOf(table, object);
    if (progress.state === expected && progress.running === undefined) {
      return createHandle(table, object, progress.taken);
    }
    const problem =
      progress.running === undefined
        ? `begin expected the state ${quote(expected)}`
        : `begin cannot give a handle while ${progress.running} is in progress`;
    throw violation({ contractName: classNameOf(object), error: refusal(problem, table, progress), top: begin });
  }

  function restore(candidate: unknown, state: unknown): object {
    const object = requireFollower(table, candidate, 'restore');
    const restored = requireState(table.states, state, 'restore was given');
    const progress = progressOf(table, object);
    if (progress.taken > 0 || progress.running !== undefined) {
      const problem =
        progress.running === undefined
          ? `it has already taken a step or been restored (state: ${quote(progress.state)})`
          : `${progress.running} is in progress`;
      throw new ContractUsageError(
        `restore cannot put this ${classNameOf(object)} in the state ${quote(restored)}: ${problem}. ` +
          'Build a new object from the stored data, and restore that.',
      );
    }
    progress.state = restored;
    progress.taken += 1;
    return object;
  }

  const rows = [...table.states].map(([state, row]) => [state, Object.freeze(Object.fromEntries(row))] as const);
  return Object.freeze({
    initial: table.initial,
    states: Object.freeze(Object.fromEntries(rows)),
    begin,
    restore,
    stateOf: (object: unknown) => progressOf(table, requireFollower(table, object, 'stateOf')).state,
    toMermaid: () => toMermaid(table),
  });
}
