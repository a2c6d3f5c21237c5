import { contract } from 'proviso';
import { auditLog, auth, rateLimit, setAuditSink, setSessionProvider } from 'proviso/conditions';
import { ContractDebugger } from 'proviso/devtools';
import { toProblem } from 'proviso/http';
import { follows, protocol } from 'proviso/protocol';
import { attempt, refined } from 'proviso/verified';
import * as z from 'zod';
import { Account, pause } from './accounts.js';
import { outcomeOf, refused, type Step } from './step.js';

// Zod would otherwise try `new Function`, and the content security policy would report it.
z.config({ jitless: true });

class Teller {
  @contract({
    requires: [auth('customer'), z.object({ amount: z.number().positive() }), rateLimit('payout', 1)],
    ensures: auditLog('payout'),
  })
  async payOut(order: { amount: number }): Promise<object> {
    await pause();
    return order;
  }
}

async function visitTeller(): Promise<unknown> {
  const audit: string[] = [];
  const answers: unknown[] = [];
  setAuditSink(({ userId, outcome }) => audit.push(`${userId} ${outcome}`));
  const customer = { id: 'c1', roles: ['customer'] };
  const visits = [
    [null, 5],
    [customer, -5],
    [customer, 5],
    [customer, 5],
  ] as const;
  for (const [user, amount] of visits) {
    setSessionProvider(async () => ({ user }));
    const order = { amount, undeclared: true };
    answers.push(await new Teller().payOut(order).catch((error) => toProblem(error).status));
  }
  return { answers, audit };
}

@follows(protocol({ initial: 'shut', states: { shut: { open: 'ajar' }, ajar: { close: 'shut' } } }))
class Vault {
  open(): void {}
  close(): void {}
}

const Positive = refined('Positive', (n: number) => n > 0);

export const subpathSteps: Step[] = [
  [
    'guards and their HTTP problems',
    visitTeller,
    { answers: [401, 400, { amount: 5 }, 429], audit: ['null refused', 'c1 refused', 'c1 success', 'c1 refused'] },
  ],
  ['a concealed error', () => toProblem(new Error('secret'), { log() {} }).body.id?.length, 36],
  [
    'a protocol',
    async () => {
      const vault = new Vault();
      vault.open();
      vault.close();
      return outcomeOf(() => vault.close());
    },
    refused('precondition', 'caller', 'PROTOCOL_VIOLATION'),
  ],
  ['a refined type', () => [Positive.is(1), Positive.is(0)], [true, false]],
  ['an attempt', () => [1, 0].map((amount) => attempt(() => new Account(5).withdraw(amount)).valid), [true, false]],
  [
    'the debugger',
    () => {
      const account = new Account(5);
      const calls = new ContractDebugger().start();
      account.withdraw(1);
      attempt(() => account.withdraw(0));
      return calls
        .stop()
        .history()
        .map(({ contractName, outcome }) => `${contractName} ${outcome}`);
    },
    ['Account.withdraw success', 'Account.withdraw refused'],
  ],
];
