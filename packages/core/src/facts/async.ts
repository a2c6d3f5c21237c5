// For an older target, a compiler turns an async function into a plain one. Only its source still tells.
import { codeOf, type Subject } from './code';

const FORWARDS =
  /^function\s*([\w$]*)\((?:_x\d*,?\s*)*\)\s*\{\s*return _(?:\1|ref)\d*\.apply\(this,\s*arguments\);\s*\}$/;
const DRIVER = /async_?to_?generator|wrap_?async_?generator|__awaiter|__async/i;
const IMPORTED = /\(0,\s*([\w$.]+)\)/g;
const RETURNED_CALL = /\{(?:(?:var|const)[^;]*;|for\(\)\{\})*return([\w$.]+)\(\)(\(\)|\.apply\(\))?;?\}$/;

/** The statements of a function, without spaces and without what stands within their brackets. */
function outlineOf(code: string): string {
  let depth = 0;
  return code.replace(IMPORTED, '$1').replace(/[^()[\]{}]+|./g, (text) => {
    if (')]}'.includes(text)) depth--;
    const shown = depth < 2 ? text.replace(/\s/g, '') : '';
    if ('([{'.includes(text)) depth++;
    return shown;
  });
}

/** Babel also forwards a method that is named like a global which it uses. That one's `toString` shows the body. */
export function bodyCodeOf(fn: Subject): string {
  const code = codeOf(fn);
  return Object.hasOwn(fn as object, 'toString') && FORWARDS.test(code) ? codeOf(String(fn)) : code;
}

/**
 * What a function was written as, if all that it does is to hand its body to a compiler's driver. A `'stub'` is what
 * Babel leaves of an async function or generator, with the body and its parameter names out of sight.
 */
export function loweredFrom(fn: Subject): 'async' | 'async generator' | 'stub' | undefined {
  const code = bodyCodeOf(fn);
  if (FORWARDS.test(code)) return 'stub';
  if (!DRIVER.test(code)) return undefined;
  const [, callee = '', started] = RETURNED_CALL.exec(outlineOf(code)) ?? [];
  // The drivers of Babel and SWC make a function. If that is not called, a plain method returns an async function.
  if (!DRIVER.test(callee) || !(started || /__a/.test(callee))) return undefined;
  return /async_?generator/i.test(callee) ? 'async generator' : 'async';
}
