import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import snippets from '../snippets.json';
import { decoratorModes, openProject } from './project';

const imports = `
  import { contract, invariant, withContract } from 'proviso';
  import { auditLog, auth, businessRule, owns, rateLimit, returns, validates } from 'proviso/conditions';
  import { protocol } from 'proviso/protocol';
  import { checkContracts } from 'proviso/testing';
  import { z } from 'zod';
  declare function test(name: string, body: () => Promise<void>): void;
  const Input = z.object({ id: z.string() });
  const Output = z.object({ title: z.string() });
`;
const account = (member = '') =>
  `class Account { balance = 0; #total = 0; ${member}\n deposit(amount: number): number { return amount; } }`;
const action = (decorator: string) =>
  `class Documents { ${decorator} async update(input: { id: string }) { return { title: input.id }; } }`;

const places: Record<keyof typeof snippets, (code: string) => string> = {
  Contract: account,
  'Contract with old': account,
  'Contract with schemas': action,
  'Contract of an action': action,
  Invariant: (code) => `${code} ${account()}`,
  'Invariant on private state': (code) => `@invariant() ${account(code)}`,
  'Function with a contract': (code) => code,
  'Business rule': (code) => account(`@contract({ requires: ${code} })`),
  Protocol: (code) => code,
  'Generated test': (code) => `${account()} ${code}`,
};

const placeholder = /\$\{(\d+):([^$}\\]*)\}|\$0/g;
const all = Object.entries(snippets).map(([name, { prefix, body }]) => ({
  name: name as keyof typeof snippets,
  prefix,
  template: body.join('\n'),
  inserted: body.join('\n').replace(placeholder, (_, _stop, text = '') => text),
}));

describe.each(decoratorModes)('with %s decorators', (_, legacy) => {
  const project = openProject(
    {
      ...Object.fromEntries(all.map(({ name, inserted }) => [name, imports + places[name](inserted)])),
      misspelt: imports + account('@contract({ requires: ({ self }) => self.credit > 0 })'),
    },
    legacy,
  );

  test.each(all)('$prefix compiles as inserted', ({ name }) => {
    expect(project.errors(name)).toEqual([]);
  });

  test('a wrong field does not compile there', () => {
    expect(project.errors('misspelt')).toEqual(["Property 'credit' does not exist on type 'Account'."]);
  });
});

test.each(all)('$prefix has only plain tab stops, each with one text', ({ template, inserted }) => {
  expect(inserted).not.toMatch(/[$\\]/);
  const stops = [...template.matchAll(placeholder)];
  expect(new Set(stops.map(([whole]) => whole)).size).toBe(new Set(stops.map(([, stop]) => stop)).size);
});

test('the manual lists every prefix', () => {
  const manual = readFileSync(join(__dirname, '../../../docs/guides/use-with-vs-code.md'), 'utf8');
  expect(all.map(({ prefix }) => prefix).filter((prefix) => !manual.includes(`| \`${prefix}\``))).toEqual([]);
});
