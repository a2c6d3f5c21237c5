import type { Schema } from 'proviso';
import type { Part } from '#introspection/schemas/shape';
import { shapeOf } from '#introspection/schemas/shape-of';
import { item } from '../markdown';
import { account, withFacts, type Account, type Entry } from './account';
import { accountOf, type Descent } from './forms';
import { factOf, notShown } from './rules';

// Only a schema that makes a new copy of itself at each level comes near these.
const DEEPEST = 60;
const MOST_PARTS = 5000;

function tell(part: Part, descent: Descent): Account {
  const shape = shapeOf(part, 'rules');
  const told = accountOf(shape, descent);
  // In Zod 3 a wrapper copies the description of what it wraps.
  const fresh = shape.rules.filter((rule) => rule.kind !== 'description' || !told.facts.includes(factOf(rule)));
  return withFacts(told, fresh.map(factOf));
}

function walk(rootName: string, root: Part): Account {
  const enclosing = new Map<Part, string>();
  let parts = 0;

  function read(name: string, part: Part): Account {
    if (enclosing.has(part)) return account(`the same as the enclosing ${enclosing.get(part)}`);
    if (enclosing.size >= DEEPEST || ++parts > MOST_PARTS) return account(notShown('the rest of a very large schema'));
    enclosing.set(part, name);
    try {
      return tell(part, {
        inner: (inner) => read(name, inner),
        entry: (entryName, inner) => ({ name: entryName, account: read(entryName, inner) }),
      });
    } catch {
      return account(notShown('a schema that could not be read'));
    } finally {
      enclosing.delete(part);
    }
  }

  return read(rootName, root);
}

const itemOf = ({ name, account }: Entry): string =>
  item(`${name}: ${account.facts.join('; ')}`, account.entries.map(itemOf));

/** A list item that says what `schema` accepts as the value called `name`. */
export const schemaItem = (name: string, schema: Schema): string => itemOf({ name, account: walk(name, schema) });
