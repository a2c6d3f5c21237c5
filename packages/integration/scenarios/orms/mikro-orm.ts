import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { BeforeCreate, BeforeUpdate, Entity, OnLoad, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { MikroORM } from '@mikro-orm/pglite';
import { checkInvariants, invariant } from 'proviso';
import { overdrawn } from './broken.js';

@Entity()
@invariant({ 'is never overdrawn': (account) => account.balance >= 0 }, { lazy: true })
class Account {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) balance!: number;

  @OnLoad()
  @BeforeCreate()
  @BeforeUpdate()
  check(): void {
    checkInvariants(this);
  }
}

@Entity({ abstract: true })
abstract class Counter {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) count = 0;

  add(amount: number): void {
    this.count += amount;
  }
}

@Entity()
@invariant({ 'is not negative': (counter) => counter.count >= 0 })
class Above {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) count = 0;

  add(amount: number): void {
    this.count += amount;
  }
}

@invariant({ 'is not negative': (counter) => counter.count >= 0 })
@Entity()
class Below {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) count = 0;

  add(amount: number): void {
    this.count += amount;
  }
}

@Entity()
@invariant({ 'is not negative': (counter) => counter.count >= 0 }, { lazy: true })
class Child extends Counter {}

const orm = await MikroORM.init({ entities: [Account, Above, Below, Child], dbName: 'memory://' });
await orm.schema.create();
const stored = (id: number) => orm.em.execute('select balance from account where id = ?', [id]);
after(() => orm.close());

for (const entity of [Above, Below, Child]) {
  test(`saves, loads and checks ${entity.name}`, async () => {
    const counter = new entity();
    counter.add(2);
    await orm.em.fork().persist(counter).flush();
    const loaded = await orm.em.fork().findOneOrFail<Counter>(entity, counter.id);
    assert.ok(loaded instanceof entity);
    assert.equal(loaded.count, 2);
    assert.throws(() => loaded.add(-3), /is not negative/);
  });
}

test('refuses a bad row at load', async () => {
  await orm.em.execute('insert into account (id, balance) values (1, -5)');
  await assert.rejects(orm.em.fork().findOne(Account, 1), overdrawn);
});

test('stores a good write, and never a bad one', async () => {
  await orm.em.execute('insert into account (id, balance) values (2, 5)');
  const em = orm.em.fork();
  const account = await em.findOneOrFail(Account, 2);
  account.balance = 7;
  await em.flush();
  account.balance = -1;
  await assert.rejects(em.flush(), overdrawn);
  assert.deepEqual(await stored(2), [{ balance: 7 }]);
});

test('never inserts a bad entity', async () => {
  const em = orm.em.fork();
  em.create(Account, { id: 3, balance: -1 });
  await assert.rejects(em.flush(), overdrawn);
  assert.deepEqual(await stored(3), []);
});
