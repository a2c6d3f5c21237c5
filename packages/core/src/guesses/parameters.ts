// For ES5, a compiler moves a rest parameter, a parameter with a default and all that follow it into the body.
import { chainOf, prototypeOf, sourceOf } from '#values/classes';
import { codeOf, parametersOf, parameterTexts } from './code';

type Names = readonly (string | undefined)[];

const MOVED = /([\w$]+)\s*=\s*arguments\.length\s*>\s*(\d+)/g;
const REST = /arguments\.length,\s*([\w$]+)\s*=\s*new Array\((?:[\w$]+\s*>\s*(\d+))?/g;
const FORWARDS = /^function\s*[\w$]*\((\.\.\.[\w$]+)?\)[^]*(_call_?super\(|\.apply\(this,|\.call\.apply\()/i;

const known = new WeakMap<object, Names>();

function readNames(fn: object): Names {
  const code = codeOf(sourceOf(fn));
  const parent = prototypeOf(fn);
  // This is what a compiler makes of a subclass without a constructor. Its parent may be the class that we put in place.
  const forwards = (FORWARDS.test(code) && !/arguments\[\d/.test(code)) || code.includes('[native code]');
  if (forwards && typeof parent === 'function' && parent.prototype) return compiledParametersOf(parent);
  const names = [...parametersOf(fn)];
  if (/^class\b/.test(code)) return names;
  for (const [, name, index = 0] of [...code.matchAll(MOVED), ...code.matchAll(REST)]) names[+index] ??= name;
  return [...names];
}

/** The names in the parameter list, and those that a compiler has moved out of it. */
export function compiledParametersOf(fn: object): Names {
  return known.get(fn) ?? known.set(fn, readNames(fn)).get(fn)!;
}

const rests = new WeakMap<object, number>();

/** The position of the rest parameter, or -1. */
export function restParameterOf(fn: object): number {
  if (!rests.has(fn)) {
    const names = compiledParametersOf(fn);
    const last = names.at(-1);
    const codes = chainOf(fn).flatMap((link) => (typeof link === 'function' ? codeOf(sourceOf(link)) : []));
    const isRest = (code: string): boolean =>
      parameterTexts(code).includes(`...${last}`) ||
      (!code.startsWith('class') && [...code.matchAll(REST)].some(([, name]) => name === last));
    rests.set(fn, codes.some(isRest) ? names.length - 1 : -1);
  }
  return rests.get(fn)!;
}
