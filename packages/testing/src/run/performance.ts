import { misuse, type Settings, show } from '../plan/settings';
import type { Subject } from '../plan/subject';
import { copyLeaf, mapLeaves } from '../values';
import { type Argument, argumentsOf } from './arguments';
import { after } from './delays';
import { invoke } from './invoke';
import { judge } from './judge';
import type { Memory } from './memory';
import { type Scene, scenes } from './scene';
import type { Pace, Performed, Step } from './step';
import { settlesWithin, untilQuiet } from './waiting';

type Call = { -readonly [Key in keyof Performed]: Performed[Key] };

/**
 * One run of a sequence. Its calls start in groups. The next group starts when each call in flight has settled or
 * waits for another. All arguments of a group are made first, so that the printed code has the same timing.
 */
export class Performance {
  readonly calls: Call[] = [];
  object: unknown;
  private readonly inFlight = new Map<Call, Promise<void>>();
  private clock = 0;
  private group = 0;
  private over = false;

  constructor(
    private readonly subject: Subject,
    private readonly settings: Settings,
    private readonly memory: Memory,
    private readonly scene: Scene,
  ) {}

  async run(steps: readonly Step[], pace: Pace): Promise<void> {
    const { concurrency, timeoutMs } = this.settings;
    const queue = steps.map((step, index) => ({ ...step, id: step.id ?? index }));
    while (queue.length > 0 && this.inFlight.size < concurrency) {
      const builds = queue[0]?.operation === this.subject.construction;
      const room = builds ? 1 : concurrency - this.inFlight.size;
      let size = 1;
      while (size < room && queue[size]?.overlap !== undefined) size++;
      await this.startGroup(queue.splice(0, size));

      const mayWait = concurrency > 1 && !builds;
      if (this.inFlight.size > 0) {
        await (mayWait || pace === 'hasty'
          ? untilQuiet(this.all(), this.scene, timeoutMs)
          : settlesWithin(this.all(), timeoutMs));
      }
      if (this.hasFailed() || (builds && this.calls[0]?.ending !== 'returned')) break;
      if (builds && !(this.object instanceof this.subject.target)) {
        throw misuse(this.subject.name, `create must return an instance of the class, not ${show(this.object)}.`);
      }
      this.group++;
    }
    if (pace === 'patient' && concurrency > 1 && !this.hasFailed()) await settlesWithin(this.all(), timeoutMs);
    this.over = true;
  }

  private all(): Promise<unknown> {
    return Promise.all(this.inFlight.values());
  }

  private hasFailed(): boolean {
    return this.calls.some(({ ending }) => ending === 'failed');
  }

  private async startGroup(steps: readonly Performed['step'][]): Promise<void> {
    const ready: [Performed['step'], Argument[]][] = [];
    for (const step of steps) {
      const args = await scenes.run(this.scene, () => argumentsOf(step, this.memory, this.object));
      if (args) ready.push([step, args]);
    }
    const started = ready.map(([{ operation, id, replayed, overlap }, args], index) => {
      const values = args.map(({ template }) => template);
      const call: Call = {
        step: { operation, values, id, replayed, overlap: index === 0 ? undefined : overlap },
        args: args.map(({ code }) => code),
        ...{ ending: 'pending', error: undefined, caught: false, checked: true, awaited: true, cutShort: false },
        ...{ group: this.group, lastGroup: Infinity, start: Infinity, end: Infinity, result: undefined },
      };
      this.calls.push(call);
      return after(call.step.overlap ?? 0, async () => void this.inFlight.set(call, this.make(call, args)));
    });
    await Promise.all(started);
  }

  private async make(call: Call, args: readonly Argument[]): Promise<void> {
    const { operation, id } = call.step;
    const own: Scene = { ...this.scene, events: [] };
    const values = args.map(({ value }) => value);
    call.start = this.clock++;
    const keep = (result: unknown): void => {
      // The object may go on to change what it returned.
      if (this.settings.model && !this.over) call.result = mapLeaves(result, copyLeaf);
    };
    const invocation = await scenes.run(own, () => invoke(this.subject, operation, this.object, values, keep));
    if (this.over) return;
    const { result, awaited, cutShort } = invocation;
    Object.assign(call, { awaited, cutShort, end: this.clock++, lastGroup: this.group });
    Object.assign(call, judge(operation, invocation, own.events));
    this.scene.overLimit ||= own.overLimit;
    this.inFlight.delete(call);
    if (operation === this.subject.construction) this.object = result;
    else this.memory.noteResult(id, result);
  }
}
