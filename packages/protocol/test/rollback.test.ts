import { invariant } from 'proviso';
import { follows, protocol } from 'proviso/protocol';

const door = protocol({ initial: 'shut', states: { shut: { open: 'ajar' }, ajar: { close: 'shut' } } });

@follows(door)
@invariant((self) => self.wear < 2, { rollback: true })
class Door {
  wear = 0;
  open(wear: number) {
    this.wear += wear;
  }
  close() {}
  slam() {
    this.open(5);
  }
}

it.each(['open', 'slam'] as const)('a rollback of %s takes the step back too, also the first', (method) => {
  const gate = new Door();
  for (const round of [1, 2]) {
    expect(() => gate[method](5)).toThrow('undone');
    expect([round, door.stateOf(gate)]).toEqual([round, 'shut']);
    gate.open(0);
    gate.close();
  }
});
