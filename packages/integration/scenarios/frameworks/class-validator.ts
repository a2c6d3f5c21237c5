import assert from 'node:assert/strict';
import { test } from 'node:test';
import { IsEmail, Min, validateSync, type ValidatorOptions } from 'class-validator';
import { checkInvariants, invariant } from 'proviso';
import { violation } from './violation';

function complaints(object: object, options?: ValidatorOptions): string[] {
  return validateSync(object, options)
    .flatMap(({ constraints }) => Object.values(constraints ?? {}))
    .sort();
}

for (const lazy of [false, true]) {
  @invariant({ 'ends after it starts': (booking) => booking.from < booking.to }, { lazy })
  class Booking {
    @IsEmail() guest = 'guest@example.com';
    @Min(1) from = 1;
    @Min(1) to = 2;
  }

  @invariant({ 'is not crowded': (booking) => booking.guests <= 8 }, { lazy })
  class GroupBooking extends Booking {
    @Min(2) guests = 2;
  }

  test(`class-validator finds no fault and no extra key in a sound object (lazy: ${lazy})`, () => {
    const booking = new GroupBooking();
    checkInvariants(booking);
    assert.deepEqual(complaints(booking, { whitelist: true, forbidNonWhitelisted: true }), []);
  });

  test(`class-validator applies own and inherited rules (lazy: ${lazy})`, () => {
    assert.deepEqual(complaints(Object.assign(new Booking(), { guest: 'nobody' })), ['guest must be an email']);
    assert.deepEqual(complaints(Object.assign(new GroupBooking(), { guests: 1, from: 0 })), [
      'from must not be less than 1',
      'guests must not be less than 2',
    ]);
  });

  test(`the invariant applies beside class-validator's rules (lazy: ${lazy})`, () => {
    const booking = new Booking();
    checkInvariants(booking);
    assert.throws(
      () => (booking.from = 3),
      violation(
        'Invariant of Booking broken by a write to from: ends after it starts',
        '(booking) => booking.from < booking.to',
        'from = 3',
        'to = 2',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
  });
}
