import { clip } from '#values/text';
import type { Rule } from '../model/class-rules';
import type { PlannedCondition } from '../model/member-plan';
import { presumeDamage } from '../objects/damage';
import { findBroken } from '../objects/rules';
import type { ObjectState } from '../objects/state';
import type { Omission } from '../objects/undo/left-out';
import type { Obstacle, Transaction } from '../objects/undo/transaction';

/** The rules of one object that held before the body. */
export interface Promised {
  readonly object: object;
  readonly state: ObjectState;
  readonly rules: readonly Rule[];
}

/** One run of the body of a call that can be undone or rescued. */
export class Attempt {
  readonly number: number;
  /** Those of the first attempt, which `rescue` always gets. */
  readonly olds: readonly unknown[] | undefined;
  /** Until its failure has been dealt with, or the call has ended. */
  open = true;
  /** What a check after the body has thrown. */
  fault: { readonly error: unknown } | undefined = undefined;
  /** What the body returned, before any guard replaced it. */
  result: unknown = undefined;
  /** Under `rollback`: whether the last failure was undone. If it was not, `obstacle` says why. */
  rolledBack: boolean | undefined;
  obstacle: Obstacle | undefined = undefined;
  omissions: readonly Omission[] = [];
  /** Whether other code may have changed the object since the attempt began. */
  disturbed = false;

  constructor(
    previous: Attempt | undefined,
    olds: readonly unknown[] | undefined,
    /** That of the body, and then that of the rescue, which is never undone. */
    public transaction: Transaction | undefined,
    private readonly promised: readonly Promised[],
    readonly rescue: PlannedCondition | undefined,
  ) {
    this.number = (previous?.number ?? 0) + 1;
    this.olds = previous ? previous.olds : olds;
    this.rolledBack = previous?.rolledBack;
  }

  keepResult(result: unknown): void {
    this.result = result;
  }

  fail(error: unknown): void {
    this.fault = { error };
  }

  /** `name` is that of the method, which gets the blame if the restored object is not sound. */
  undo(name: string): void {
    const { transaction } = this;
    this.open = false;
    this.rolledBack = undefined;
    if (transaction === undefined) return;
    const { obstacle, restored, omissions } = transaction.undo();
    this.endTransaction();
    this.omissions = omissions;
    this.obstacle = obstacle ?? this.brokenPromise(restored, name);
    this.rolledBack = this.obstacle === undefined;
  }

  /** Looks out for other code's changes while an async rescue runs. */
  watchRescue(transaction: Transaction): void {
    this.transaction = transaction;
  }

  endTransaction(): void {
    const { transaction, rescue, open } = this;
    // Only a retry needs to know.
    if (transaction && rescue && !open) this.disturbed ||= transaction.isDisturbed();
    transaction?.close();
    this.transaction = undefined;
  }

  close(): void {
    this.transaction?.close();
    this.transaction = undefined;
    this.open = false;
  }

  private brokenPromise(restored: readonly object[], name: string): Obstacle | undefined {
    for (const { object, state, rules } of this.promised) {
      const rule = restored.includes(object) && findBroken(state.object, { rules }, 'after', undefined)?.rule;
      if (!rule) continue;
      presumeDamage(state, `by ${name}`);
      const which = rule.label === undefined ? clip(rule.source, 100) : `'${rule.label}'`;
      return { reason: `the invariant ${which} of ${state.plan.name} still fails after the restore` };
    }
    return undefined;
  }
}
