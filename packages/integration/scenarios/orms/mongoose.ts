import assert from 'node:assert/strict';
import { test } from 'node:test';
import mongoose from 'mongoose';
import { checkInvariants, invariant } from 'proviso';
import { overdrawn } from './broken.js';

mongoose.set({ autoCreate: false, autoIndex: false, bufferCommands: false });

@invariant({ 'is never overdrawn': (account) => account.balance >= 0 }, { lazy: true })
class Account {
  declare balance: number;

  withdraw(amount: number): void {
    this.balance -= amount;
  }
}

const schema = new mongoose.Schema<Account>({ balance: Number });
schema.loadClass(Account);
schema.post('init', (account) => checkInvariants(account));
schema.post('validate', (account) => checkInvariants(account));
const Accounts = mongoose.model('Account', schema);

const load = (balance: number) => Accounts.hydrate({ _id: new mongoose.Types.ObjectId(), balance });

test('refuses a bad document at load', () => {
  assert.throws(() => load(-5), overdrawn);
});

test('checks the methods that loadClass copies', () => {
  assert.throws(() => new Accounts({ balance: 5 }).withdraw(10), overdrawn);
});

test('sends a good write to the driver, and never a bad one', async (t) => {
  const update = t.mock.method(Accounts.collection, 'updateOne', async () => ({ matchedCount: 1 }));
  const account = load(5);
  account.balance = 7;
  await account.save();
  await assert.rejects(async () => {
    account.balance = -1;
    await account.save();
  }, overdrawn);
  assert.deepEqual(
    update.mock.calls.map((call) => call.arguments[1]),
    [{ $set: { balance: 7 } }],
  );
});

test('never inserts a bad document', async (t) => {
  const inserts = (['insertOne', 'insertMany'] as const).map((name) =>
    t.mock.method(Accounts.collection, name, async () => ({})),
  );
  await assert.rejects(Accounts.create({ balance: -1 }), overdrawn);
  await assert.rejects(Accounts.insertMany([{ balance: -1 }]), overdrawn);
  for (const insert of inserts) assert.equal(insert.mock.callCount(), 0);
});
