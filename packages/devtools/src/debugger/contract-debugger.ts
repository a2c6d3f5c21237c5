import { ContractUsageError, type ContractEvent } from 'proviso';
import { expectCount, expectFunction, expectOptions } from '#usage';
import { Observer } from '../observer';
import { formatTrace } from './format';
import { traceOf, type CallTrace } from './trace';

export interface DebuggerOptions {
  /** How many calls are kept: the latest 100, unless given. */
  readonly limit?: number;
  /** Chooses the calls to keep, so that a rare one is not pushed out by the common ones. */
  readonly filter?: (event: ContractEvent) => boolean;
}

/**
 * Keeps the latest contracted calls, with the conditions that ran and what each said. Secrets are masked.
 *
 * @example
 * const calls = new ContractDebugger({ filter: (event) => event.outcome !== 'success' }).start();
 * await runTheFailingScenario();
 * console.log(calls.stop().report());
 */
export class ContractDebugger extends Observer {
  readonly #limit: number;
  readonly #filter: DebuggerOptions['filter'];
  #ring: CallTrace[] = [];
  #next = 0;

  constructor(options: DebuggerOptions = {}) {
    super();
    expectOptions('ContractDebugger', options, ['limit', 'filter']);
    const { limit = 100, filter } = options;
    expectCount('The limit of ContractDebugger', limit);
    if (filter !== undefined) expectFunction('The filter of ContractDebugger', filter);
    this.#limit = limit;
    this.#filter = filter;
  }

  /** The kept calls in the order in which they ended, so a nested call comes before its caller. */
  history(): CallTrace[] {
    return [...this.#ring.slice(this.#next), ...this.#ring.slice(0, this.#next)];
  }

  /**
   * The given calls as text, or else all that are kept.
   *
   * @example
   * console.log(calls.report(calls.history().slice(-1)));
   */
  report(calls: readonly CallTrace[] = this.history()): string {
    if (!Array.isArray(calls)) {
      throw new ContractUsageError('ContractDebugger.report takes an array of calls from history(), or nothing.');
    }
    return calls.length === 0 ? 'No contracted call was recorded.' : calls.map(formatTrace).join('\n\n');
  }

  /** Forgets the kept calls. */
  clear(): this {
    this.#ring = [];
    this.#next = 0;
    return this;
  }

  protected record(event: ContractEvent): void {
    if (this.#filter && !this.#filter(event)) return;
    const trace = traceOf(event);
    this.#ring[this.#next] = trace;
    this.#next = (this.#next + 1) % this.#limit;
  }
}
