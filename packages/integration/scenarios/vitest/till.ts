import { contract, guard, invariant, withContract } from 'proviso';
import { isWhole, MOST } from './limits.ts';

@invariant({ 'is in range': (till) => till.cash >= 0 && till.cash <= MOST })
export class Till {
  cash = 5;
  owner = { name: 'shop' };

  @contract({ requires: ({ input }) => isWhole(input) && (input > 0 || input === -1) })
  pay(amount: number): void {
    this.cash -= amount;
  }

  @contract({ requires: guard(({ input }) => input === MOST) })
  fill(amount: number): void {
    this.cash = amount;
  }

  @invariant()
  get owned(): boolean {
    return this.owner.name !== '';
  }
}

export const mainTill = new Till();

export const comparesTheRecord = () => withContract(() => {}, { requires: (id) => id !== null });
