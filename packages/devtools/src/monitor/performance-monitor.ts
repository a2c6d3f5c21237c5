import type { ContractEvent } from 'proviso';
import { expectCount, expectOptions } from '#usage';
import { Observer } from '../observer';
import { formatStats } from './table';
import { Tally, type ContractStats } from './tally';

const OTHERS = '(other contracts)';

export interface MonitorOptions {
  /** How many contract names get an entry of their own: the first 1,000, unless given. The rest share one. */
  readonly limit?: number;
}

/**
 * Counts contracted calls and their failures, and times each condition and the body. It never reads a value.
 *
 * @example
 * const monitor = new ContractPerformanceMonitor().start();
 * await runTheWorkload();
 * console.log(monitor.stop().report());
 */
export class ContractPerformanceMonitor extends Observer {
  readonly #limit: number;
  readonly #tallies = new Map<string, Tally>();

  constructor(options: MonitorOptions = {}) {
    super();
    expectOptions('ContractPerformanceMonitor', options, ['limit']);
    const { limit = 1000 } = options;
    expectCount('The limit of ContractPerformanceMonitor', limit);
    this.#limit = limit;
  }

  /** The figures so far, the contract with the most time in checks first. */
  stats(): ContractStats[] {
    return [...this.#tallies]
      .map(([contractName, tally]) => tally.stats(contractName))
      .sort((a, b) => b.checks.totalMs - a.checks.totalMs);
  }

  /** A table of conditions and one of contracts, each with its `top` costliest rows. */
  report(top = 20): string {
    expectCount('The number of rows of ContractPerformanceMonitor.report', top);
    return formatStats(this.stats(), top);
  }

  /** Forgets the figures, as after a warm-up. */
  clear(): this {
    this.#tallies.clear();
    return this;
  }

  protected record(event: ContractEvent): void {
    const hasRoom = this.#tallies.size < this.#limit || this.#tallies.has(event.contractName);
    const name = hasRoom ? event.contractName : OTHERS;
    let tally = this.#tallies.get(name);
    if (!tally) this.#tallies.set(name, (tally = new Tally()));
    tally.add(event);
  }
}
