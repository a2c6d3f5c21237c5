import type { CheckTrace, ContractEvent } from 'proviso';
import { Histogram, type Timing } from './histogram';

const MOST_CONDITIONS = 100;

/** What one condition of one contract has cost. */
export interface ConditionStats {
  /** `undefined` in the entry that pools the conditions past a contract's first 100. */
  readonly clause: CheckTrace['clause'] | undefined;
  readonly label: string | undefined;
  readonly source: string;
  readonly runs: number;
  /** The runs that failed or threw. */
  readonly failures: number;
  readonly time: Timing;
}

/** What the calls under one contract name have cost. */
export interface ContractStats {
  readonly contractName: string;
  readonly calls: number;
  /** The calls that failed with the caller to blame. */
  readonly refused: number;
  /** The calls that failed otherwise. */
  readonly errors: number;
  /** The calls that went on past a failed assertion, in `'report'` mode. */
  readonly reported: number;
  readonly checks: Timing;
  readonly body: Timing;
  /** The costliest first. */
  readonly conditions: readonly ConditionStats[];
}

type Identity = Pick<ConditionStats, 'clause' | 'label' | 'source'>;
type ConditionTally = Identity & { runs: number; failures: number; readonly time: Histogram };

const pooled: Identity = { clause: undefined, label: undefined, source: '(other conditions)' };

export class Tally {
  readonly #counts = { calls: 0, refused: 0, errors: 0, reported: 0 };
  readonly #checks = new Histogram();
  readonly #body = new Histogram();
  readonly #conditions: ConditionTally[] = [];

  add(event: ContractEvent): void {
    this.#counts.calls += 1;
    if (event.outcome === 'refused') this.#counts.refused += 1;
    if (event.outcome === 'error') this.#counts.errors += 1;
    if (event.reported.length > 0) this.#counts.reported += 1;
    this.#checks.add(event.checksMs);
    // Refused calls would otherwise pull the body's percentiles down to zero.
    if (event.outcome !== 'refused' || event.bodyMs > 0) this.#body.add(event.bodyMs);
    for (const check of event.checks) {
      const condition = this.#conditionFor(check);
      condition.runs += 1;
      if (check.verdict !== 'passed') condition.failures += 1;
      condition.time.add(check.durationMs);
    }
  }

  stats(contractName: string): ContractStats {
    const conditions = this.#conditions
      .map((condition) => ({ ...condition, time: condition.time.timing() }))
      .sort((a, b) => b.time.totalMs - a.time.totalMs);
    return { contractName, ...this.#counts, checks: this.#checks.timing(), body: this.#body.timing(), conditions };
  }

  #conditionFor(check: Identity): ConditionTally {
    const all = this.#conditions;
    const known = all.find(
      (it) => it.label === check.label && it.clause === check.clause && it.source === check.source,
    );
    if (known) return known;
    const { clause, label, source } = all.length < MOST_CONDITIONS ? check : pooled;
    const index = Math.min(all.length, MOST_CONDITIONS);
    return (all[index] ??= { clause, label, source, runs: 0, failures: 0, time: new Histogram() });
  }
}
