import { attempt } from 'proviso/verified';
import { Motor, motorSteps } from './motor';

motorSteps
  .begin(new Motor())
  .select('A')
  .calibrate()
  .tap((limit) => console.log(`Calibrated: safe up to ${limit} rpm`))
  .confirm()
  .start()
  .adjust(15)
  .tap((rpm) => console.log(`Running at ${rpm} rpm`))
  .stop();

// A control panel calls the methods as its buttons are pressed, so the compiler cannot know the order.
const motor = new Motor();
motor.select('B');
motor.calibrate();
const outcome = attempt(() => motor.start());
if (!outcome.valid) console.log(`Refused: ${outcome.reason}`);
console.log(`The motor is ${motorSteps.stateOf(motor)}, at ${motor.rpm} rpm`);

console.log(`\n${motorSteps.toMermaid()}`);
