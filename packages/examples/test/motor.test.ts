import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Motor, motorSteps } from '../motor/motor';
import { runExample } from './run-example';

test('prints what its page shows, diagram included', () => {
  const page = readFileSync(join(__dirname, '../../../docs/examples/motor.md'), 'utf8');
  const blocks = [...page.matchAll(/```(?:text|mermaid)\n(.*?)```/gs)].map(([, block]) => block);
  expect(runExample('motor')).toBe(blocks.join('\n'));
});

test('does not start before its calibration is confirmed', () => {
  const motor = new Motor();
  const calibrated = motorSteps.begin(motor).select('A').calibrate();
  // @ts-expect-error Property 'start' does not exist
  expect(() => calibrated.start()).toThrow(expect.objectContaining({ code: 'PROTOCOL_VIOLATION' }));
  expect(motor.rpm).toBe(0);
});

test('needs a new calibration after a stop', () => {
  const motor = new Motor();
  motorSteps.begin(motor).select('A').calibrate().confirm().start().stop();
  expect(() => motor.start()).toThrow('start is out of order (state: "idle"; allowed: select)');
});
