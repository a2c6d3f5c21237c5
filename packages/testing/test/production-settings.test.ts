import { configure, ContractUsageError, sampled, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';

const never = (holds: boolean) =>
  withContract(() => 1, { name: 'one', ensures: { 'is right': sampled(0, () => holds) } });

afterEach(() => void configure({ modes: {} }));

test('a sampled assertion always runs during a check, and is sampled again afterwards', async () => {
  const broken = never(false);
  await expect(checkContracts(broken)).rejects.toThrow('is right');
  expect(broken()).toBe(1);
});

test('a check that ends first does not bring sampling back for another', async () => {
  const counts = { calls: 0, checks: 0 };
  const long = withContract(async () => void counts.calls++, { ensures: sampled(0, () => ++counts.checks > 0) });
  await Promise.all([checkContracts(never(true), { runs: 2 }), checkContracts(long, { runs: 50 })]);
  expect(counts.calls).toBeGreaterThanOrEqual(50);
  expect(counts.checks).toBe(counts.calls);
});

test.each(['report', 'off'] as const)("an entry '%s' in modes is a usage error", async (mode) => {
  configure({ modes: { Ledger: 'enforce', one: mode } });
  const check = checkContracts(never(false));
  await expect(check).rejects.toThrow(ContractUsageError);
  await expect(check).rejects.toHaveProperty(
    'message',
    `checkContracts may miss bugs unless every mode is 'enforce', but that of 'one' is '${mode}'. ` +
      'Call configure({ modes: {} }) before it.',
  );
});

test('entries that enforce are accepted', async () => {
  configure({ modes: { one: 'enforce' } });
  await expect(checkContracts(never(true), { runs: 5 })).resolves.toBeUndefined();
});
