// Writes out a program's steps for the case in which every check passes. At anything else the generated code hands
// the call to the engine, so it holds no rule about failures, promises or modes.
import type { Step } from '../engine/step';
import type { Variant } from './variant';

class Writer {
  readonly scope: Record<string, unknown>;
  private readonly args: string;
  private readonly olds: string[];
  private readonly hasState: boolean;
  private self: string;

  constructor(private readonly variant: Variant) {
    const { program, arity, classPlan, construction, body, fallback, resume, runtime } = variant;
    const { STATE, stateOf, finishConstruction } = variant;
    this.scope = { body, fallback, resume, runtime, classPlan, STATE, stateOf, finishConstruction };
    Object.assign(this.scope, construction, { prototype: classPlan?.prototype, stamp: classPlan?.finished });
    this.args = Array.from({ length: arity }, (_, index) => `a${index}`).join();
    this.olds = program.plan.olds.map((_, index) => `old${index}`);
    this.hasState = construction === undefined && classPlan?.watched === true;
    this.self = construction === undefined ? 'this' : 'undefined';
  }

  write(): string {
    const { program, arity, construction } = this.variant;
    const otherwise = 'return fallback.apply(this,arguments);';
    return `return function(${this.args}){
      if(arguments.length!==${arity}||runtime.slow)${otherwise}
      if(runtime.asserting!==0)${construction ? otherwise : `return ${this.callBody()};`}
      let ${['state', 'outer', 'value', 'result', ...this.olds].join()};
      if(${this.isOtherReceiver()})${otherwise}
      ${this.hasState ? 'outer=state.depth===0;' : ''}
      ${program.steps.map((step, index) => this.step(step, index)).join('\n')}
      return result}`;
  }

  private isOtherReceiver(): string {
    const { construction, classPlan } = this.variant;
    if (construction !== undefined) return 'this!==newTarget';
    if (classPlan === undefined) return 'false';
    if (!this.hasState) return 'this==null||this[STATE]!==undefined||Object.getPrototypeOf(this)!==prototype';
    return (
      'this==null||(state=this[STATE]??stateOf(this))===undefined||' +
      'state.object!==this||state.plan!==classPlan||!state.quiet'
    );
  }

  private step(step: Step, index: number): string {
    switch (step.op) {
      case 'enter':
      case 'leave':
        return this.hasState ? `if(outer){${this.rules(index)}}` : '';
      case 'assert':
        return step.fallback ? '' : this.condition(step, index, 'value!==true');
      case 'old':
        return `${this.condition(step, index, this.hasMethod('then'))}old${step.condition!.oldIndex}=value;`;
      case 'body':
        return this.body(index);
      case 'finish':
        return this.finish(index);
      default:
        return '';
    }
  }

  private resume(index: number, value: string, threw: boolean): string {
    return `return resume(${index},${value},${threw},this,[${this.args}],state,[${this.olds.join()}],result);`;
  }

  private hasMethod(...names: string[]): string {
    const probes = names.map((name) => `typeof value.${name}==="function"`).join('||');
    return `(typeof value==="object"?value!==null:typeof value==="function")&&(${probes})`;
  }

  private constant(value: unknown): string {
    const name = `c${Object.keys(this.scope).length}`;
    this.scope[name] = value;
    return name;
  }

  private assertion(test: unknown, subject: string, onThrow: string): string {
    return `runtime.asserting=1;try{value=${this.constant(test)}(${subject})}catch(error){runtime.asserting=0;${onThrow}}
      runtime.asserting=0;`;
  }

  private condition({ condition, completed }: Step, index: number, unusual: string): string {
    const { test, oldIndex } = condition!;
    const completion = completed ? `,result,old:${this.olds[oldIndex] ?? 'undefined'}` : '';
    const record = `{self:${this.self},args:[${this.args}],input:${this.args ? 'a0' : 'undefined'}${completion}}`;
    return `${this.assertion(test, record, this.resume(index, 'error', true))}
      ${this.divert(unusual, index)}`;
  }

  /** A proxy may throw when it is probed, which the engine knows how to take. */
  private divert(unusual: string, index: number): string {
    return `{let unusual=true;try{unusual=${unusual}}catch{}if(unusual)${this.resume(index, 'value', false)}}`;
  }

  private rules(index: number): string {
    const check = (rule: NonNullable<Variant['classPlan']>['rules'][number]): string => {
      const name = this.constant(rule);
      const found = (value: string, threw: boolean): string =>
        this.resume(index, `{rule:${name},value:${value},threw:${threw}}`, false);
      return `${this.assertion(rule.test, this.self, found('error', true))}if(value!==true)${found('value', false)}`;
    };
    return this.variant.classPlan!.rules.map(check).join('\n');
  }

  private callBody(): string {
    return `body.call(this${this.args && ','}${this.args})`;
  }

  private body(index: number): string {
    const { construction } = this.variant;
    const counter = construction ? 'classPlan.building' : this.hasState ? 'state.depth' : undefined;
    const [up, down] = counter ? [`${counter}++;`, `${counter}--;`] : ['', ''];
    const call = construction ? `Reflect.construct(original,[${this.args}],newTarget)` : this.callBody();
    const unusual = `${this.hasMethod('then', 'next')}${this.hasState ? '||!state.quiet' : ''}`;
    if (construction !== undefined) this.self = 'result';
    return `${up}try{value=${call}}catch(error){${down}${this.resume(index, 'error', true)}}${down}
      ${construction ? '' : this.divert(unusual, index)}result=value;`;
  }

  private finish(index: number): string {
    const { finisher, watched, lazy, watch } = this.variant.classPlan!;
    if (finisher !== this.variant.program.plan.member.holder || !watched || lazy) return '';
    const finish = 'finishConstruction(result,classPlan);';
    return this.rules(index) + (watch === 'calls' ? `try{stamp.add(result)}catch{${finish}}` : finish);
  }
}

export function writeVariant(variant: Variant): { source: string; scope: Record<string, unknown> } {
  const writer = new Writer(variant);
  return { source: writer.write(), scope: writer.scope };
}
