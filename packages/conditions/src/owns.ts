import { ContractError, ContractUsageError, type Call, type Guard, type Verdict } from 'proviso';
import { defineGuard, guardFactory, type GuardContext } from 'proviso/extend';
import { expectFunction, expectName, expectOptions } from '#usage';
import { isRecord } from '#values/kinds';
import { brief } from '#values/text';
import { then, type Eventually } from './eventually';
import { refuse } from './hint';
import { isId, type Id } from './id';
import { hasRole, userIdOf } from './identity/auth-context';
import { callerHooks, identify } from './identity/caller';
import { roleHint } from './identity/shape-hints';
import { signInRefusal } from './identity/sign-in';
import { resourceProvider, type Loaded } from './resource-provider';

interface OwnsOptions<ResourceId, Self> {
  /** Finds the resource, in place of the resource provider. */
  readonly load?: (id: ResourceId, call: Call<Self>) => Loaded;
  /** A signed-in user with this role passes, and nothing is loaded. */
  readonly exceptRole?: string;
}

type Naming<Field extends string, ResourceId> = { readonly [Key in Field]?: ResourceId | null };

/**
 * Admits the signed-in user whose id is the `userId` of the resource that `input[field]` names. A resource that is
 * missing is refused exactly like someone else's.
 *
 * ```ts
 * @contract({ requires: owns('documentId', { exceptRole: 'admin' }) })
 * async remove(input: { documentId: string }) {}
 * ```
 */
export function owns<
  Field extends string,
  // Spelt out, since a user's declaration file could not name an alias that is not exported.
  Input extends object & Naming<Field, string | number> = Record<Field, string | number | null | undefined>,
  ResourceId extends string | number = NonNullable<Input[Field]> & (string | number),
  Self = unknown,
>(
  // For a misspelt field the first half is `never`, and the second puts the valid names in the compiler's message.
  field: (Field & NoInfer<keyof Input>) | NoInfer<keyof Input & string>,
  options: OwnsOptions<ResourceId, Self> = {},
): Guard<{ readonly self: Self; readonly input: Input } & NoInfer<{ readonly input: Naming<Field, ResourceId> }>> {
  expectName('The field of owns', field);
  expectOptions('owns', options, ['load', 'exceptRole']);
  const { load, exceptRole } = options as OwnsOptions<Id, unknown>;
  // Falling back on the provider would look the id up among another kind of resource.
  if ('load' in options) expectFunction('The load option of owns', load);
  if (exceptRole !== undefined) expectName('The exceptRole option of owns', exceptRole);

  const source = `owns(${brief(field)}${exceptRole ? `, { exceptRole: ${brief(exceptRole)} }` : ''})`;
  const details = { field };
  const idIn = ({ input }: Call): unknown => (isRecord(input) ? input[field] : undefined);
  const admitted = (context: GuardContext): string[] => context.state(check, () => []);

  function loaderFor({ contractName, call }: GuardContext): (id: Id) => Loaded {
    if (load) return (id) => load(id, call);
    const provider = resourceProvider.get();
    if (provider) return (id) => provider(id, { field, contractName });
    throw new ContractUsageError(
      `${source} on ${contractName} cannot find resources. Call setResourceProvider at start-up, or give it a load option.`,
    );
  }

  function check(_call: unknown, context: GuardContext): Eventually<Verdict> {
    const find = loaderFor(context);
    return then(identify(context), (identity) => {
      const refusal = signInRefusal(identity);
      if (refusal) return refusal;
      const id = idIn(context.call);
      if (!isId(id)) {
        return new ContractError(`${field} must be a non-empty string or a finite number`, {
          code: 'MISSING_RESOURCE_ID',
          category: 'validation',
          details,
        });
      }
      if (exceptRole && hasRole(identity, exceptRole)) return true;
      const userId = userIdOf(identity);
      return then(find(id), (resource) => {
        if (resource?.userId === userId) {
          admitted(context).push(String(id));
          return true;
        }
        return refuse(
          'The resource does not exist or is not yours',
          { code: 'OWNERSHIP_DENIED', category: 'authorization', details },
          // No hint depends on the resource, so not even the message tells whether it exists.
          exceptRole && roleHint(identity, exceptRole),
        );
      });
    });
  }

  function around(body: () => unknown, context: GuardContext): unknown {
    const ids = admitted(context);
    // A schema further down the list may turn the id that was checked into that of another resource.
    if (ids.length > 0 && !ids.includes(String(idIn(context.call)))) {
      throw new ContractUsageError(
        `${field} changed after ${source} on ${context.contractName} had checked it. ` +
          'Put validates before owns, and leave the input alone while the call runs.',
      );
    }
    ids.splice(0);
    return callerHooks.around(body, context);
  }

  return defineGuard<unknown>({
    name: 'owns',
    source,
    clause: 'requires',
    details: { field, exceptRole },
    check,
    ...callerHooks,
    around,
  });
}

guardFactory(owns);
