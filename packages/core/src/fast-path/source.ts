// Writes out a program's steps for the case in which every check passes. At anything else the generated code hands
// the call to the engine, so it holds no rule about failures, modes or what may be awaited.
import type { Step } from '../engine/step';
import { parsedBy } from '../guards/define-guard';
import { noteRefusal } from '../schemas/zod';
import type { Variant } from './variant';

const OTHERWISE = 'return fallback.apply(this,arguments);';

function hasMethod(...names: string[]): string {
  const probes = names.map((name) => `typeof value.${name}==="function"`).join('||');
  return `(typeof value==="object"?value!==null:typeof value==="function")&&(${probes})`;
}

class Writer {
  readonly scope: Record<string, unknown>;
  private readonly args: string[];
  private readonly olds: string[];
  private readonly hasState: boolean;
  /** These two change as the writing passes the body. */
  private self: string;
  private woken = 'undefined';

  constructor(private readonly variant: Variant) {
    const { program, arity, classPlan, construction } = variant;
    this.scope = {
      ...variant,
      ...construction,
      noteRefusal,
      prototype: classPlan?.prototype,
      stamp: classPlan?.finished,
    };
    this.args = Array.from({ length: arity }, (_, index) => `a${index}`);
    this.olds = program.plan.olds.map((_, index) => `old${index}`);
    this.hasState = construction === undefined && classPlan?.watched === true;
    this.self = construction === undefined ? 'receiver' : 'undefined';
  }

  write(): string {
    const { program, arity, construction } = this.variant;
    const guarded = program.guards.length > 0;
    return `return function(${this.args}){
      if(arguments.length!==${arity}||runtime.slow${guarded ? '||withinOverride()' : ''})${OTHERWISE}
      const receiver=this;
      if(runtime.asserting!==0)${construction || guarded ? OTHERWISE : `return ${this.callBody()};`}
      let ${['state', 'outer', 'value', 'result', ...this.olds]};
      if(${this.isOtherReceiver()})${OTHERWISE}
      ${this.hasState ? 'outer=state.depth===0;' : ''}
      ${this.stepsFrom(0)}}`;
  }

  private isOtherReceiver(): string {
    const { program, construction, classPlan } = this.variant;
    if (construction !== undefined) return 'this!==newTarget';
    if (classPlan === undefined) return 'false';
    if (!this.hasState) return 'this==null||this[STATE]!==undefined||Object.getPrototypeOf(this)!==prototype';
    return `this==null||(state=this[STATE]??stateOf(this,${program.plan.member.kind === 'method'}))===undefined||
      state.object!==this||state.plan!==classPlan||!state.quiet`;
  }

  private stepsFrom(index: number): string {
    const { steps, plan } = this.variant.program;
    const step = steps[index];
    if (step === undefined) return 'return result;';
    if (step.op === 'body' && plan.flavor === 'async') return this.asyncBody(index);
    return this.step(step, index) + this.stepsFrom(index + 1);
  }

  private step(step: Step, index: number): string {
    switch (step.op) {
      case 'enter':
      case 'leave':
        return this.hasState ? `if(outer){${this.rules(index)}}` : '';
      case 'assert':
        return step.fallback ? '' : this.condition(step, index, 'value!==true');
      case 'old':
        return `${this.condition(step, index, hasMethod('then'))}old${step.condition!.oldIndex}=value;`;
      case 'guard':
        return this.parse(step, index);
      case 'body':
        return this.body(index);
      case 'finish':
        return this.finish(index);
      case 'none':
        return '';
    }
  }

  private resume(index: number, value?: string, threw = false): string {
    const produced = value === undefined ? '' : `produced:{value:${value},threw:${threw}},`;
    return `return resume({index:${index},${produced}receiver,args:[${this.args}],state,olds:[${this.olds}],result,
      woken:${this.woken}});`;
  }

  /** A proxy may throw when it is probed, which the engine knows how to take. */
  private divert(unusual: string, index: number): string {
    return `{let unusual=true;try{unusual=${unusual}}catch{}if(unusual)${this.resume(index, 'value')}}`;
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
    const completion = completed ? `,result,old:${this.olds[oldIndex]}` : '';
    const record = `{self:${this.self},args:[${this.args}],input:${this.args[0]}${completion}}`;
    return this.assertion(test, record, this.resume(index, 'error', true)) + this.divert(unusual, index);
  }

  /** These schemas run none of the user's checks, so where one refuses, the engine may take the step again. */
  private parse({ condition }: Step, index: number): string {
    const replaces = parsedBy(condition!.guard!);
    const subjects = condition!.schemas.map((_, at) => (replaces === 'args' ? this.args[at] : 'result'));
    const parses = condition!.schemas.map((schema, at) => {
      // A default for an argument that was left out changes the number of arguments.
      const fits = subjects[at] === undefined ? `&&p${at}.data===undefined` : '';
      const name = this.constant(schema);
      return `((p${at}=${name}.safeParse(${subjects[at]})).success||noteRefusal(${name},${subjects[at]},p${at}))${fits}`;
    });
    const replacements = subjects.map((name, at) => (name && replaces !== 'nothing' ? `${name}=p${at}.data;` : ''));
    return `{let ${subjects.map((_, at) => `p${at}`)};
      try{value=${parses.join('&&')}}catch(error){${this.resume(index, 'error', true)}}
      if(!value)${this.resume(index)}${replacements.join('')}}`;
  }

  private rules(index: number): string {
    const checks = this.variant.classPlan!.rules.map((rule) => {
      const name = this.constant(rule);
      const found = (value: string, threw: boolean): string =>
        this.resume(index, `{rule:${name},value:${value},threw:${threw}}`);
      return `${this.assertion(rule.test, this.self, found('error', true))}if(value!==true)${found('value', false)}`;
    });
    return checks.join('');
  }

  private callBody(): string {
    return `body.call(${['receiver', ...this.args]})`;
  }

  private body(index: number): string {
    const { construction } = this.variant;
    const counter = construction ? 'classPlan.building' : this.hasState ? 'state.depth' : undefined;
    const [up, down] = counter ? [`${counter}++;`, `${counter}--;`] : ['', ''];
    const call = construction ? `Reflect.construct(original,[${this.args}],newTarget)` : this.callBody();
    const unusual = `${hasMethod('then', 'next')}${this.hasState ? '||!state.quiet' : ''}`;
    if (construction !== undefined) this.self = 'result';
    return `${up}try{value=${call}}catch(error){${down}${this.resume(index, 'error', true)}}${down}
      ${construction ? '' : this.divert(unusual, index)}result=value;`;
  }

  private asyncBody(index: number): string {
    const start = `try{value=${this.callBody()}}catch(error){${this.resume(index, 'error', true)}}
      ${this.divert('value.constructor!==Promise', index)}`;
    this.woken = 'woken';
    return `${start}return value.then(
      function woken(result){let value;${this.stepsFrom(index + 1)}},
      function woken(error){${this.resume(index, 'error', true)}});`;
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
