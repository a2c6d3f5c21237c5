import { contract, invariant, sampled } from 'proviso';
import { describeContracts } from 'proviso/devtools';

test('a page gives the share of a sampled assertion, and its source as written', () => {
  @invariant({ balanced: sampled(0.07, (ledger) => ledger.total === 0) })
  class Ledger {
    total = 0;
    @contract({ requires: [({ input }) => input > 0, sampled(0, ({ input }) => input < 9)] })
    post(_amount: number) {}
  }
  expect(describeContracts(Ledger).match(/^- \*\*Assertion.*/gm)).toEqual([
    '- **Assertion** (**sampled**: checked on 7% of occasions) “balanced”: `(ledger) => ledger.total === 0`',
    '- **Assertion**: `({ input }) => input > 0`',
    '- **Assertion** (**sampled**: checked on 0% of occasions): `({ input }) => input < 9`',
  ]);
});
