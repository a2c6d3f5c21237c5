import { withAuthContext } from 'proviso/conditions';
import type { Settings } from '../plan/settings';
import type { Subject } from '../plan/subject';
import { literalsOf } from './literals';
import { Memory } from './memory';
import { Performance } from './performance';
import type { Scene } from './scene';
import type { StandIns } from './stand-ins';
import type { Execute } from './step';
import { watchingTimers } from './waiting';

/** Gives the function that runs a sequence on a fresh object, up to its first failure. */
export function executor(subject: Subject, settings: Settings, { identity, ownerId }: StandIns): Execute {
  const literals = literalsOf(subject.conditions);
  return async (steps, pace) => {
    const scene: Scene = {
      events: [],
      hits: new Map(),
      overLimit: false,
      ownerId,
      work: { timers: new Set(), usesIo: false },
    };
    const memory = new Memory(literals);
    const performance = new Performance(subject, settings, memory, scene);
    const perform = (): Promise<void> => performance.run(steps, pace);
    const run = (): Promise<void> =>
      settings.concurrency > 1 || pace === 'hasty' ? watchingTimers(perform) : perform();
    await (identity ? withAuthContext(identity, run) : run());
    const { calls, object } = performance;
    return {
      calls,
      object,
      memory,
      failed: calls.some(({ ending }) => ending === 'failed'),
      overLimit: scene.overLimit,
    };
  };
}
