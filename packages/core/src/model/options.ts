import { asyncStorage } from '#platform';
import type { Reject } from '../base/errors/usage-error';
import { SHARED } from '../base/keys';
import type { ErrorClass, InvariantOptions } from '../base/types/options';
import { factsOf } from '../facts/facts';
import { assertion, readClause, type Condition } from './condition';
import { checkOptions } from './misuse/options';
import { readLists, type RollbackLists } from './rollback-lists';

const turns = asyncStorage(SHARED.turn);

/** One `@contract`. */
export interface Declaration {
  readonly requires: readonly Condition[];
  readonly old: Condition | undefined;
  readonly ensures: readonly Condition[];
  readonly invariants: readonly Condition[];
  readonly rescue: Condition | undefined;
  readonly throws: readonly ErrorClass[] | undefined;
  readonly layer: string | undefined;
  readonly async: boolean;
}

/** One `@invariant` on a class. */
export interface InvariantDeclaration extends InvariantOptions {
  readonly rules: readonly Condition[];
  readonly rollback?: boolean;
  readonly lists?: RollbackLists;
}

export function readContract(
  given: unknown,
  user: 'contract' | 'withContract' | 'method',
  reject: Reject,
): Declaration {
  checkOptions(given, user, reject);
  const options = given as Record<string, unknown>;
  const clause = (name: 'requires' | 'ensures' | 'invariants'): Condition[] =>
    name in options ? readClause(options[name], name, reject) : [];
  const [requires, ensures] = [clause('requires'), clause('ensures')];
  // It compiles, and everything differs from undefined.
  if (!('old' in options) && ensures.some(({ source }) => factsOf(source).differsFromOld)) {
    reject('ensures compares with old, but there is no old beside it. Add one, as in old: ({ self }) => self.total.');
  }
  return {
    requires,
    old: 'old' in options ? assertion(options.old as (call: unknown) => unknown) : undefined,
    ensures,
    invariants: clause('invariants'),
    rescue: 'rescue' in options ? assertion(options.rescue as (call: unknown) => unknown) : undefined,
    throws: 'throws' in options ? ([options.throws].flat() as ErrorClass[]) : undefined,
    layer: options.layer as string | undefined,
    async: options.async === true,
  };
}

/** `given` is the argument list, since `@invariant()` is bare and `@invariant(undefined)` is a mistake. */
export function readInvariant(given: readonly unknown[], reject: Reject): InvariantDeclaration {
  const [rules, options = {}] = given;
  checkOptions(options, 'invariant', reject);
  const { rollback, ...others } = options as InvariantOptions;
  if (others.serial && turns === undefined) {
    reject(
      'serial needs AsyncLocalStorage to tell inner calls from outside ones, and this runtime has none. ' +
        'On Cloudflare Workers, set the flag nodejs_compat. In a browser, put a lock around the calls.',
    );
  }
  return {
    rules: given.length === 0 ? [] : readClause(rules, 'rules', reject),
    ...others,
    ...(typeof rollback === 'object' ? { rollback: true, lists: readLists(rollback, reject) } : { rollback }),
  };
}
