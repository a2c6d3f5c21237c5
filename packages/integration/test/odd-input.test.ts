import { useProject } from '../harness/project';

const project = useProject((project) => {
  project.unpack();
  project.borrow('zod', 'zod3', 'valibot', 'effect');
});

/** Runs a script under a small heap, and gives the lines that it printed. */
function linesOf(script: string): string[] {
  const start = `const { withContract, validates } = require('proviso'); const { toProblem } = require('proviso/http');
    const [{ z }, { z: z3 }, v] = ['zod', 'zod3', 'valibot'].map((name) => require(name));
    const failureOf = async (requires, input, body = (x) => x) => { try { await withContract(body, { requires })(input); } catch (error) { return error; } };
    const bodies = [(x) => x, async (x) => x];`;
  return project()
    .node('--max-old-space-size=256', '--eval', `${start}(async () => { ${script} })()`)
    .trim()
    .split('\n');
}

test.each([100_000, 1_000_000])('input that is nested %d deep is refused with a 400', (depth) => {
  const lines = linesOf(`const input = JSON.parse('{"a":'.repeat(${depth}) + '{}' + '}'.repeat(${depth}));
    const A = z.lazy(() => z.object({ a: A.optional() })), B = z.object({ get a() { return B.optional(); } });
    const C = z3.lazy(() => z3.object({ a: C.optional() })), D = v.lazy(() => v.object({ a: v.optional(D) }));
    for (const schema of [A, B, C, D]) for (const body of bodies) {
      const { status, body: { issues } } = toProblem(await failureOf(schema, input, body));
      console.log(status, issues[0].message);
    }`);
  expect(lines).toEqual(Array(8).fill('400 The value is nested too deeply'));
});

test('a schema that recurses without end on flat input stays an error of the server', () => {
  const lines = linesOf(
    `const loop = () => loop() + 1; console.log((await failureOf(z.any().refine(loop), { a: 1 })).name);`,
  );
  expect(lines).toEqual(['RangeError']);
});

test.each([100_000, 1_000_000])('an object of %d keys is listed a few times, and gets a small answer', (size) => {
  const lines = linesOf(`const fields = {}; let listings = 0;
    for (let index = 0; index < ${size}; index++) fields['k' + index] = 1;
    const issues = Array(200).fill({ message: 'x'.repeat(100000) });
    const { keys } = Object; Object.keys = (object) => (listings += object === fields, keys(object));
    const error = await failureOf({ '~standard': { validate: () => ({ issues: [{ message: 'no', path: Array(5000).fill('p'.repeat(999)) }, ...issues] }) } }, fields);
    console.log(listings < 5, error.issues[0].path.length, JSON.stringify(toProblem(error).body).length < 20000);`);
  expect(lines).toEqual(['true 32 true']);
});

test('an async refinement that rejects, on a sync function, is a usage error and leaves the process alive', () => {
  const lines = linesOf(`const down = async () => { throw new Error('down'); };
    for (const zod of [z, z3]) for (const make of ['refine', 'superRefine', 'transform']) {
      const schema = zod.object({ list: zod.array(zod.lazy((inner => () => inner)(zod.string()[make](() => down())))) });
      console.log((await failureOf(schema, { list: ['a'] })).name);
    }
    await new Promise((resolve) => setTimeout(resolve, 10));`);
  expect(lines).toEqual(Array(6).fill('ContractUsageError'));
});

test('an Effect schema is told how to become a Standard Schema, and then works', () => {
  const lines = linesOf(`const { Schema } = await import('effect'); const bare = Schema.Struct({ a: Schema.Number });
    for (const requires of [bare, { label: bare }]) console.log((await failureOf(requires, {})).message);
    try { validates(bare); } catch (error) { console.log(error.message); }
    console.log((await failureOf((Schema.standardSchemaV1 ?? Schema.toStandardSchemaV1)(bare), { a: '' })).code);`);
  expect(lines).toEqual([
    ...Array(3).fill(expect.stringContaining('Wrap it in Schema.standardSchemaV1')),
    'VALIDATION_FAILED',
  ]);
});
