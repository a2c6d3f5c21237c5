import { decoratorOptions, tsc } from '../harness/compilers';
import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const project = useProject((project) => {
  project.unpack();
  project.borrow('@types/node');
  project.copyScenario('undecorated');
});

const shop = (env = {}) => JSON.parse(project().run(process.execPath, ['undecorated/shop.mjs'], { env }));

test('plain JavaScript gets checked classes', () => {
  expect(shop()).toEqual({
    sound: 1,
    call: 'Invariant of Shelf broken by take: has stock',
    'inner name': expect.stringMatching(/^Invariant of Shelf .*constructor: has stock/),
    lazy: 'Invariant of Shelf broken by take: has stock',
    stacked: expect.stringMatching(/^Invariant of Shelf .*: fits/),
    nameless: expect.stringMatching(/^Invariant of \(anonymous\) .*: has stock/),
    contract: expect.stringMatching(/^Precondition of Filled.*: is filled/),
    guard: expect.stringMatching(/^Precondition of Filled.take/),
    'function subclass': 1,
    'broken function subclass': expect.stringMatching(/^Invariant of Pallet .*: has stock/),
  });
});

test('under PROVISO_MODE=off the classes work, and only the guard is left', () => {
  expect(shop({ PROVISO_MODE: 'off' })).toEqual({
    sound: 1,
    call: -1,
    'inner name': -1,
    lazy: -1,
    stacked: 10,
    nameless: -1,
    contract: 0,
    guard: expect.stringMatching(/^Precondition of Filled.take/),
    'function subclass': 1,
    'broken function subclass': -1,
  });
});

testWith(nodeBinary(24), 'Node 24 runs a TypeScript file that type-checks as erasable', (node) => {
  const file = 'undecorated/account.mts';
  for (const options of Object.values(decoratorOptions)) {
    tsc(project(), 'typescript7', [file], { ...options, erasableSyntaxOnly: true, noEmit: true });
  }
  expect(project().run(node, [file])).toBe(
    '200\nContractViolationError: Invariant of Account broken by withdraw: is not overdrawn\n',
  );
});
