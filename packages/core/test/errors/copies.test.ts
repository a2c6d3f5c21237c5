import * as ours from 'proviso';
import * as ourExtend from 'proviso/extend';
import { afterTest, caught, misuseOf, observed, violationOf } from '../contract/caught';

let theirs: typeof ours;
let theirExtend: typeof ourExtend;
beforeAll(() =>
  jest.isolateModules(() => {
    theirs = jest.requireActual('proviso');
    theirExtend = jest.requireActual('proviso/extend');
  }),
);

const no = () => false;

describe('two copies of the package', () => {
  it("know each other's errors", () => {
    expect(theirs.ContractError).not.toBe(ours.ContractError);
    expect(caught(theirs.withContract(() => {}, { requires: no }))).toBeInstanceOf(ours.ContractViolationError);
    expect(new ours.ContractUsageError('')).toBeInstanceOf(theirs.ContractUsageError);
    expect(new theirs.ContractError('')).not.toBeInstanceOf(ours.ContractViolationError);
  });

  it("take each other's verdicts and guards", () => {
    const requires = theirs.guard(() => new theirs.ContractError('No', { code: 'CLOSED' }));
    const { code, cause } = violationOf(ours.withContract(() => {}, { requires }));
    expect([code, cause]).toEqual(['CLOSED', undefined]);
    expect(misuseOf(() => ours.withContract(no, { requires: theirs.guard as never }))).toBe(
      `withContract on no: a condition in requires makes guards, and must be called: ${theirs.guard.name}(…).`,
    );
  });

  it('share the mode and the observers', () => {
    const events = observed();
    ours.configure({ mode: 'report' });
    theirs.withContract(no, { requires: no })();
    expect(events).toMatchObject([{ contractName: 'no', reported: [{ type: 'precondition' }] }]);
  });

  it('share blame', () => {
    const inner = theirs.withContract(no, { requires: no });
    expect(violationOf(ours.withContract(() => inner(), {})).blame).toBe('implementation');
  });

  it('make one contract of stacked decorators, which either can read', () => {
    class Account {
      @ours.contract({ requires: { ours: () => true } })
      @theirs.contract({ requires: { theirs: no } })
      pay() {}
    }
    expect(violationOf(() => new Account().pay()).label).toBe('theirs');
    expect(theirs.getContracts(Account).members[1]!.requires.map(({ label }) => label)).toEqual(['ours', 'theirs']);
  });

  it('share signals, state and storage', () => {
    afterTest(theirExtend.registerSignal((thrown) => thrown === 'redirect'));
    expect(ourExtend.isSignal('redirect')).toBe(true);
    expect(theirExtend.sharedState('test.copies', () => ({}))).toBe(ourExtend.sharedState('test.copies', () => ({})));
    expect(
      theirExtend.asyncStorage('test.copies')!.run(1, () => ourExtend.asyncStorage('test.copies')!.getStore()),
    ).toBe(1);
  });
});
