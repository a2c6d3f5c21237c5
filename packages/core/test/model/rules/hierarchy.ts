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

export const isDecorated = ({ invariants, contracts }: Class) => invariants.length + contracts.length > 0;

export class Hierarchy {
  constructor(private readonly scenario: Scenario) {}

  private line(index: number | undefined) {
    return lineage(this.scenario, index).map((at) => this.scenario.classes[at]!);
  }

  /** The rules of all classes apply, the ancestors' first. For an option, the nearest class that states it decides. */
  invariants(index: number) {
    const declared = this.line(index).flatMap(({ invariants }) => invariants);
    return {
      declared: declared.length > 0,
      rules: declared.flatMap(({ rules }) => rules),
      watch: declared.reduce((watch, each) => each.watch ?? watch, 'fields'),
      lazy: declared.reduce((lazy, each) => each.lazy ?? lazy, false),
    };
  }

  /** The class whose `method` an instance of `index` gets. */
  owner(index: number, method: Method) {
    return lineage(this.scenario, index)
      .filter((at) => this.scenario.classes[at]!.methods[method])
      .at(-1)!;
  }

  /** The contracts of a method and of those that it overrides, the ancestors' first. */
  levels(owner: number, method: Method) {
    const stacks = this.line(owner).map(({ methods }) => methods[method]?.contracts ?? []);
    return stacks.filter((stack) => stack.length > 0).map(levelOf);
  }

  /** The class after whose constructor an instance of `index` is checked. */
  nearestDecorated(index: number) {
    return lineage(this.scenario, index)
      .filter((at) => isDecorated(this.scenario.classes[at]!))
      .at(-1);
  }

  /** Whether the class's constructor is contracted. A lazy class is left as written. */
  isReplaced(index: number) {
    const { invariants, contracts } = this.scenario.classes[index]!;
    return contracts.length > 0 || (invariants.length > 0 && !this.invariants(index).lazy);
  }

  /** The class that holds the wrapper of `method`: the first to bind it, from its owner down. */
  wrapperOf(index: number, method: Method) {
    const line = lineage(this.scenario, index);
    return line.slice(line.indexOf(this.owner(index, method))).find((at) => this.binds(at, method));
  }

  /** Whether `method` is contracted as the class has it: by its own decorator, or bound by one on a class. */
  binds(index: number, method: Method) {
    const owner = this.owner(index, method);
    if (this.scenario.classes[owner]!.methods[method]!.contracts.length > 0) return true;
    const inherits = this.invariants(index).declared || this.levels(owner, method).length > 0;
    return inherits && this.nearestDecorated(index) !== undefined;
  }
}
