import { expectFunction } from '#usage';
import type { Eventually } from './eventually';
import type { Id } from './id';
import { setting } from './setting';

/** What `owns` needs to know of a resource. One whose `userId` is `null` belongs to nobody. */
export interface OwnedResource {
  readonly id?: unknown;
  readonly userId: Id | null | undefined;
}

export type Loaded = Eventually<OwnedResource | null | undefined>;

/** Finds a resource, or answers `null`. `field` tells apart kinds of resource whose ids may coincide. */
export type ResourceProvider<ResourceId extends Id = string> = (
  id: ResourceId,
  asker: { readonly field: string; readonly contractName: string },
) => Loaded;

export const resourceProvider = setting<ResourceProvider<Id> | undefined>('resourceProvider', () => undefined);

/**
 * Sets how `owns` finds a resource where it has no `load` of its own. Returns a function that puts the earlier
 * provider back.
 *
 * ```ts
 * setResourceProvider((id) => db.document.findUnique({ where: { id } }));
 * ```
 */
export function setResourceProvider<ResourceId extends Id = string>(next: ResourceProvider<ResourceId>): () => void {
  expectFunction('The argument of setResourceProvider', next);
  return resourceProvider.set(next as ResourceProvider<Id>);
}
