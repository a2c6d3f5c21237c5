import { ContractUsageError, type Call, type Guard } from 'proviso';
import { defineGuard, type GuardContext } from 'proviso/extend';
import { isRecord } from '#values/kinds';
import { progressOf, type Progress } from './progress';
import { refusal } from './refusal';
import type { Table } from './table';

/** What one call holds from its admission to its end. A call that was refused holds nothing. */
interface Turn {
  held?: { readonly progress: Progress; next: string | undefined };
}

export function stepGuard(table: Table, step: string): Guard<Call> {
  // Keyed by the protocol, so that a subclass that repeats its parent's @follows still takes one step a call.
  const turnOf = (context: GuardContext): Turn => context.state<Turn>(table.id, () => ({}));
  const transitions = [...table.states].flatMap(([from, row]) => (row.has(step) ? [{ from, to: row.get(step) }] : []));

  return defineGuard({
    name: 'follows',
    source: `follows(${transitions.map(({ from, to }) => `${from} -> ${to}`).join(', ')})`,
    clause: 'requires',
    details: { transitions },
    repeatsOnSuper: false,

    // The turn is taken here and not when the body starts: while later conditions wait, the state must not move.
    check({ self }, context) {
      const turn = turnOf(context);
      if (turn.held) return true;
      if (!isRecord(self)) {
        throw new ContractUsageError(
          `${context.contractName} is a step of a protocol, but was called without its object. Bind it first.`,
        );
      }
      const progress = progressOf(table, self);
      if (progress.running !== undefined) {
        return refusal(`${step} cannot start while ${progress.running} is in progress`, table, progress, step);
      }
      const next = table.states.get(progress.state)?.get(step);
      if (next === undefined) return refusal(`${step} is out of order`, table, progress, step);
      progress.running = step;
      turn.held = { progress, next };
      return true;
    },

    returned(context) {
      const { held } = turnOf(context);
      if (held?.next === undefined) return;
      held.progress.state = held.next;
      held.progress.taken += 1;
      held.next = undefined;
    },

    ended(_end, context) {
      const turn = turnOf(context);
      if (turn.held) turn.held.progress.running = undefined;
      turn.held = undefined;
    },
  });
}
