import { afterTest, caught, tick } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

// The first async listener changes how a copy of the library calls all later ones.
const [forSync, forAsync, forPromise] = [freshCopy({}), freshCopy({}), freshCopy({})];

/** Listens with what `make` returns. Its `fail` breaks a contract, a few times at most. */
function listen(copy: typeof forSync, make: (fail: () => void) => () => unknown) {
  const heard: (string | undefined)[] = [];
  const breach = (label: string) => void caught(() => copy.precondition(false, label));
  afterTest(copy.onViolation(({ label }) => heard.push(label)));
  afterTest(copy.onViolation(make(() => void (heard.length < 5 && breach('inner')))));
  return { heard, breach };
}

describe('a listener that breaks a contract itself', () => {
  it('is not told of that', () => {
    const { heard, breach } = listen(forSync, (fail) => fail);
    breach('outer');
    expect(heard).toEqual(['outer']);
  });

  it("has that logged in 'report' mode", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const failing = (label: string) => forSync.withContract(() => {}, { requires: { [label]: () => false } });
    const before = forSync.configure({ mode: 'report' });
    afterTest(() => forSync.configure(before));
    afterTest(forSync.onViolation(failing('inner')));
    failing('outer')();
    expect(warn.mock.calls).toMatchObject([[{ label: 'inner' }]]);
  });

  it('is not told of that after an await', async () => {
    const { heard, breach } = listen(forAsync, (fail) => async () => {
      await Promise.resolve();
      fail();
    });
    breach('outer');
    await tick();
    expect(heard).toEqual(['outer']);
  });

  it('is told of that only once if it returns a promise without being async', async () => {
    const { heard, breach } = listen(forPromise, (fail) => () => Promise.resolve().then(fail));
    breach('outer');
    await tick();
    expect(heard).toEqual(['outer', 'inner']);
  });
});

it('a synchronous listener hears of failures in work that it has only started', async () => {
  const { heard, breach } = listen(forSync, (fail) => () => void Promise.resolve().then(fail));
  breach('outer');
  await tick();
  expect(heard).toEqual(['outer', 'inner', 'inner', 'inner', 'inner']);
});
