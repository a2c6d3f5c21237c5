import fc from 'fast-check';
import type { Settings } from '../plan/settings';
import type { Operation, Subject } from '../plan/subject';
import { copyLeaf, leavesOf } from '../values';
import { chooser } from './arguments';
import type { Choose } from './memory';
import { endless, stepsOf } from './sequences';
import type { Step, Trace } from './step';
import type { Tally } from './tally';

/** The calls, none of them refused, after which a call of some operation got through. */
type Route = readonly Step[];

interface Goal {
  readonly operation: Operation;
  shortest: Route;
  latest: Route;
  /** Counted so that an operation that no route helps cannot take every turn. */
  turns: number;
}

/** An instance from an arbitrary is not copied, so it would bring along what an earlier sequence did to it. */
function holdsInstance({ operation, values }: Step): boolean {
  return operation.sources.some(
    ({ origin }, index) =>
      origin === 'arbitrary' &&
      leavesOf((values[index] as fc.Value<unknown>).value).some(
        ({ value }) => Object(value) === value && copyLeaf(value) === value,
      ),
  );
}

/**
 * Random calls seldom reach the end of a life cycle, where each step needs the one before and a wrong one ends it. So
 * this remembers how each operation was reached, and starts sequences on the way to those that got through least.
 */
export class Steering {
  private readonly goals = new Map<Operation, Goal>();
  private readonly supplies = new Map<Operation, Generator<Step, never>>();
  private readonly choose: Choose;

  constructor(
    private readonly subject: Subject,
    private readonly tally: Tally,
    private readonly settings: Settings,
  ) {
    this.choose = chooser(fc.hash(`${settings.seed}/steering`));
  }

  learn({ calls }: Trace): void {
    const steps = calls.filter(({ ending }) => ending !== 'refused').map(({ step }) => step);
    for (const operation of this.subject.operations) {
      const reached = steps.findIndex((step) => step.operation === operation);
      if (reached <= 0) continue;
      const route = steps.slice(0, reached);
      const goal = this.goals.get(operation) ?? { operation, shortest: route, latest: route, turns: 0 };
      if (route.length <= goal.shortest.length) goal.shortest = route;
      goal.latest = route;
      this.goals.set(operation, goal);
    }
  }

  /** Puts a route and its goal before the calls of `random`, unless every operation gets through often by itself. */
  steer(random: Step[], run: number): Step[] {
    const { construction, operations } = this.subject;
    const isRare = (operation: Operation): boolean => {
      const { admitted, made } = this.tally.countOf(operation);
      return admitted < made && admitted < run;
    };
    const attention = ({ operation, turns }: Goal): number => this.tally.countOf(operation).admitted + turns;
    const [goal] = [...this.goals.values()].sort((a, b) => attention(a) - attention(b));
    if (!goal || !operations.some(isRare)) return random;
    goal.turns++;

    const first = construction ? 1 : 0;
    const route = this.renewed(this.pick([goal.shortest, goal.latest]));
    const calls = [...this.varied(route.slice(first)), this.fresh(goal.operation), ...random.slice(first)];
    // References know the calls of the route by their old ids.
    let unused = Math.max(...route.map(({ id = 0 }) => id)) + 1;
    return [...route.slice(0, first), ...calls.slice(0, this.settings.maxCalls)].map((step) => ({
      ...step,
      id: step.id ?? unused++,
    }));
  }

  /** The same calls, of which none, about half or all have new arguments. */
  private renewed(route: Route): Step[] {
    const odds = this.pick([[false], [false, true], [true]]);
    return route.map((step) =>
      this.pick(odds) || holdsInstance(step)
        ? { ...this.fresh(step.operation), id: step.id }
        : { ...step, replayed: true },
    );
  }

  /** Leaving an operation out sheds the calls that a route does not need. Adding calls reaches other states. */
  private varied(calls: Step[]): Step[] {
    if (calls.length === 0) return calls;
    const chosen = this.pick(calls);
    const adding = (operations: Operation[]): Step[] =>
      calls.flatMap((step) => (step === chosen ? [...operations.map((other) => this.fresh(other)), step] : step));
    switch (this.pick(['same', 'fewer', 'repeated', 'other'] as const)) {
      case 'same':
        return calls;
      case 'fewer':
        return calls.filter(({ operation }) => operation !== chosen.operation);
      case 'repeated':
        return adding(Array.from({ length: this.pick([1, 2, 4]) }, () => chosen.operation));
      case 'other':
        return adding([this.pick(this.subject.operations)]);
    }
  }

  private fresh(operation: Operation): Step {
    const supply =
      this.supplies.get(operation) ??
      endless(fc.noBias(stepsOf(operation)), `${this.settings.seed}/steering/${this.supplies.size}`);
    this.supplies.set(operation, supply);
    return supply.next().value;
  }

  private pick<T>(list: readonly T[]): T {
    return this.choose(list) as T;
  }
}
