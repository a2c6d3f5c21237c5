import { randomUUID } from 'node:crypto';
import { contract, invariant } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { z } from 'zod';

const orderSteps = protocol({
  initial: 'draft',
  states: {
    draft: { add: 'draft', place: 'placed', cancel: 'closed' },
    placed: { pay: 'paid', cancel: 'closed' },
    paid: { ship: 'shipped', cancel: 'closed' },
    shipped: { deliver: 'delivered' },
    delivered: { refund: 'closed' },
    closed: {},
  },
});

/** A refund gives back the first line only. Most random sequences cancel long before they get there. */
export function order(buggy: boolean) {
  @follows(orderSteps)
  class Order {
    prices: number[] = [];
    held = 0;

    @contract({ requires: z.int().positive() })
    add(price: number) {
      this.prices.push(price);
    }

    @contract({ requires: { 'has a line': ({ self }) => self.prices.length > 0 } })
    place() {}

    pay() {
      this.held = this.prices.reduce((a, b) => a + b);
    }

    ship() {}

    deliver() {}

    @contract({ ensures: { 'nothing is kept': ({ self }) => self.held === 0 } })
    refund() {
      this.held -= buggy ? this.prices[0]! : this.held;
    }

    cancel() {
      this.held = 0;
    }
  }
  return Order;
}

/** The payout ignores the excess. No protocol: plain preconditions, an id to pass on, and a way back to the start. */
export function claim(buggy: boolean) {
  const at = (stage: number) => (call: { self: { stage: number } }) => call.self.stage === stage;

  @invariant({ 'the excess is kept': (self) => self.paid <= 900 })
  class Claim {
    stage = 0;
    paid = 0;
    notes = 0;
    #ticket = '';

    @contract({ requires: at(0) })
    file() {
      this.stage++;
      return (this.#ticket = randomUUID());
    }

    @contract({ requires: [at(1), z.uuid(), ({ self, input }) => self.#ticket === input] })
    confirm(_ticket: string) {
      this.stage++;
    }

    @contract({ requires: at(2) })
    inspect() {
      this.stage++;
    }

    @contract({ requires: at(3) })
    assess() {
      this.stage++;
    }

    @contract({ requires: at(4) })
    approve() {
      this.stage++;
    }

    @contract({ requires: at(5) })
    countersign() {
      this.stage++;
    }

    @contract({ requires: at(6) })
    payOut() {
      this.stage++;
      this.paid = buggy ? 1000 : 900;
    }

    @contract({ requires: ({ self }) => self.stage < 7 })
    withdraw() {
      this.stage = 0;
    }

    note() {
      this.notes++;
    }
  }
  return Claim;
}
