import fc from 'fast-check';
import { protocol } from 'proviso/protocol';
import { motorSteps } from './motor';

function drawn(name: string): string[] {
  const states: Record<string, Record<string, string>> = { [name]: { go: name } };
  return protocol({ initial: name, states }).toMermaid().split('\n  ').slice(1);
}

test('draws the start, every step and the final states', () => {
  expect(motorSteps.toMermaid()).toBe(`stateDiagram-v2
  [*] --> idle
  idle --> selected: select
  selected --> running: start
  selected --> selected: select
  running --> running: adjust
  running --> idle: stop
  running --> scrapped: scrap
  scrapped --> [*]`);
});

test.each([
  ['on hold', 'on hold'],
  ['in_review', 'in_review'],
  ['geprüft', 'geprüft'],
  ['Note', 'Note'],
  ['constructor', 'constructor'],
  ['__proto__', '#95;#95;proto#95;#95;'],
  ['direction LR', 'directio#110; LR'],
  ['a"\n%%<b>', 'a#34;#10;#37;#37;#60;b#62;'],
  ['[*]', '#91;#42;#93;'],
  ['', '#32;'],
])('the state %j stays text', (name, label) => {
  expect(drawn(name)).toEqual([`state "${label}" as s_0`, '[*] --> s_0', 's_0 --> s_0: go']);
});

test('any step name can be read back from its label', () => {
  const names = fc.oneof(fc.string({ minLength: 1 }), fc.string({ minLength: 1, unit: 'binary' }));
  const staysText = fc.property(names, (name) => {
    fc.pre(!['tap', 'then', 'constructor'].includes(name));
    const states: Record<string, Record<string, string>> = { a: { [name]: 'a' } };
    const label = protocol({ initial: 'a', states }).toMermaid().split('a --> a: ')[1] ?? '';
    expect(label).toMatch(/^([\p{L}\p{N} _-]|#\d+;)+$/u);
    expect(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(name);
  });
  fc.assert(staysText, { seed: 1 });
});
