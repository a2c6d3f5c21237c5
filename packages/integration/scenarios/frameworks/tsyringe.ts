import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { container, singleton } from 'tsyringe';
import { invariant } from 'proviso';

class Clock {}

test('@singleton above @invariant gives one checked instance, with its dependencies', () => {
  @singleton()
  @invariant({ 'is not negative': (counter) => counter.count >= 0 })
  class Counter {
    count = 0;
    constructor(readonly clock: Clock) {}
  }
  const counter = container.resolve(Counter);
  assert.equal(container.resolve(Counter), counter);
  assert.ok(counter.clock instanceof Clock);
  assert.throws(() => (counter.count = -1), /is not negative/);
});

test('@singleton below @invariant gives one instance only under lazy', () => {
  @invariant(() => true, { lazy: true })
  @singleton()
  class Lazy {}
  @invariant(() => true)
  @singleton()
  class Replaced {}
  assert.equal(container.resolve(Lazy), container.resolve(Lazy));
  assert.notEqual(container.resolve(Replaced), container.resolve(Replaced));
});
