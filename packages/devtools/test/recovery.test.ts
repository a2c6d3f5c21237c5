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
