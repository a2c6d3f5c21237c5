import { contract, invariant } from 'proviso';
import { ContractDebugger, describeContracts } from 'proviso/devtools';

@invariant({ sound: (self) => self.level < 1 }, { rollback: true, except: ['stop'] })
class Pump {
  level = 0;
  @contract({ rescue: ({ attempt }) => (attempt < 3 ? 'retry' : undefined) })
  fill() {
    this.level++;
  }
  stop() {}
}

it('the debugger shows attempts and rollbacks', () => {
  const pump = new Pump();
  const recorder = new ContractDebugger().start();
  expect(() => pump.fill()).toThrow('The call was undone.');
  recorder.stop();
  expect(recorder.report()).toContain('Pump.fill(): error, after 3 attempts, rolled back');
});

it('describeContracts shows the options', () => {
  const page = describeContracts(Pump);
  expect(page.match(/\*\*(Rollback|Except|Rescues)/g)).toEqual(['**Rollback', '**Except', '**Rescues']);
  expect(page).toContain('check no invariant: `stop`.');
  expect(page).not.toContain('invariants alone');
});

describe('a class with serial', () => {
  @invariant([], { serial: true })
  class Show {
    async book() {}
  }

  it('has the debugger show which call waited for its turn', async () => {
    const show = new Show();
    const recorder = new ContractDebugger().start();
    await Promise.all([show.book(), show.book()]);
    recorder.stop();
    expect(recorder.history().map(({ waitedMs }) => typeof waitedMs)).toEqual(['undefined', 'number']);
    expect(recorder.report()).toMatch(/Show\.book\(\): success, waited \d+ ms for its turn/);
  });

  it('is described as such', () => {
    expect(describeContracts(Show)).toContain('**Serial:** the async calls from outside take turns on each object.');
  });
});
