// Whose work the running code is. A stretch is code that runs without a break.
import type { Flow } from '../flow';
import type { Transaction } from './transaction';
import type { Call, Scope, World } from './world';

/** A job queue may run anybody's job in the async context of a call under `rollback`. */
export const mayBeJob = ({ calls }: Scope) => calls.some((call) => call.context === 'under rollback');

export class Stretches {
  /** Those of the calls that may yet be undone, on all objects. */
  readonly transactions = new Set<Transaction>();
  private clock = 0;
  private start = 0;
  private scope: Scope = { calls: [], turns: [], quiet: false };
  /** The transactions whose calls are on the stack. What happens now is surely their work. */
  private onStack: Transaction[] = [];
  /** Those in whose async context the stretch runs. That proves nothing for the `contested` ones, which are not alone. */
  private inContext: Transaction[] = [];
  private contested: Transaction[] = [];
  private uncontested: Transaction[] = [];
  private started: Call[] = [];
  /** For each async call: the transactions that it surely is a part of. */
  private readonly owners = new Map<Call, Transaction[]>();

  get authors() {
    return [...this.onStack, ...this.inContext];
  }

  tick() {
    return ++this.clock;
  }

  enter(transaction: Transaction) {
    this.look(transaction);
    this.onStack.push(transaction);
  }

  leave(transaction: Transaction) {
    this.look(transaction);
    this.onStack = this.onStack.filter((other) => other !== transaction);
  }

  look({ history }: Transaction) {
    const authors = this.authors.filter((author) => history.open.has(author));
    if (history.look(this.tick(), authors)?.authors.length !== 0) return;
    for (const transaction of history.open) transaction.meetStrayChange(mayBeJob(this.scope));
  }

  beginBody(call: Call) {
    this.owners.set(call, [...this.onStack]);
    this.started.push(call);
  }

  /** The stretch in which a body ends is its call's own, and so belongs to all that the call is a part of. */
  endBody(scope: Scope) {
    const call = scope.calls.at(-1)!;
    if (call.context !== 'under rollback' || call !== this.scope.calls.at(-1)) return;
    const isUnsure = (transaction: Transaction) => !this.owners.get(call)?.includes(transaction);
    this.contested = this.contested.filter(isUnsure);
    this.uncontested = this.uncontested.filter(isUnsure);
  }

  switchTo(scope: Scope) {
    if (mayBeJob(this.scope) || mayBeJob(scope)) this.transactions.forEach((transaction) => this.look(transaction));
    for (const transaction of this.contested) transaction.doubtChangesSince(this.start);
    for (const transaction of this.uncontested) transaction.doubtInnerCallsSince(this.start);
    const sure = this.inContext.filter((transaction) => !this.contested.includes(transaction));
    for (const call of this.started.splice(0)) this.owners.get(call)!.push(...sure);

    this.scope = scope;
    this.start = this.tick();
    this.inContext = [...this.transactions].filter(
      ({ call }) => call.live && call.context && scope.calls.includes(call),
    );
    this.contested = this.inContext.filter((transaction) => !transaction.isAlone);
    this.uncontested = this.inContext.filter((transaction) => transaction.isAlone);
    this.expectCallback(scope, this.inContext);
  }

  /** A callback runs in `scope`, as the work of `authors`. To the calls on any other object it may be a queued job. */
  expectCallback(scope: Scope, authors: Transaction[]) {
    for (const transaction of mayBeJob(scope) ? this.transactions : [])
      transaction.metJob ||= !authors.some(({ history }) => history === transaction.history);
  }
}

/** Runs a call that was made in `scope`, and tells its transaction whenever it stops and goes on. */
export function* suspending(world: World, scope: Scope, flow: Flow, own: () => Transaction | undefined): Flow {
  let step = flow.next();
  while (!step.done) {
    let goOn;
    own()?.pause();
    try {
      const value = yield step.value;
      goOn = () => flow.next(value);
    } catch (error) {
      goOn = () => flow.throw(error);
    }
    world.stretches.switchTo(scope);
    own()?.resume();
    step = goOn();
  }
  return step.value;
}
