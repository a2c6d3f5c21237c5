// What a team's own library would export, with every type left to inference.
import {
  contract,
  defineContract,
  fulfills,
  getContracts,
  guard,
  invariant,
  observe,
  returns,
  validates,
  withContract,
  configure,
} from 'proviso';
import { auditLog, auth, businessRule, createMemoryStore, getAuthContext, owns, rateLimit } from 'proviso/conditions';
import { ContractDebugger, ContractPerformanceMonitor } from 'proviso/devtools';
import { asyncStorage, defineGuard, guardMethods, parse } from 'proviso/extend';
import { toProblem } from 'proviso/http';
import { createServerAction, withContractMiddleware, withContractRoute } from 'proviso/next';
import { follows, protocol } from 'proviso/protocol';
import { checkContracts } from 'proviso/testing';
import { all, attempt, createVerified, map, refined } from 'proviso/verified';
import { z } from 'zod';

const Amount = z.number().positive();

export const half = withContract((amount: number) => amount / 2, { requires: Amount });
export const describe = () => getContracts(half);
export const listen = () => observe(() => {});
export const silence = () => configure({ mode: 'off' });
export const inDataLayer = () => contract({ layer: 'data' });
export const sound = () => invariant();

export const guards = {
  amount: validates(Amount),
  result: returns(Amount),
  parsedResult: returns(Amount, { parse: true }),
  open: guard(() => true),
  admin: auth('admin'),
  owner: owns('id'),
  limit: rateLimit('pay', 5),
  rule: businessRule((amount: number) => amount < 100),
  audit: auditLog('pay'),
  own: defineGuard({ name: 'own' }),
};

export const guarded = guardMethods(() => ({ pay: guards.own }));
export const storage = asyncStorage<string>('tenant');
export const parseAmount = (value: unknown) => parse(Amount, value, { async: true });
export const store = createMemoryStore();
export const whoCalls = () => getAuthContext();

export const problemOf = (error: unknown) => toProblem(error);
export const statusOf = (error: unknown) => toProblem(error).status;
export const action = createServerAction(async (amount: number) => half(amount));
export const route = withContractRoute(async (_request: Request) => Response.json({}), {});
export const middleware = withContractMiddleware(async (_request: Request) => undefined, {});

export const Positive = refined('Positive', (n: number) => n > 0);
export const five = Positive(5);
export const verify = createVerified(Amount);
export const halve = map(half);
export const both = all([verify(1), Positive.verify(2)]);
export const tryHalf = (amount: number) => attempt(() => half(amount));

export const doorSteps = protocol({ initial: 'shut', states: { shut: { open: 'ajar' }, ajar: { close: 'shut' } } });
export const followsDoorSteps = follows(doorSteps);

@followsDoorSteps
export class Door {
  open() {}
  close() {}
}

export const opened = () => doorSteps.begin(new Door()).open();

export const check = () => checkContracts(half);
export const calls = new ContractDebugger();
export const history = () => calls.history();
export const monitor = new ContractPerformanceMonitor();

export interface Till {
  total: number;
  add(amount: number): void;
}
export const till = defineContract<Till>('Till').method('add', { requires: ({ input }) => input > 0 });
export const fulfillsTill = fulfills(till);
@fulfills(till)
export class ShopTill {
  total = 0;
  add(_amount: number) {}
}
export const CheckedTill = fulfills(till)(ShopTill);
export const fakeTill = till.attach({
  total: 0,
  add(amount) {
    this.total += amount;
  },
});
