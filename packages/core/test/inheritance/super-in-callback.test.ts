import { contract, guard } from 'proviso';

test('super in a then callback of an override that is not async does not repeat the guards', async () => {
  let counted = 0;
  class Parent {
    @contract({ requires: guard(() => ++counted > 0) })
    send(id: string) {
      return Promise.resolve(id);
    }
  }
  class Child extends Parent {
    @contract()
    override send(id: string) {
      return Promise.resolve().then(() => super.send(id));
    }
  }
  await expect(new Child().send('a')).resolves.toBe('a');
  expect(counted).toBe(1);
});
