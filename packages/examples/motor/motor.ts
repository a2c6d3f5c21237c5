import { contract, invariant } from 'proviso';
import { follows, protocol } from 'proviso/protocol';

export const motorSteps = protocol({
  initial: 'idle',
  states: {
    idle: { select: 'selected' },
    selected: { calibrate: 'calibrated' },
    calibrated: { confirm: 'ready' },
    ready: { start: 'running' },
    running: { adjust: 'running', stop: 'idle' },
  },
});

const RATED_RPM = { A: 1500, B: 3000 };

@follows(motorSteps)
@invariant({ 'stays within its limit': (motor) => motor.rpm >= 0 && motor.rpm <= motor.limit })
export class Motor {
  model: keyof typeof RATED_RPM = 'A';
  measured = 0;
  limit = 0;
  rpm = 0;

  select(model: keyof typeof RATED_RPM): void {
    this.model = model;
  }

  /** Gives the highest safe speed, for the operator to confirm. */
  calibrate(): number {
    return (this.measured = RATED_RPM[this.model] * 0.9);
  }

  confirm(): void {
    this.limit = this.measured;
  }

  start(): void {
    this.rpm = this.limit / 10;
  }

  /** Sets the speed as a percentage of the limit, and gives it in rpm. */
  @contract({ requires: { 'is from 1 to 100 percent': ({ input }) => input >= 1 && input <= 100 } })
  adjust(percent: number): number {
    return (this.rpm = Math.round((this.limit * percent) / 100));
  }

  stop(): void {
    this.rpm = 0;
    this.limit = 0;
  }
}
