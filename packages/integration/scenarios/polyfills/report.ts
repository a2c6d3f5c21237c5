import { ContractViolationError, contract } from 'proviso';
import { withAuthContext } from 'proviso/conditions';
import { Account, Currency, Savings, Vault } from './classes.js';

// These two are defined after the polyfill, wherever that stands.
class LateSavings extends Account {
  @contract({ ensures: () => true })
  override deposit(amount: number): void {
    this.balance += amount;
  }
}

class LateVault extends Vault {
  @contract({ ensures: () => true })
  override open(): void {}
}

async function outcomeOf(call: () => unknown): Promise<string> {
  try {
    await call();
    return 'passed';
  } catch (error) {
    return error instanceof ContractViolationError ? 'refused' : String(error);
  }
}

const open = (Kind = Account) => new Kind(new Currency());
const as = (good: boolean, call: () => unknown) =>
  withAuthContext({ user: { id: 'ann', roles: [good ? 'admin' : 'guest'] } }, call);

/** A promise polyfill runs the callbacks of both callers from one queue, where they could take each other's identity. */
function besideAnother(good: boolean, call: () => unknown): unknown {
  void outcomeOf(() => as(!good, call));
  return as(good, call);
}

const checks: Record<string, (good: boolean) => unknown> = {
  'a precondition': (good) => open().deposit(good ? 1 : -1),
  'an invariant': (good) => open().withdraw(good ? 1 : 11),
  'an invariant after a promise': (good) => open().withdrawSoon(good ? 1 : 11),
  'an inherited precondition': (good) => open(Savings).deposit(good ? 1 : -1),
  'an inherited invariant': (good) => open(Savings).withdraw(good ? 1 : 11),
  'a precondition in a later subclass': (good) => open(LateSavings).deposit(good ? 1 : -1),
  'an async postcondition': (good) => open().quote(good ? 1 : -1),
  auth: (good) => as(good, () => open().close()),
  'auth on a static method': (good) => as(good, () => Account.closeAll()),
  'auth with no class decorator': (good) => as(good, () => new Vault().open()),
  'auth in a later subclass': (good) => as(good, () => new LateVault().open()),
  'auth beside another caller': (good) => besideAnother(good, () => new Vault().openSoon()),
  'auth in a body, beside another caller': (good) => besideAnother(good, () => new Vault().visit()),
};

const namesOf = (types: unknown) => (types as { name: string }[] | undefined)?.map(({ name }) => name);

async function report(): Promise<void> {
  const outcomes: Record<string, string[]> = {};
  for (const [name, check] of Object.entries(checks)) {
    outcomes[name] = [await outcomeOf(() => check(true)), await outcomeOf(() => check(false))];
  }
  Reflect.defineMetadata('table', 'accounts', Account);
  const metadata = {
    definedLast: Reflect.getMetadata('table', Savings),
    onClass: Reflect.getMetadata('mark', Account),
    onMethod: Reflect.getMetadata('mark', Account.prototype.deposit),
    constructorTypes: namesOf(Reflect.getMetadata('design:paramtypes', Account)),
    methodTypes: namesOf(Reflect.getMetadata('design:paramtypes', Account.prototype, 'deposit')),
  };
  console.log(JSON.stringify({ outcomes, metadata }));
}

void report();
