import { ContractViolationError } from 'proviso';
import { follows, protocol } from 'proviso/protocol';

export const motorSteps = protocol({
  initial: 'idle',
  states: {
    idle: { select: 'selected' },
    selected: { start: 'running', select: 'selected' },
    running: { adjust: 'running', stop: 'idle', scrap: 'scrapped' },
    scrapped: {},
  },
});

@follows(motorSteps)
export class Motor {
  #log: string[] = [];

  select(model: 'A' | 'B'): void {
    this.#log.push(`select ${model}`);
  }

  start(during?: () => void): void {
    during?.();
    this.#log.push('start');
  }

  adjust(speed: number, ramp = 1): number {
    this.#log.push('adjust');
    return speed * ramp;
  }

  stop(): void {
    this.#log.push('stop');
  }

  scrap(): void {
    this.#log.push('scrap');
  }

  history(): string[] {
    return [...this.#log];
  }
}

/** Matches a protocol violation whose own words are exactly `reason`. */
export const refused = (reason: string) => expect.objectContaining({ code: 'PROTOCOL_VIOLATION', reason });

export function violationOf(call: () => unknown): ContractViolationError {
  try {
    call();
  } catch (error) {
    if (error instanceof ContractViolationError) return error;
    throw error;
  }
  throw new Error('The call was let through.');
}
