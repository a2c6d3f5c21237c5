import type { Allowance, Field, Form, Part } from '#introspection/schemas/shape';
import { code } from '../markdown';
import { account, allOf, anyOf, inSteps, withFacts, type Account, type Entry } from './account';
import { changedBy, constant, notShown, unknownRule } from './rules';

/** How to go further in. It guards against recursion. */
export interface Descent {
  /** Reads a schema that is about the same value, such as the one within an optional. */
  inner(part: Part): Account;
  entry(name: string, part: Part): Entry;
}

const TYPES =
  /^(string|number|boolean|bigint|symbol|object|null|undefined|void|never|date|nan|file|blob|function|promise)$/;

const ALLOWANCES: Record<Allowance, string | undefined> = {
  optional: 'optional',
  absent: 'optional',
  undefined: `may be ${code('undefined')}`,
  // The rule that gives the default says it.
  default: undefined,
  null: `may be ${code('null')}`,
  nullish: `optional, may be ${code('null')}`,
  'not optional': 'but required here',
  'not null': `but not ${code('null')} here`,
  'not nullish': `but required and not ${code('null')} here`,
};

const UNREADABLE = {
  vendor: 'the rules of a schema of',
  refinement: 'the rules of the refined type',
  reference: 'the type',
};

function fieldEntry({ key, part, optional }: Field, descent: Descent): Entry {
  const { name, account } = descent.entry(code(key), part);
  return { name, account: withFacts(account, [optional && 'optional']) };
}

export function accountOf(form: Form, descent: Descent): Account {
  switch (form.kind) {
    case 'plain':
      if (form.name === 'any' || form.name === 'custom') return account('anything');
      return account(TYPES.test(form.name) ? form.name : unknownRule(form.name));
    case 'constants':
      return anyOf(form.values.map((each) => account(constant(each))));
    case 'instance':
      return account(`instance of ${code(form.name)}`);
    case 'wrapper':
      if (form.chosenBy) return account(notShown(`the schema that ${code(String(form.chosenBy))} chooses`));
      return withFacts(descent.inner(form.inner), [form.allows && ALLOWANCES[form.allows]]);
    case 'array':
    case 'set':
      return account(form.kind, [descent.entry('each item', form.item)]);
    case 'tuple': {
      const items = form.items.map((each, index) => descent.entry(`item ${index + 1}`, each));
      const { rest } = form;
      if (typeof rest === 'string') return withFacts(account('tuple', items), [`further items are ${rest}`]);
      return account('tuple', rest ? [...items, descent.entry('each further item', rest)] : items);
    }
    case 'object': {
      const fields = form.fields.map((field) => fieldEntry(field, descent));
      const { others } = form;
      if (typeof others !== 'string')
        return account('object', others ? [...fields, descent.entry('each other field', others)] : fields);
      // A schema that only checks, as in an invariant, drops nothing.
      return withFacts(account('object', fields), [
        `other fields are ${others === 'dropped' ? 'dropped if parsed' : others}`,
      ]);
    }
    case 'record':
    case 'map': {
      const entries = [descent.entry('each key', form.key), descent.entry('each value', form.value)];
      return withFacts(account(form.kind, entries), [form.loose && 'other fields are kept']);
    }
    case 'union':
      return withFacts(anyOf(form.parts.map(descent.inner)), [form.exclusive && 'only one may fit']);
    case 'intersection':
      return allOf(form.parts.map(descent.inner));
    case 'pipe':
      return inSteps(form.parts.map(descent.inner));
    case 'transform':
      return account(changedBy(form.by));
    case 'unreadable':
      return account(notShown(`${UNREADABLE[form.what]} ${code(form.name)}`));
  }
}
