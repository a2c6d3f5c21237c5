import { getContracts, withContract, type CompletedCall } from 'proviso';
import { defineGuard, guardFactory, type GuardContext } from 'proviso/extend';
import { lines, misuseOf, violationOf } from '../contract/caught';

const yes = () => true;
const list = (...args: unknown[]) => args;

describe('check', () => {
  it('replaces the arguments for later conditions and the body', () => {
    const swap = defineGuard({
      name: 'swap',
      check: ({ args }, context) => (context.replaceArgs([...args].reverse()), true),
    });
    expect(withContract(list, { requires: [swap, ({ input }) => input === 2] })(1, 2)).toEqual([2, 1]);
  });

  it('replaces the result for later conditions and the caller', () => {
    const rounded = defineGuard<CompletedCall<unknown, [], number>>({
      name: 'rounded',
      check: ({ result }, context) => (context.replaceResult(Math.round(result)), true),
    });
    expect(withContract(() => 1.4, { ensures: [rounded, ({ result }) => result === 1] })()).toBe(1);
  });

  it('is told about the call', async () => {
    const seen: unknown[] = [];
    const check = (_: unknown, context: GuardContext) =>
      seen.push([context.contractName, context.layer, context.async, context.call.input, context.maskedArgs()]) > 0;
    const options = { name: 'signIn', layer: 'action', requires: defineGuard({ name: 'spy', check }) };
    withContract((_pin: number, _user: object) => {}, options)(1234, { id: 1n, token: 'x' });
    await withContract(async () => {}, options)();
    expect(seen).toEqual([
      ['signIn', 'action', false, 1234, ['[masked]', { id: '1n', token: '[masked]' }]],
      ['signIn', 'action', true, undefined, []],
    ]);
  });

  it('shares state with the other guards of one call only', () => {
    const create = jest.fn(() => undefined);
    const keeping = (key: string) =>
      defineGuard({ name: key, check: (_, context) => context.state(key, create) === undefined });
    const run = withContract(list, { requires: [keeping('a'), keeping('b')], ensures: keeping('a') });
    run();
    run();
    expect(create).toHaveBeenCalledTimes(4);
  });

  it('is shown by its source, or else its name', () => {
    const failing = (more: object) =>
      withContract(list, { requires: defineGuard({ name: 'tenant', check: () => false, ...more }) });
    expect(violationOf(failing({})).message).toBe(lines('Precondition of list failed', 'tenant'));
    expect(violationOf(failing({ source: "tenant('a')" })).source).toBe("tenant('a')");
  });
});

it('a guard is described by getContracts, and is not changed through its definition', () => {
  const definition = { name: 'tenant', details: { id: 'a' }, check: yes };
  const run = withContract(list, { requires: defineGuard(definition) });
  definition.check = () => false;
  expect(run(1)).toEqual([1]);
  expect(getContracts(run).members[0]!.requires).toMatchObject([
    { guard: 'tenant', details: { id: 'a' }, schemas: [] },
  ]);
});

describe('misuse', () => {
  it.each([
    [undefined, 'a definition with a name is needed'],
    [{ check: yes }, 'a definition with a name is needed'],
    [{ name: 'a' }, 'one of check, around, returned, ended is needed'],
    [{ name: 'a', check: undefined, ended: yes }, 'check must be a function'],
    [
      { name: 'a', test: yes },
      "there is no option 'test'. The options are name, source, clause, details, schemas, repeatsOnSuper, check, around, returned, ended",
    ],
  ])('refuses the definition %p', (definition, problem) => {
    expect(misuseOf(() => defineGuard(definition as never))).toBe(`defineGuard: ${problem}.`);
  });

  it('refuses a guard outside its clause', () => {
    const ensures = defineGuard({ name: 'early', clause: 'requires', check: yes });
    expect(misuseOf(() => withContract(list, { ensures }))).toBe(
      'withContract on list: early belongs in requires, not in ensures.',
    );
  });

  it('refuses a factory that is not called', () => {
    const tenant = () => defineGuard({ name: 'tenant', check: yes });
    expect(guardFactory(tenant)).toBe(tenant);
    expect(withContract(list, { requires: tenant() })()).toEqual([]);
    const problems = [tenant, guardFactory(() => {})].map((requires) =>
      misuseOf(() => withContract(list, { requires: requires as never })),
    );
    expect(problems).toEqual([
      'withContract on list: a condition in requires makes guards, and must be called: tenant(…).',
      'withContract on list: a condition in requires makes guards, and must be called: guard(…).',
    ]);
  });
});
