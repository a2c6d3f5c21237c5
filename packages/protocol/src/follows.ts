import { ContractUsageError } from 'proviso';
import { guardMethods } from 'proviso/extend';
import { addFollower } from './followers';
import { stepGuard } from './step-guard';
import { readTable } from './table';
import type { Follower } from './types';

/**
 * Holds every instance of the class, and of its subclasses, to the protocol, in every mode. A step out of order is a
 * violation with the code `PROTOCOL_VIOLATION`. Methods that the protocol does not name stay free.
 *
 * @example
 * \@follows(doorSteps)
 * class Door {
 *   open() {}
 *   close() {}
 * }
 */
export function follows<S>(
  // Inferring from the whole Protocol would have the compiler work out the variance of every handle type first.
  protocol: { readonly states: S; toMermaid(): string },
): <Given extends { readonly prototype: Follower<S> }>(target: Given, context?: { readonly kind: 'class' }) => Given;
export function follows(protocol: Partial<Record<'initial' | 'states' | 'toMermaid', unknown>> | undefined): unknown {
  if (typeof protocol?.toMermaid !== 'function') {
    throw new ContractUsageError(
      '@follows needs what protocol() returns, as in @follows(protocol({ initial, states })).',
    );
  }
  const table = readTable({ initial: protocol.initial, states: protocol.states });
  return guardMethods((Class) => {
    addFollower(table, Class.prototype as object);
    return Object.fromEntries([...table.steps].map((step) => [step, stepGuard(table, step)]));
  }, '@follows');
}
