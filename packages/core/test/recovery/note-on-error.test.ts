import { contract, invariant } from 'proviso';
import { caught, lines, violationOf } from '../contract/caught';

@invariant({ 'is open': (self) => self.open }, { rollback: true })
class Box {
  open = true;
  items: number[] = [];

  jam(error: unknown) {
    this.items.push(1);
    Object.freeze(this.items);
    throw error;
  }

  @contract({ ensures: () => false })
  label(_a: unknown, _b: unknown, _c: unknown, _d: unknown) {
    this.items.push(1);
    Object.freeze(this.items);
  }
}

const NOTE = 'The call of Box.jam was not undone, because it locked a part of the object.';
const jam = <Thrown>(error: Thrown) => caught(() => new Box().jam(error)) as Thrown;

describe('the note that a call was not undone', () => {
  it('is added once to an error that is thrown twice', () => {
    const error = jam(jam(new Error('Jammed')));
    expect(error.message).toBe(lines('Jammed', NOTE));
  });

  it('is added to an object that has a message and no stack', () => {
    expect(jam({ message: 'Jammed' })).toStrictEqual({ message: lines('Jammed', NOTE) });
  });

  it('does not come before the name in the stack of an error without a message', () => {
    const error = new Error('');
    const { stack } = error;
    expect([jam(error).message, error.stack]).toEqual([lines('', NOTE), stack]);
  });

  it.each([['Jammed'], [null], [{ code: 7 }]])('goes to the console if %j is thrown', (thrown) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    expect(jam(thrown)).toBe(thrown);
    expect(warn.mock.calls).toEqual([[`Proviso: ${NOTE}`]]);
  });

  it('does not take a violation past 4 KB', () => {
    const huge = Array.from({ length: 10 }, () => '€'.repeat(80));
    const violation = violationOf(() => new Box().label(huge, huge, huge, huge));
    expect(violation.message.split('\n  ').at(-1)).toBe(NOTE.replace(' of Box.jam', ''));
    expect(Buffer.byteLength(String(violation))).toBeLessThan(4000);
  });
});
