import { defineContract, fulfills } from 'proviso';
import { describeContracts } from 'proviso/devtools';

it('describeContracts says which interface a condition comes from', () => {
  const door = defineContract<{ open(): boolean }>('Door')
    .invariant({ stands: () => true })
    .method('open', { ensures: { opens: ({ result }) => result } });
  @fulfills(door)
  class Gate {
    open() {
      return true;
    }
  }
  expect(describeContracts(Gate).match(/\(from the interface `Door`\) “\w+”/g)).toEqual(
    ['stands', 'opens'].map((label) => `(from the interface \`Door\`) “${label}”`),
  );
});
