import { invariant } from 'proviso';
import { covered, uncovered } from './fixtures/account';
import { decorated } from './fixtures/decorated';
import { messageOf } from './fixtures/failures';

class Model {
  inherited() {}
}

function create(fill?: (row: Model) => void) {
  class Row extends Model {
    balance = -1;
    declare assigned: () => void;

    constructor() {
      super();
      fill?.(this);
    }
    set filling(fill: (row: Row) => void) {
      fill(this);
    }
    declared() {}
  }
  Row.prototype.assigned = function () {};
  return new (decorated(invariant(covered, { lazy: true }), Row))();
}

const foundBefore = (method: string) => uncovered(`Row broken from outside, found before ${method}`, -1);

it.each(['declared', 'assigned', 'inherited'] as const)('a call of the %s method starts the checking', (method) => {
  expect(messageOf(() => create()[method]())).toBe(foundBefore(method));
});

describe('while a setter fills the object', () => {
  it('a method that the class declares starts the checking', () => {
    expect(messageOf(() => (create().filling = (row) => row.declared()))).toBe(foundBefore('declared'));
  });

  it.each(['assigned', 'inherited'] as const)('the %s method does not', (method) => {
    const row = create();
    row.filling = () => row[method]();
    row.balance = -2;
    expect(row.balance).toBe(-2);
  });
});

it('an inherited method that the constructor calls does not start the checking', () => {
  expect(create((row) => row.inherited()).balance).toBe(-1);
});

it('an object with a field named constructor is checked like any other', () => {
  const row = Object.assign(create(), { constructor: 'Ferrari' });
  expect(messageOf(() => row.declared())).toBe(foundBefore('declared'));
});
