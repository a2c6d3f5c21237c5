// For an older target, a compiler turns an async function into a plain one. Only its source still tells.
import { sourceOf } from '#values/classes';
import { codeOf } from './code';

const FORWARDS =
  /^function\s*([\w$]*)\((?:_x\d*,?\s*)*\)\s*\{\s*return _(?:\1|ref)\d*\.apply\(this,\s*arguments\);\s*\}$/;
const DRIVER = /async_?to_?generator|wrap_?async_?generator|__awaiter|__async/i;
const IMPORTED = /\(0,\s*([\w$.]+)\)/g;
const RETURNED_CALL = /\{(?:(?:var|const)[^;]*;|for\(\)\{\})*return([\w$.]+)\(\)(\(\)|\.apply\(\))?;?\}$/;

/** The statements of a function, without spaces and without what stands within their brackets. */
function outlineOf(source: string): string {
  let depth = 0;
  return codeOf(source)
    .replace(IMPORTED, '$1')
    .replace(/[^()[\]{}]+|./g, (text) => {
      if (')]}'.includes(text)) depth--;
      const shown = depth < 2 ? text.replace(/\s/g, '') : '';
      if ('([{'.includes(text)) depth++;
      return shown;
    });
}

/** Babel also forwards a method that is named like a global which it uses. That one's `toString` shows the body. */
export function bodySourceOf(fn: unknown): string {
  const source = sourceOf(fn);
  return Object.hasOwn(fn as object, 'toString') && FORWARDS.test(source) ? String(fn) : source;
}

/** Whether this is the stub that Babel leaves of an async function. The body and its parameter names are out of sight. */
export function isStub(fn: unknown): boolean {
  return FORWARDS.test(bodySourceOf(fn));
}

/** What a function was written as, if all that it does is to hand its body to a compiler's driver. */
export function loweredFlavor(fn: unknown): 'async' | 'async generator' | undefined {
  const source = bodySourceOf(fn);
  if (!DRIVER.test(source)) return undefined;
  const [, callee = '', started] = RETURNED_CALL.exec(outlineOf(source)) ?? [];
  // The drivers of Babel and SWC make a function. If that is not called, a plain method returns an async function.
  if (!DRIVER.test(callee) || !(started || /__a/.test(callee))) return undefined;
  return /async_?generator/i.test(callee) ? 'async generator' : 'async';
}

/** Whether a method that is not async looks as if it returns a promise. */
export function returnsNewPromise(fn: unknown): boolean {
  return /\breturn\s+new\s+Promise\b/.test(sourceOf(fn));
}

/** Whether a predicate that is not async looks as if it goes on after a wait. */
export function continuesLater(source: string): boolean {
  return /\.then\(|__awaiter/.test(source);
}
