import { observe, type ContractEvent } from 'proviso';

export abstract class Observer {
  #undo: (() => void) | undefined;

  /** Records the contracted calls from now on. Starting twice records each call once. */
  start(): this {
    this.#undo ??= observe((event) => this.record(event));
    return this;
  }

  /** Stops recording, and keeps what was recorded. */
  stop(): this {
    this.#undo?.();
    this.#undo = undefined;
    return this;
  }

  protected abstract record(event: ContractEvent): void;
}
