// Writes out a program's steps for the case in which every check passes. At anything else the generated code hands
// the call to the engine, so it holds no rule about failures, modes or what may be awaited.
import { STATE } from '../base/keys';
import { runtime } from '../base/settings';
import type { Step } from '../engine/frame';
import { withinOverride } from '../engine/super-calls';
import { factsOf } from '../facts/facts';
import type { Rule } from '../model/class-rules';
import { activate, deactivate, runWithin } from '../objects/activity';
import { alwaysStarts } from '../objects/filling';
import { finishConstruction, stateOf } from '../objects/lifecycle';
import { parsedBy } from '../schemas/guard-definition';
import { isPlainZod } from '../schemas/zod';
import { deliver } from './refusal';
import type { Variant } from './variant';

const THENABLE = 'typeof value.then==="function"';
const ITERATOR = '"next" in value&&(Symbol.iterator in value||Symbol.asyncIterator in value)';

const forgetCulprit = (source: string): string => (factsOf(source).makesCalls ? 'runtime.culprit=undefined;' : '');

class Writer {
  readonly scope: Record<string, unknown>;
  private readonly args: string[];
  private readonly olds: string[];
  private readonly hasState: boolean;
  private readonly async: boolean;
  /** Whether it waits for a schema. Only then is an async function cheaper than one `then`. */
  private readonly awaits: boolean;
  /** These change as the writing goes on. */
  private inAssertions = false;
  private record = '';
  private readonly probes: string[] = [];
  private self: string;

  constructor(private readonly variant: Variant) {
    const { program, arity, classPlan, construction } = variant;
    this.scope = {
      ...variant,
      ...construction,
      withinOverride,
      activate,
      deactivate,
      runWithin,
      name: program.plan.name,
      runtime,
      deliver,
      finishConstruction,
      stateOf,
      STATE,
      prototype: classPlan?.prototype,
      stamp: classPlan?.finished,
    };
    this.args = Array.from({ length: arity }, (_, index) => `a${index}`);
    this.olds = program.plan.olds.map((_, index) => `old${index}`);
    this.hasState = construction === undefined && classPlan?.watched === true;
    this.async = program.plan.flavor === 'async';
    this.awaits = program.guards.some(({ schemas = [] }) => !schemas.every(isPlainZod));
    this.self = construction === undefined ? 'receiver' : 'undefined';
  }

  write(): string {
    const { program, arity, construction, setting } = this.variant;
    const guarded = program.guards.length > 0;
    // A call made by an assertion has nothing to check, unless it has guards or makes an object.
    const skips = !guarded && construction === undefined;
    const elsewhere = [
      `arguments.length!==${arity}`,
      setting ? 'runtime.slow!==setting' : 'runtime.slow',
      ...(skips ? [] : ['runtime.asserting!==0']),
    ];
    if (guarded) elsewhere.push('withinOverride()');
    const idle = skips && setting === 'off' && !program.watched;
    const steps = `var ${['outer', 'result', ...this.olds, ...(this.async ? ['woken', 'activation'] : [])]};${this.hasState ? 'outer=state.depth===0;' : ''}${this.block(() => this.stepsFrom(0))}`;
    const given = ['receiver', 'state', ...this.args];
    return `${this.probes.join('')}${this.awaits ? `async function later(${given}){${steps}}` : ''}
      return function(${this.args}){
      var receiver=this,state;
      elsewhere:{
        if(${elsewhere.join('||')})break elsewhere;
        ${skips ? `if(${idle || 'runtime.asserting!==0'})return ${this.callBody()};` : ''}
        if(${this.isOtherReceiver()})break elsewhere;
        ${this.awaits ? `return later(${given})` : steps}}
      return fallback.apply(this,arguments)}`;
  }

  private isOtherReceiver(): string {
    const { program, construction, classPlan } = this.variant;
    if (construction !== undefined) return 'this!==newTarget';
    if (classPlan === undefined) return 'false';
    if (!this.hasState) return 'this==null||this[STATE]!==undefined||Object.getPrototypeOf(this)!==prototype';
    return `this==null||(state=this[STATE]??stateOf(this,${alwaysStarts(program.plan.member)}))===undefined||
      state.object!==this||state.plan!==classPlan||!state.isUndisturbed`;
  }

  /** Steps note their index in `at`, and leave by one exit: V8 inlines a function only while it is short. */
  private block(steps: () => string): string {
    const bodyIndex = this.variant.program.steps.findIndex(({ op }) => op === 'body');
    const counter = !this.async && this.counter();
    return `var at,record,rule,value,threw=false;
      exit:try{${steps()}}catch(error){value=error;threw=true;${counter ? `if(at===${bodyIndex})${counter}--` : ''}}
      runtime.asserting=0;
      return deliver(resume(at,rule,value,threw,receiver,[${this.args}],state,[${this.olds}],result,${this.async ? 'woken,activation' : 'undefined'}));`;
  }

  private stepsFrom(index: number): string {
    const { steps } = this.variant.program;
    const step = steps[index];
    if (step === undefined) return `${this.asserting(false)}return result;`;
    if (step.op === 'body' && this.async) return this.asyncBody(index);
    const text = this.step(step);
    return (text && `at=${index};${text}`) + this.stepsFrom(index + 1);
  }

  /** Whether the assertions of a layer run, or with `className` the invariants of that class. */
  private checks(layer: string | undefined, className?: string): boolean {
    const { setting, program } = this.variant;
    return !setting || (setting !== 'off' && setting(program.plan.contractName, layer, className) !== 'off');
  }

  private checksRules(): boolean {
    return this.checks(this.variant.program.plan.layer, this.variant.classPlan!.name);
  }

  private step(step: Step): string {
    if ((step.op === 'assert' || step.op === 'old') && !this.checks(step.layer)) return '';
    switch (step.op) {
      case 'enter':
      case 'leave':
        return this.hasState && this.checksRules() ? `${this.asserting(true)}if(outer){${this.rules()}}` : '';
      case 'assert':
        return step.fallback ? '' : `${this.condition(step)}if(value!==true)break exit;`;
      case 'old':
        return `${this.condition(step)}${this.leaveIf(THENABLE)}old${step.condition!.oldIndex}=value;`;
      case 'guard':
        return this.asserting(false) + this.parse(step);
      case 'body':
        return this.asserting(false) + this.body();
      case 'finish':
        return this.finish();
      case 'none':
        return '';
    }
  }

  /** Marks where a run of assertions begins and ends. */
  private asserting(wanted: boolean): string {
    if (this.inAssertions === wanted) return '';
    this.inAssertions = wanted;
    this.record = '';
    return `runtime.asserting=${Number(wanted)};`;
  }

  /** A function of its own keeps the main one short. A proxy may throw when it is probed, which the engine knows how to take. */
  private leaveIf(test: string): string {
    const name = `probe${this.probes.length}`;
    this.probes.push(`const ${name}=value=>{try{return value!==null&&(${test})}catch{return true}};`);
    return `if((typeof value==="object"||typeof value==="function")&&${name}(value))break exit;`;
  }

  private constant(value: unknown): string {
    const name = `c${Object.keys(this.scope).length}`;
    this.scope[name] = value;
    return name;
  }

  /** Conditions in a row share their record, since each literal lengthens the function. */
  private condition({ condition, completed }: Step): string {
    const { test, oldIndex, source } = condition!;
    const completion = completed ? `,result,old:${this.olds[oldIndex]}` : '';
    const record = `{self:${this.self},args:[${this.args}],input:${this.args[0]}${completion}}`;
    const start = this.asserting(true) + (record === this.record ? '' : `record=${record};`);
    this.record = record;
    return `${start}${forgetCulprit(source)}value=${this.constant(test)}(record);`;
  }

  private parse({ condition }: Step): string {
    const replaces = parsedBy(condition!.guard!);
    const subjects = condition!.schemas.map((_, at) => (replaces === 'args' ? this.args[at] : 'result'));
    const names = condition!.schemas.map((schema) => this.constant(schema));
    const parses = names.map((name, at) => {
      // A default for an argument that was left out changes the number of arguments.
      const unfit = subjects[at] === undefined ? `||p${at}.data!==undefined` : '';
      const parsed = names.slice(0, at + 1).map((_, index) => `p${index}`);
      const parse = isPlainZod(condition!.schemas[at]!)
        ? `${name}.safeParse(${subjects[at]})`
        : `await(woken=later,${name}.safeParseAsync(${subjects[at]}))`;
      return `const p${at}=${parse};
        if(!p${at}.success${unfit}){value=[${parsed}];break exit}`;
    });
    const replacements = subjects.map((name, at) => (name && replaces !== 'nothing' ? `${name}=p${at}.data;` : ''));
    return `{${parses.join('')}${replacements.join('')}}`;
  }

  private rules(): string {
    const check = ({ test, source }: Rule, index: number): string =>
      `rule=${index};${forgetCulprit(source)}value=${this.constant(test)}(${this.self});if(value!==true)break exit;`;
    return `${this.variant.classPlan!.rules.map(check).join('')}rule=undefined;`;
  }

  private callBody(): string {
    return `body.call(${['receiver', ...this.args]})`;
  }

  /** What is counted up while the body runs. */
  private counter(): string | undefined {
    return this.variant.construction ? 'classPlan.building' : this.hasState ? 'state.depth' : undefined;
  }

  private body(): string {
    const counter = this.counter();
    const run = (call: string): string => (counter ? `${counter}++;value=${call};${counter}--;` : `value=${call};`);
    if (this.variant.construction === undefined) {
      const disturbed = this.hasState ? 'if(!state.isUndisturbed)break exit;' : '';
      // Reading `then` may run a getter, which only a condition on the result is reason enough for.
      const waits = this.variant.program.plan.ensures.length > 0 ? THENABLE : '"then" in value';
      return `${run(this.callBody())}${disturbed}${this.leaveIf(`${waits}||${ITERATOR}`)}result=value;`;
    }
    this.self = 'result';
    return `${run(`Reflect.construct(original,[${this.args}],newTarget)`)}result=value;`;
  }

  private asyncBody(index: number): string {
    const call = this.hasState
      ? `runWithin(state,activation=activate(state,name,true),()=>${this.callBody()})`
      : this.callBody();
    const start = `at=${index};${this.asserting(false)}value=${call};
      try{if(value.constructor!==Promise)break exit}catch{break exit}`;
    const ended =
      'deactivate(activation);activation=undefined;if(!state.isUndisturbed||state.hasUntouchedPromises)break exit;state.exitCheckDeferred=false;outer=true;';
    const rest = (): string => `${this.hasState ? ended : ''}result=value;${this.stepsFrom(index + 1)}`;
    if (this.awaits) return `${start}woken=later;value=await value;${rest()}`;
    return `${start}return value.then(
      function fulfilled(given){var woken=fulfilled,result;${this.block(() => `at=${index};value=given;${rest()}`)}},
      function rejected(reason){var woken=rejected,result;${this.block(() => `at=${index};throw reason`)}});`;
  }

  private finish(): string {
    const { finisher: lastDecorated, watched, lazy, watch } = this.variant.classPlan!;
    if (lastDecorated !== this.variant.program.plan.member.holder || !watched || lazy) return '';
    const finish = 'finishConstruction(result,classPlan);';
    const checks = this.checksRules() ? this.asserting(true) + this.rules() + this.asserting(false) : '';
    return checks + (watch === 'calls' ? `try{stamp.add(result)}catch{${finish}}` : finish);
  }
}

export function writeVariant(variant: Variant): { source: string; scope: Record<string, unknown> } {
  const writer = new Writer(variant);
  return { source: writer.write(), scope: writer.scope };
}
