import { contract, invariant, withContract } from 'proviso';
import { ContractDebugger } from 'proviso/devtools';
import { started } from './started';

function recorded(call: () => unknown) {
  const recorder = started(new ContractDebugger());
  try {
    call();
  } catch {
    // The report tells of it.
  }
  return recorder;
}
const headlinesOf = (call: () => unknown) =>
  recorded(call)
    .report()
    .match(/^\S+\(.*/gm);

it('names the layer of a call', () => {
  const save = withContract(() => {}, { name: 'save', layer: 'data', requires: () => true });
  expect(headlinesOf(save)).toEqual(['save() in data: success']);
});

it('does not count the attempts of a call that needed only one', () => {
  const save = withContract(() => {}, { name: 'save', rescue: () => 'retry' });
  expect(headlinesOf(save)).toEqual(['save(): success']);
});

it('says that a call could not be undone', () => {
  @invariant({ sound: (self) => self.level < 1 }, { rollback: true })
  class Pump {
    level = 0;
    @contract({ requires: () => true })
    fill() {
      this.level++;
      Object.freeze(this);
    }
  }
  const pump = new Pump();
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(headlinesOf(() => pump.fill())).toEqual(['Pump.fill(): error, not rolled back']);
});

it('leaves attempts and rolledBack out of the trace of a call without recovery', () => {
  const [trace] = recorded(withContract(() => {}, { name: 'save', requires: () => true })).history();
  expect(Object.keys(trace!).filter((key) => key === 'attempts' || key === 'rolledBack')).toEqual([]);
});
