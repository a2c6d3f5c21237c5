import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/es';
import { MikroORM } from '@mikro-orm/pglite';
import { invariant } from 'proviso';

@Entity()
@invariant({ 'is not negative': (counter) => counter.count >= 0 })
class Above {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) count = 0;
}

@invariant({ 'is not negative': (counter) => counter.count >= 0 })
@Entity()
class Below {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'number' }) count = 0;
}

test('finds each entity once, with its fields and its rule', () => {
  const orm = new MikroORM({ entities: [Above, Below], dbName: 'memory://' });
  for (const entity of [Above, Below]) {
    assert.deepEqual(Object.keys(orm.getMetadata(entity).properties), ['id', 'count']);
    assert.throws(() => (orm.em.fork().create(entity, { count: 1 }).count = -1), /is not negative/);
  }
});
