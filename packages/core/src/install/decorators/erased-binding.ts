// Under PROVISO_MODE=off a decorated class without guards is left as written, so it no longer sees its subclasses.
// A subclass that brings the first guard has to watch out for them itself, or a bare override would lose that guard.
import type { Class } from '../../base/types/callable';
import { classPlanOf } from '../../model/class-plan';
import { classRecordsFrom } from '../../model/class-records';
import type { MemberTarget } from './target';

const hooked = new WeakSet<object>();

export function keepBinding(target: MemberTarget): void {
  target.withClass((owner, known) => {
    if (!known) return void classPlanOf(owner.prototype);
    const records = classRecordsFrom(owner.prototype);
    if (records.length === 0 || records.some(({ replaced }) => replaced) || hooked.has(owner)) return;
    hooked.add(owner);
    // super() calls whatever the class inherits from at that moment.
    class Hook extends (Object.getPrototypeOf(owner) as Class) {
      constructor(...args: unknown[]) {
        classPlanOf(new.target.prototype);
        super(...args);
      }
    }
    Object.setPrototypeOf(owner, Hook);
  });
}
