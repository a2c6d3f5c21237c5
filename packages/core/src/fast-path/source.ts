// Writes out the straight line of a call. The engine has decided what its pieces are, and takes the call back at the
// first that does not go well. So nothing here knows of modes, blame or what a failure leads to.
import { evaluate } from '#platform';
import { setAsserting } from '../base/assertions';
import { STATE } from '../base/keys';
import { runtime } from '../base/settings';
import type { Callable } from '../base/types/callable';
import { resume } from '../engine/resume';
import type { Oddity, Piece } from '../engine/step';
import type { StraightLine } from '../engine/straight-line';
import { withinOverride } from '../engine/super-calls';
import { factsOf } from '../facts/facts';
import { forgetCulprit } from '../model/assertion-scope';
import { beginBuilding, endBuilding } from '../model/class-plan';
import type { Rule } from '../model/class-rules';
import type { PlannedCondition } from '../model/member-plan';
import { activate, deactivate, enterBody, leaveBody, runWithin } from '../objects/activity';
import { finishConstruction, stampOf, stateOf } from '../objects/lifecycle';
import { isPlainZod } from '../schemas/zod';

type Pieces<Op> = Extract<Piece, { op: Op }>;

const ODDITIES: Record<Oddity, string> = {
  'is thenable': 'typeof value.then==="function"',
  'has then': '"then" in value',
  'is iterator': '"next" in value&&(Symbol.iterator in value||Symbol.asyncIterator in value)',
};

const forgetting = (source: string): string => (factsOf(source).makesCalls ? 'forgetCulprit();' : '');

/** The source holds only our own text and numbers. Whatever comes from a user is a value in `scope`. */
class Writer {
  readonly scope: Record<string, unknown>;
  private readonly args: string[];
  private readonly olds: string[];
  private readonly constructs: boolean;
  private readonly hasState: boolean;
  private readonly async: boolean;
  /** Whether it waits for a schema. Only then is an async function cheaper than one `then`. */
  private readonly awaitsSchema: boolean;
  /** These change as the writing goes on. */
  private inAssertions = false;
  private record = '';
  private readonly probes: string[] = [];
  private self: string;

  constructor(
    private readonly line: StraightLine,
    arity: number,
    fallback: Callable,
    newTarget: unknown,
  ) {
    const { program, pieces, classPlan, body, setting } = line;
    const { member, olds } = program.plan;
    this.scope = {
      ...{ line, body, setting, fallback, newTarget, key: member.key, original: member.original },
      ...{ classPlan, prototype: classPlan?.prototype, stamp: classPlan && stampOf(classPlan) },
      ...{ resume, withinOverride, runtime, setAsserting, forgetCulprit, beginBuilding, endBuilding },
      ...{ STATE, stateOf, enterBody, leaveBody, activate, deactivate, runWithin, finishConstruction },
    };
    this.args = Array.from({ length: arity }, (_, index) => `a${index}`);
    this.olds = olds.map((_, index) => `old${index}`);
    this.constructs = pieces.some(({ op }) => op === 'construct');
    this.hasState = !this.constructs && classPlan?.watched === true;
    this.async = pieces.some(({ op }) => op === 'await');
    this.awaitsSchema = pieces.some((piece) => piece.op === 'parse' && !piece.schemas.every(isPlainZod));
    this.self = this.constructs ? 'undefined' : 'receiver';
  }

  write(): string {
    const { setting, idle, idleInAssertion, differsOnSuper } = this.line;
    const elsewhere = [
      `arguments.length!==${this.args.length}`,
      setting ? 'runtime.slow!==setting' : 'runtime.slow',
      ...(idleInAssertion ? [] : ['runtime.asserting!==0']),
      ...(differsOnSuper ? ['withinOverride()'] : []),
    ];
    const variables = ['result', ...this.olds, ...(this.async ? ['woken', 'activation'] : [])];
    const pieces = `var ${variables};${this.block(() => this.piecesFrom(0))}`;
    const given = ['receiver', 'state', ...this.args];
    return `${this.probes.join('')}${this.awaitsSchema ? `async function later(${given}){${pieces}}` : ''}
      return function(${this.args}){
      var receiver=this,state;
      elsewhere:{
        if(${elsewhere.join('||')})break elsewhere;
        ${idleInAssertion ? `if(${idle || 'runtime.asserting!==0'})return ${this.callBody()};` : ''}
        if(${this.isOtherReceiver()})break elsewhere;
        ${this.awaitsSchema ? `return later(${given})` : pieces}}
      return fallback.apply(this,arguments)}`;
  }

  private isOtherReceiver(): string {
    if (this.constructs) return 'this!==newTarget';
    if (this.line.classPlan === undefined) return 'false';
    if (!this.hasState) return 'this==null||this[STATE]!==undefined||Object.getPrototypeOf(this)!==prototype';
    return `this==null||(state=this[STATE]??stateOf(this,${this.line.starts}))===undefined||
      state.object!==this||state.plan!==classPlan||!state.isUndisturbed`;
  }

  /** Pieces note their index in `at`, and leave by one exit: V8 inlines a function only while it is short. */
  private block(pieces: () => string): string {
    const bodyIndex = this.line.pieces.findIndex(({ op }) => op === 'call' || op === 'construct');
    const [, leave] = this.aroundBody();
    const progress = `receiver,[${this.args}],state,[${this.olds}],result${this.async ? ',woken,activation' : ''}`;
    return `var at,record,rule,value,threw=false;
      exit:try{${pieces()}}catch(error){value=error;threw=true;${leave && !this.async ? `if(at===${bodyIndex})${leave}` : ''}}
      setAsserting(0);
      return resume(line,at,value,threw,rule,${progress});`;
  }

  private piecesFrom(index: number): string {
    const piece = this.line.pieces[index];
    if (piece === undefined) return `${this.asserting(false)}return result;`;
    if (piece.op === 'await') return this.await(index);
    return `at=${index};${this.piece(piece)}${this.piecesFrom(index + 1)}`;
  }

  private piece(piece: Exclude<Piece, { op: 'await' }>): string {
    switch (piece.op) {
      case 'rules':
        return this.asserting(true) + this.rules(piece);
      case 'assert':
        return `${this.condition(piece.condition, piece.completed)}if(value!==true)break exit;`;
      case 'old':
        return `${this.condition(piece.condition, false)}${this.leaveIf(piece.unless)}old${piece.condition.oldIndex}=value;`;
      case 'parse':
        return this.asserting(false) + this.parse(piece);
      case 'call':
        return `${this.run(this.callBody())}${this.leaveIfDisturbed()}${this.leaveIf(piece.unless)}result=value;`;
      case 'construct':
        this.self = 'result';
        return `${this.run(`Reflect.construct(original,[${this.args}],newTarget)`)}result=value;`;
      case 'finish': {
        // Adding to a stamp is quick only in code of the class's own.
        const finish = 'finishConstruction(result,classPlan);';
        return this.asserting(false) + (this.scope.stamp ? `try{stamp.add(result)}catch{${finish}}` : finish);
      }
    }
  }

  /** Marks where a run of assertions begins and ends. */
  private asserting(wanted: boolean): string {
    if (this.inAssertions === wanted) return '';
    this.inAssertions = wanted;
    this.record = '';
    return `setAsserting(${Number(wanted)});`;
  }

  /** A function of its own keeps the main one short. A proxy may throw when it is probed, which the engine knows how to take. */
  private leaveIf(oddities: readonly Oddity[]): string {
    const name = `probe${this.probes.length}`;
    const test = oddities.map((oddity) => ODDITIES[oddity]).join('||');
    this.probes.push(`const ${name}=value=>{try{return value!==null&&(${test})}catch{return true}};`);
    return `if((typeof value==="object"||typeof value==="function")&&${name}(value))break exit;`;
  }

  private leaveIfDisturbed(): string {
    return this.hasState ? 'if(!state.isUndisturbed)break exit;' : '';
  }

  private constant(value: unknown): string {
    const name = `c${Object.keys(this.scope).length}`;
    this.scope[name] = value;
    return name;
  }

  /** Conditions in a row share their record, since each literal lengthens the function. */
  private condition({ test, oldIndex, source }: PlannedCondition, completed: boolean): string {
    const completion = completed ? `,result,old:${this.olds[oldIndex]}` : '';
    const record = `{self:${this.self},args:[${this.args}],input:${this.args[0]}${completion}}`;
    const start = this.asserting(true) + (record === this.record ? '' : `record=${record};`);
    this.record = record;
    return `${start}${forgetting(source)}value=${this.constant(test)}(record);`;
  }

  private parse({ schemas, replaces }: Pieces<'parse'>): string {
    const subjects = schemas.map((_, at) => (replaces === 'args' ? this.args[at] : 'result'));
    const parses = schemas.map((schema, at) => {
      const name = this.constant(schema);
      // A default for an argument that was left out changes the number of arguments.
      const unfit = subjects[at] === undefined ? `||p${at}.data!==undefined` : '';
      const parsed = schemas.slice(0, at + 1).map((_, index) => `p${index}`);
      const parse = isPlainZod(schema)
        ? `${name}.safeParse(${subjects[at]})`
        : `await(woken=later,${name}.safeParseAsync(${subjects[at]}))`;
      return `const p${at}=${parse};
        if(!p${at}.success${unfit}){value=[${parsed}];break exit}`;
    });
    const replacements = subjects.map((name, at) => (name && replaces !== 'nothing' ? `${name}=p${at}.data;` : ''));
    return `{${parses.join('')}${replacements.join('')}}`;
  }

  private rules({ rules }: Pieces<'rules'>): string {
    const check = ({ test, source }: Rule, index: number): string =>
      `rule=${index};${forgetting(source)}value=${this.constant(test)}(${this.self});if(value!==true)break exit;`;
    return `${this.hasState ? 'if(state.depth===0)' : ''}{${rules.map(check).join('')}}`;
  }

  private callBody(): string {
    return `body.call(${['receiver', ...this.args]})`;
  }

  private aroundBody(): [enter: string, leave: string] {
    if (this.constructs) return ['beginBuilding(classPlan);', 'endBuilding(classPlan);'];
    return this.hasState ? ['enterBody(state);', 'leaveBody(state);'] : ['', ''];
  }

  private run(call: string): string {
    const [enter, leave] = this.aroundBody();
    return `${this.asserting(false)}${enter}value=${call};${leave}`;
  }

  private await(index: number): string {
    const call = this.hasState
      ? `runWithin(state,activation=activate(state,key,true),()=>${this.callBody()})`
      : this.callBody();
    const start = `at=${index};${this.asserting(false)}value=${call};
      try{if(value.constructor!==Promise)break exit}catch{break exit}`;
    const settled = this.hasState ? `deactivate(activation);${this.leaveIfDisturbed()}` : '';
    const rest = (): string => `${settled}result=value;${this.piecesFrom(index + 1)}`;
    if (this.awaitsSchema) return `${start}woken=later;value=await value;${rest()}`;
    return `${start}return value.then(
      function fulfilled(given){var woken=fulfilled,result;${this.block(() => `at=${index};value=given;${rest()}`)}},
      function rejected(reason){var woken=rejected,result;${this.block(() => `at=${index};throw reason`)}});`;
  }
}

/** `fallback` takes a call of another kind, before anything has run. `newTarget` is for a constructor. */
export function generate(
  line: StraightLine,
  fallback: Callable,
  arity: number,
  newTarget: unknown,
): Callable | undefined {
  const writer = new Writer(line, arity, fallback, newTarget);
  return evaluate<Callable>(writer.write(), writer.scope);
}
