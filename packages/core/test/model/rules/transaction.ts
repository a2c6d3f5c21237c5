// What a rollback puts back, and when it leaves the object alone.
import type { Flow } from '../flow';
import type { Instance } from './instance';
import type { Call, Scope, World } from './world';

export class Transaction {
  private readonly fields: Instance['fields'];
  private readonly culprit: Instance['culprit'];
  /** The values as the call left them, while it is suspended. */
  private left?: string;
  private disturbed = false;
  /** Whether other code wrote in the very turn that suspended the call. A promise job of the call may have seen that. */
  private glimpsed = false;

  constructor(
    private readonly world: World,
    private readonly instance: Instance,
    private readonly call: Call,
  ) {
    this.fields = { ...instance.fields, list: [...instance.fields.list] };
    this.culprit = instance.culprit;
    world.transactions.add(this);
  }

  pause() {
    if (this.left !== undefined) return;
    const left = (this.left = JSON.stringify(this.instance.fields));
    queueMicrotask(() => (this.glimpsed ||= this.left === left && left !== JSON.stringify(this.instance.fields)));
  }

  /** Only the values count, so a change that other code has taken back again does not disturb. */
  resume() {
    this.disturbed ||= this.left !== undefined && this.left !== JSON.stringify(this.instance.fields);
    this.left = undefined;
  }

  /** Whatever the body has started is the call's own work, for as long as the body lasts. */
  switchTo({ calls }: Scope) {
    if (calls.includes(this.call) && this.call.live && !this.call.untraceable) this.resume();
    else this.pause();
  }

  end() {
    this.world.transactions.delete(this);
  }

  /** Puts back all or nothing, and says which. */
  undo() {
    const { world, instance, fields, culprit, disturbed, call } = this;
    this.end();
    if (JSON.stringify(fields) !== JSON.stringify(instance.fields))
      world.reach(disturbed ? 'other work prevents a rollback' : `a rollback undoes ${call.name}`);
    if (disturbed) return false;
    world.stage.undecided ||= this.glimpsed;
    Object.assign(instance.fields, fields);
    instance.culprit = culprit;
    call.deferred = false;
    return true;
  }
}

/** Runs a call that was made in `scope`, and tells the transactions whenever it stops and goes on. */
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
    world.switchTo(scope);
    own()?.resume();
    step = goOn();
  }
  return step.value;
}
