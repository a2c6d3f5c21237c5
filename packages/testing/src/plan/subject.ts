import type { ConditionDescription, MemberDescription } from 'proviso';
import type { Source } from './sources';

/** Something that a sequence can do: build the object, or use one member. */
export interface Operation {
  readonly member: MemberDescription;
  readonly sources: readonly Source[];
  /** The parameters without a default that get no argument, because the list of sources ends before them. */
  readonly omitted?: readonly (string | undefined)[];
  /** The contracts whose refusal of a call is the operation's own. Empty for a member without a contract. */
  readonly contractNames: readonly string[];
  /** The `create` function, which stands in for the constructor. */
  readonly factory?: () => unknown;
}

/** What is being checked. */
export interface Subject {
  readonly name: string;
  readonly target: CallableFunction & NewableFunction;
  /** Absent for a function, and for a class of which only static members are used. */
  readonly construction: Operation | undefined;
  readonly operations: readonly Operation[];
  /** For a class with `serial`: the operations that take turns. */
  readonly inTurn: readonly Operation[] | undefined;
  readonly conditions: readonly ConditionDescription[];
}
