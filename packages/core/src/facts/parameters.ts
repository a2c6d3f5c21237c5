// For ES5, a compiler moves a rest parameter, a parameter with a default and all that follow it into the body.
import { chainOf, prototypeOf } from '#values/classes';
import { codeOf, type Subject } from './code';
import { CONSTRUCTOR_HEAD, hasClassSyntax, LEADING_NAME, parameterTexts } from './patterns';

type Names = readonly (string | undefined)[];

export const NATIVE = /\{\s*\[native code\]\s*\}\s*$/;
const MOVED = /([\w$]+)\s*=\s*arguments\.length\s*>\s*(\d+)/g;
const REST = /arguments\.length,\s*([\w$]+)\s*=\s*new Array\((?:[\w$]+\s*>\s*(\d+))?/g;
const FORWARDS = /^function\s*[\w$]*\((\.\.\.[\w$]+)?\)[^]*(_call_?super\(|\.apply\(this,|\.call\.apply\()/i;
const FORWARDING_CONSTRUCTOR = /constructor\s*\((\.\.\.[\w$]+)?\)\s*\{\s*super\(\.\.\.[\w$]+\)/;

/** The code of a function, and for a class that of its ancestors too. */
function codesOf(fn: Subject): string[] {
  return chainOf(fn as object).flatMap((link) => (typeof link === 'function' ? codeOf(link) : []));
}

function passesArgumentsOn(code: string): boolean {
  if (!hasClassSyntax(code)) return NATIVE.test(code);
  // The class that replaces a decorated one never calls super.
  const standsIn = /^class\s+([\w$]+\s+)?extends\b/.test(code) && !/\bsuper\s*\(/.test(code);
  // Compilers write a forwarding constructor to initialise fields.
  return standsIn || !CONSTRUCTOR_HEAD.test(code) || FORWARDING_CONSTRUCTOR.test(code);
}

/**
 * The names in the parameter list, and those that a compiler has moved out of it. `undefined` stands for a destructured
 * parameter. A class with no constructor of its own takes those of its parent's.
 */
export function parameters(fn: Subject): Names {
  const [code = '', ...inherited] = codesOf(fn);
  const parent = prototypeOf(fn as object);
  // This is what a compiler makes of a subclass without a constructor. Its parent may be the class that we put in place.
  const forwards = (FORWARDS.test(code) && !/arguments\[\d/.test(code)) || NATIVE.test(code);
  if (forwards && typeof parent === 'function' && parent.prototype) return parameters(parent);
  const texts = parameterTexts([code, ...inherited].find((each) => !passesArgumentsOn(each)) ?? '');
  const names = texts.map((text) => LEADING_NAME.exec(text)?.[1]);
  if (hasClassSyntax(code)) return names;
  for (const [, name, index = 0] of [...code.matchAll(MOVED), ...code.matchAll(REST)]) names[+index] ??= name;
  return [...names];
}

/** The position of the rest parameter, or -1. */
export function restParameter(fn: Subject): number {
  const names = parameters(fn);
  const last = names.at(-1);
  const isRest = (code: string): boolean =>
    parameterTexts(code).includes(`...${last}`) ||
    (!hasClassSyntax(code) && [...code.matchAll(REST)].some(([, name]) => name === last));
  return codesOf(fn).some(isRest) ? names.length - 1 : -1;
}
