import type { Stamp } from '../plan/stamp';
import type { Callable } from '../types/callable';
import { writeVariant } from './source';
import type { Codegen } from './variant';

let serial = 0;
let forbidden = false;

/** Only our own text and numbers go into `source`. Whatever comes from a user goes into `scope`, as a value. */
function evaluate<T>(source: string, scope: Record<string, unknown>): T | undefined {
  if (forbidden) return undefined;
  // V8 shares what it learns between functions with the same source, so each gets a number.
  const text = `'use strict';${source}//${serial++}`;
  try {
    return new Function(...Object.keys(scope), text)(...Object.values(scope)) as T;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}

export const codegen: Codegen | undefined = {
  entry: (site) => evaluate('return{entry(){return site.run.apply(this,arguments)}}.entry', { site }),
  subclass: (site, original) =>
    evaluate('return class extends original{constructor(){return site.run.apply(new.target,arguments)}}', {
      site,
      original,
    }),
  accessor: (slot, scope) =>
    evaluate(
      `function get(){const state=this[STATE];return state?.object===this?state.values[${slot}]:read(this)}
      function set(value){const state=this[STATE];
        if(state?.object===this&&state.depth>0)state.values[${slot}]=value;else write(this,value,set)}
      return{get,set}`,
      scope,
    ),
  stamp: () =>
    evaluate<Stamp>(
      'return class S extends class{constructor(o){return o}}{#s;static add(o){new S(o)}static has(o){return #s in o}}',
      {},
    ),
  variant(variant) {
    const { source, scope } = writeVariant(variant);
    return evaluate<Callable>(source, scope) ?? variant.fallback;
  },
};
