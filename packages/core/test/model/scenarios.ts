import fc from 'fast-check';
import { draw } from './generate';
import { Hierarchy, isDecorated } from './rules/hierarchy';
import type { Scenario } from './scenario';

/** Keeps a scenario clear of two limits of the library, where nothing is promised. Says whether it was already. */
function keepWithinLimits(scenario: Scenario) {
  const hierarchy = new Hierarchy(scenario);
  let untouched = true;
  const fill = <T>(list: T[], item: T) => list.length === 0 && (list.push(item), (untouched = false));
  for (const [index, each] of scenario.classes.entries()) {
    // No code runs for an undecorated subclass of a lazy class, so its overrides must carry @contract().
    for (const { contracts } of !isDecorated(each) && hierarchy.invariants(hierarchy.named(index)).lazy
      ? Object.values(each.methods)
      : []) {
      fill(contracts, { requires: [], invariants: [], ensures: [] });
    }
  }
  for (const each of [...scenario.interfaces, ...scenario.classes]) {
    // A promise that no check waits for is handed on untouched, and so is the blame in its rejection.
    for (const { ensures } of each.methods.fetch?.contracts ?? []) {
      fill(ensures, { label: 'always', kind: 'assertion', reads: 'input', refuses: -1, failsBy: 'false' });
    }
  }
  return untouched;
}

const OPTIONAL =
  /^(peer|caught|waits|peeks|names|old|throws|watch|lazy|unawaited|async|fulfillsFirst|rollback|serial|shared|except|rescue|retries)$/;

/** Every copy of `value` that lacks one list item or one option. Any such copy of a scenario is a scenario. */
function* smaller(value: unknown, name?: string): Generator<unknown> {
  if (Array.isArray(value)) {
    for (const index of value.keys()) {
      // Classes name their interfaces by index, so an interface is emptied and never taken out.
      if (name === 'interfaces') break;
      if (name !== 'classes' || (index > 0 && index === value.length - 1)) yield value.filter((_, at) => at !== index);
    }
    for (const [index, item] of value.entries()) {
      for (const less of smaller(item)) yield value.map((other, at) => (at === index ? less : other));
    }
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, item] of Object.entries(value)) {
      const { [key]: _, ...rest } = value as Record<string, unknown>;
      if (OPTIONAL.test(key)) yield rest;
      else for (const less of smaller(item, key)) yield { ...value, [key]: less };
    }
  }
}

/** Later parts of a scenario depend on earlier ones, which the combinators of fast-check shrink badly. */
export class Scenarios extends fc.Arbitrary<Scenario> {
  generate(random: fc.Random) {
    const scenario = draw(random);
    keepWithinLimits(scenario);
    return new fc.Value(scenario, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Scenario {
    return false;
  }

  shrink(scenario: Scenario) {
    const candidates = fc.stream(smaller(scenario) as Generator<Scenario>);
    return candidates
      .filter((less) => keepWithinLimits(structuredClone(less)))
      .map((less) => new fc.Value(less, undefined));
  }
}
