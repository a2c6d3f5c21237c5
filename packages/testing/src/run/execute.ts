import { withAuthContext } from 'proviso/conditions';
import { misuse, show } from '../plan/settings';
import { isNegotiable } from '../plan/sources';
import type { Subject } from '../plan/subject';
import { type Argument, chooser, echo, realise } from './arguments';
import { invoke } from './invoke';
import { judge } from './judge';
import { literalsOf } from './literals';
import { Memory } from './memory';
import { type Scene, scenes } from './scene';
import type { StandIns } from './stand-ins';
import type { Execute, Performed, Step } from './step';

async function argumentsOf(step: Step, memory: Memory, object: unknown): Promise<Argument[] | undefined> {
  const pick = step.echo === undefined ? undefined : chooser(step.echo);
  const args: Argument[] = [];
  for (const [index, source] of step.operation.sources.entries()) {
    const generated = step.values[index];
    const template = pick && isNegotiable(source) ? await echo(source, generated, memory, object, pick) : generated;
    const argument = await realise(source, template, memory);
    if (!argument) return undefined;
    memory.noteArgument(isNegotiable(source) ? template : argument.value, source.parameter);
    args.push(argument);
  }
  return args;
}

async function perform(subject: Subject, steps: readonly Step[], memory: Memory, scene: Scene): Promise<Performed[]> {
  const calls: Performed[] = [];
  let object: unknown;
  for (const [index, step] of steps.entries()) {
    const { operation, id = index, replayed } = step;
    const builds = operation === subject.construction;
    const args = await argumentsOf(step, memory, object);
    if (!args && builds) break;
    if (!args) continue;

    scene.events.length = 0;
    const invocation = await invoke(
      subject,
      operation,
      object,
      args.map(({ value }) => value),
    );
    const { result, awaited, cutShort } = invocation;
    const judgement = judge(operation, invocation, scene.events);
    const values = args.map(({ template }) => template);
    calls.push({
      step: { operation, values, id, replayed },
      args: args.map(({ code }) => code),
      awaited,
      cutShort,
      ...judgement,
    });
    if (judgement.ending === 'failed' || (builds && judgement.ending !== 'returned')) break;

    if (!builds) memory.noteResult(id, result);
    else if (result instanceof subject.target) object = result;
    else throw misuse(subject.name, `create must return an instance of the class, not ${show(result)}.`);
  }
  return calls;
}

/** Gives the function that runs a sequence on a fresh object, up to its first failure. */
export function executor(subject: Subject, { identity, ownerId }: StandIns): Execute {
  const literals = literalsOf(subject.conditions);
  return async (steps) => {
    const scene: Scene = { events: [], hits: new Map(), overLimit: false, ownerId };
    const run = (): Promise<Performed[]> =>
      scenes.run(scene, () => perform(subject, steps, new Memory(literals), scene));
    const calls = await (identity ? withAuthContext(identity, run) : run());
    return { calls, failed: calls.at(-1)?.ending === 'failed', overLimit: scene.overLimit };
  };
}
