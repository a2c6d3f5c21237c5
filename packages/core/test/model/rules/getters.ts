// A getter has no check on entry, and answers only for an object that was sound when it began to work on it.
import type { Instance } from './instance';
import type { Scope, World } from './world';

export function read(world: World, instance: Instance, name: string, scope: Scope, body: () => unknown) {
  if (!instance.isOutside(scope)) return body();
  const reading: Instance['reading'] = (instance.reading = {});
  let result, error;
  try {
    result = body();
  } catch (thrown) {
    error = thrown;
  }
  instance.reading = undefined;

  if (!reading.found && instance.culprit && world.asserts(scope)) world.reach('a getter only reads a broken object');
  if (reading.found === 'broken') world.reach('a getter works on a broken object');
  if (reading.found === 'sound' && reading.deferred) world.reach('a getter leaves its check to a promise');
  if (reading.found === 'sound' && !reading.deferred) instance.checkOnExit(name, false, scope, error);
  if (error === undefined) return result;
  throw error;
}
