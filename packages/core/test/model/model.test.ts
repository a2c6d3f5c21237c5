import fc from 'fast-check';
import { budget, timeoutFor } from './budget';
import { compare } from './compare';
import { Scenarios } from './scenarios';

/** What a run must have seen, as lines of the log or as rules that the model says it has used. */
const SITUATIONS = {
  'a refused caller': /precondition .* blames caller/,
  'a refusal that has escaped a body': /precondition .* blames implementation/,
  'a refusing schema': /VALIDATION_FAILED/,
  'a failed postcondition': /postcondition c\d+/,
  'an undeclared error': /postcondition throws/,
  "a condition's own error": /OWN/,
  'a condition that crashes': /SyntaxError/,
  'a usage error': /usage error/,
  'invariants that fail on entry': /invariant c\d+ in .* blames caller/,
  'a method that breaks its object': /broken by (add|take|level)/,
  'an async method that does': /broken by (load|save|poll)/,
  'a method with a promise that does': /broken by fetch/,
  'a generator that does': /broken by walk/,
  'a getter that does': /broken by size/,
  'a constructor that does': /broken by the constructor/,
  'a body that breaks it and throws': /broken by .* cause/,
  'a refused write': /broken by a write/,
  'a refused nested change': /broken by a change within/,
  'a refused mutate': /broken by mutate/,
  'damage from outside': /broken from outside/,
  'a race': /is suspended/,
  'a reported failure': /^reported/,
  'a yielded value': /^step .*"done":false/,
  'an ancestor that accepts more': /^an ancestor accepts/,
  'super with the same arguments': /^super skips/,
  'super with other arguments': /^super repeats/,
  'a first promise, which is untraceable': /^a first promise/,
  'a later promise, which is followed': /^a later promise/,
  'a race with such a promise': /while fetch is suspended/,
  'an exit check that is left to a promise': /^a call leaves its check/,
  'a rule that throws after the body threw': /^a rule throws after/,
  'a condition that does': /^a condition throws after/,
  'a getter that only reads a broken object': /^a getter only reads/,
  'a getter that works on a broken object': /^a getter works on/,
  'a getter that leaves its check to a promise': /^a getter leaves its check/,
  'a getter whose contract fails': /condition c\d+ in size/,
  'a getter that reads super': /^a getter reads super/,
  'several interfaces on one method': /^several interfaces/,
  'an interface that counts once': /^an interface is fulfilled twice/,
  'an interface on a class that only inherits the method': /^an interface binds an inherited/,
  'a method that is undone': /^a rollback undoes (add|take)/,
  'a setter that is': /^a rollback undoes level/,
  'an async method that is': /^a rollback undoes (load|save|poll)/,
  'a step of a generator that is': /^a rollback undoes walk/,
  'a mutate that is': /^a rollback undoes mutate/,
  'an inner call that is': /^an inner call is undone/,
  'an inner mutate that is': /^an inner mutate is undone/,
  'a rollback that would destroy other work': /not undone for other code/,
  'a change that may belong to either of two calls': /^a middle stretch/,
  'a rollback while an inner call runs': /not undone for an inner call/,
  'a call with nothing to undo': /^a call that has changed nothing/,
  'a method in except': /^a method in except/,
  'damage that it leaves': /broken by \w+ or from outside/,
  'a rescue after a rollback': /^a rescue follows/,
  'a rescue that throws': /^a rescue throws/,
  'a retry': /^rescue.* after attempt 2/,
  'a retry of an attempt that was not undone': /^a retry is refused/,
  'a retry after other code': /^a retry gets a fresh old/,
  'an error that a rescue throws twice': /^an error is thrown twice/,
  'a call that waits for its turn': /^a call waits for its turn/,
  'several that do': /^several calls wait/,
  'a mutate that takes a turn': /^an async mutate takes/,
  'an inner call that takes none': /^an inner call takes no turn/,
  'a turn that outlasts its call': /^a turn lasts/,
};

const parameters = budget(600);

it(
  'does what the model of its rules does, whatever the classes, calls and interleavings',
  async () => {
    const unseen = new Map(Object.entries(SITUATIONS));
    const note = (line: string) => unseen.forEach((pattern, name) => pattern.test(line) && unseen.delete(name));
    let endedEarly = 0;
    const agrees = fc.asyncProperty(new Scenarios(), async (scenario) => {
      const { log, undecided } = await compare(scenario, note);
      log.forEach(note);
      if (undecided) endedEarly++;
    });
    await fc.assert(agrees, parameters);
    expect([...unseen.keys()]).toEqual([]);
    expect(endedEarly / parameters.numRuns).toBeLessThan(0.02);
  },
  timeoutFor(parameters),
);
