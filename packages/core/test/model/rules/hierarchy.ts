// What a class gets from its ancestors.
import { lineage, type Class, type Condition, type Contract, type Method, type Scenario } from '../scenario';

/** The stacked contracts of one class on one member, read as one. */
export interface Level extends Pick<Contract, 'throws'> {
  requires: Condition[];
  parts: Contract[];
}

export const isAssertion = ({ kind }: Condition) => kind === 'assertion';

export function levelOf(parts: Contract[]): Level {
  const throws = parts.some((part) => part.throws) ? parts.flatMap((part) => part.throws ?? []) : undefined;
  return { parts, throws, requires: parts.flatMap((part) => part.requires) };
}

export const isDecorated = ({ invariants, contracts, fulfills }: Class) =>
  invariants.length + contracts.length + fulfills.length > 0;

const BARE: Class = { fulfills: [], invariants: [], contracts: [], body: [], methods: {} };

export class Hierarchy {
  /** The classes of the scenario under their own indexes, and after them the subclasses that `fulfills` has made. */
  readonly classes: Class[];
  private readonly names: number[] = [];

  /** A legacy `fulfills` returns a fresh subclass, and the decorators above it go on that one. */
  constructor(private readonly scenario: Scenario) {
    const classes = (this.classes = [...scenario.classes]);
    for (const [index, written] of scenario.classes.entries()) {
      const { invariants, contracts, fulfills, fulfillsFirst } = written;
      classes[index] = { ...written, parent: written.parent === undefined ? undefined : this.named(written.parent) };
      let top = index;
      if (scenario.decorators === 'legacy' && fulfills.length > 0) {
        Object.assign(classes[index], { fulfills: [] }, fulfillsFirst && { invariants: [], contracts: [] });
        for (const each of [...fulfills].reverse()) top = classes.push({ ...BARE, parent: top, fulfills: [each] }) - 1;
        if (fulfillsFirst) Object.assign(classes[top]!, { invariants, contracts });
      }
      this.names.push(top);
    }
  }

  /** The class that user code gets under the name of the written one. */
  named(index: number) {
    return this.names[index]!;
  }

  /** Ancestors above the whole chain, each once. Those of the highest class come first, and of a stack the bottom one. */
  private interfaces(index: number | undefined) {
    const indexes = this.line(index).flatMap(({ fulfills }) => [...fulfills].reverse());
    return [...new Set(indexes)].map((at) => this.scenario.interfaces[at]!);
  }

  /** Tells which uses of interfaces a call of `method` depends on. */
  *situations(index: number, method: Method) {
    const about = (at: number) => this.scenario.interfaces[at]!.methods[method]?.contracts.length;
    const stated = this.line(index).flatMap(({ fulfills }) => fulfills.filter(about));
    if (new Set(stated).size > 1) yield 'several interfaces bind a method';
    if (new Set(stated).size < stated.length) yield 'an interface is fulfilled twice';
    const owner = this.owner(index, method);
    const heirs = lineage(this.scenario, this.names.indexOf(index));
    if (heirs.some((at) => at > owner && this.scenario.classes[at]!.fulfills.some(about)))
      yield 'an interface binds an inherited method';
  }

  private fromInterfaces(index: number | undefined, method: Method) {
    return this.interfaces(index).filter(({ methods }) => methods[method]?.contracts.length).length;
  }

  private line(index: number | undefined) {
    return lineage(this, index).map((at) => this.classes[at]!);
  }

  /** The rules of all classes apply, the ancestors' first. For an option, the nearest class that states it decides. */
  invariants(index: number) {
    const declared = [...this.interfaces(index), ...this.line(index)].flatMap(({ invariants }) => invariants);
    return {
      declared: declared.length > 0,
      rules: declared.flatMap(({ rules }) => rules),
      watch: declared.reduce((watch, each) => each.watch ?? watch, 'fields'),
      lazy: declared.reduce((lazy, each) => each.lazy ?? lazy, false),
      rollback: declared.reduce((rollback, each) => each.rollback ?? rollback, false),
      serial: declared.reduce((serial, each) => each.serial ?? serial, false),
      except: declared.flatMap(({ except }) => except ?? []),
    };
  }

  /** The class whose `method` an instance of `index` gets. */
  owner(index: number, method: Method) {
    return lineage(this, index)
      .filter((at) => this.classes[at]!.methods[method])
      .at(-1)!;
  }

  /** The contracts of a method as a class has it: those of its interfaces and of its chain, the ancestors' first. */
  levels(index: number, method: Method) {
    const stacks = [...this.interfaces(index), ...this.line(index)].map(
      ({ methods }) => methods[method]?.contracts ?? [],
    );
    return stacks.filter((stack) => stack.length > 0).map(levelOf);
  }

  /** The class after whose constructor an instance of `index` is checked. */
  nearestDecorated(index: number) {
    return lineage(this, index)
      .filter((at) => isDecorated(this.classes[at]!))
      .at(-1);
  }

  /** Whether the class's constructor is contracted. A lazy `@invariant` leaves its class as written. */
  isReplaced(index: number) {
    const { invariants, contracts, fulfills } = this.classes[index]!;
    return contracts.length + fulfills.length > 0 || (invariants.length > 0 && !this.invariants(index).lazy);
  }

  /** The class that holds the wrapper of `method`: the first to bind it, from its owner or its last new interface down. */
  wrapperOf(index: number, method: Method) {
    const line = lineage(this, index);
    return line
      .slice(line.indexOf(this.owner(index, method)))
      .find((at) => this.binds(at, method) && this.fromInterfaces(at, method) === this.fromInterfaces(index, method));
  }

  /** Whether `method` is contracted as the class has it: by its own decorator, or bound by one on a class. */
  binds(index: number, method: Method) {
    const owner = this.owner(index, method);
    if (this.classes[owner]!.methods[method]!.contracts.length > 0) return true;
    const inherits = this.invariants(index).declared || this.levels(index, method).length > 0;
    return inherits && this.nearestDecorated(index) !== undefined;
  }
}
