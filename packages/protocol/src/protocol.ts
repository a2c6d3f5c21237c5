import { violation } from 'proviso/extend';
import { classNameOf, requireFollower } from './followers';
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

  const rows = [...table.states].map(([state, row]) => [state, Object.freeze(Object.fromEntries(row))] as const);
  return Object.freeze({
    initial: table.initial,
    states: Object.freeze(Object.fromEntries(rows)),
    begin,
    stateOf: (object: unknown) => progressOf(table, requireFollower(table, object, 'stateOf')).state,
    toMermaid: () => toMermaid(table),
  });
}
