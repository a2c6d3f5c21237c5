// The hooks for consoles and test tools. They change no verdict, so a production bundle for browsers leaves them out.
import { keepFieldsInAutomocks } from './automock';
import { showFieldValues } from './inspect';
import { noteSpy, outliveSpies } from './spies';

const HOOKS = { showFieldValues, keepFieldsInAutomocks, noteSpy, outliveSpies };

export function toolHooks(): typeof HOOKS | undefined {
  return HOOKS;
}

/** A bundler replaces the literal expression, and for production then drops the hooks. */
export function toolHooksInDevelopment(): typeof HOOKS | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return HOOKS;
  } catch {
    // Nothing has replaced it, so nothing says that this is development.
  }
  return undefined;
}
