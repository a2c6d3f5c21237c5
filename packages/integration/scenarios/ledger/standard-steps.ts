import { contract, invariant } from 'proviso';
import { refused, type Step } from './step.js';

@invariant({ 'has a rate': (loan) => loan.rate > 0 })
class Loan {
  accessor rate = 2;

  interest(years: number): number {
    return this.#compound(years);
  }

  @contract({ requires: { 'is in the future': ({ input }) => input > 0 } })
  #compound(years: number): number {
    return this.rate ** years;
  }
}

@invariant({ 'is numbered': (receipt) => receipt.number > 0 })
class Receipt {
  static #issued = 0;
  readonly number = ++Receipt.#issued;

  static get issued(): number {
    return this.#issued;
  }
}

/** Syntax that `experimentalDecorators` does not allow. */
export const standardSteps: Step[] = [
  ['a static #private field', () => new Receipt().number === Receipt.issued, true],
  ['a #private method', () => new Loan().interest(3), 8],
  [
    'the contract of a #private method',
    () => new Loan().interest(0),
    refused('precondition', 'implementation', 'is in the future'),
  ],
  ['an auto-accessor', () => (new Loan().rate = 0), refused('invariant', 'implementation', 'has a rate')],
];
