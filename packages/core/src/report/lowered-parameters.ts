// For ES5, a compiler moves a rest parameter, a parameter with a default and all that follow it into the body.

const MOVED = /([\w$]+)\s*=\s*arguments\.length\s*>\s*(\d+)/g;
const REST = /arguments\.length,\s*([\w$]+)\s*=\s*new Array\((?:[\w$]+\s*>\s*(\d+))?/g;
const FORWARDS = /^function\s*[\w$]*\((\.\.\.[\w$]+)?\)[^]*(_call_?super\(|\.apply\(this,|\.call\.apply\()/i;

/** The parameters in the list, and those that the body reads from `arguments`. */
export function withMovedParameters(listed: readonly string[], code: string): string[] {
  const texts = [...listed];
  for (const [, name, index = 0] of [...code.matchAll(MOVED), ...code.matchAll(REST)]) texts[+index] ??= name!;
  return Array.from(texts, (text) => text ?? '');
}

/** Whether this is the function that a compiler makes of a subclass without a constructor. */
export function isForwardingFunction(code: string): boolean {
  return FORWARDS.test(code) && !/arguments\[\d/.test(code);
}
