// Follows the straight line of a sync call where no code can be generated. It is slower than generated code, but needs
// no frame. It hands every object to the engine, and so need not tell an odd one from a plain one.
import { isObject } from '#values/kinds';
import { setAsserting } from '../base/assertions';
import { STATE } from '../base/keys';
import { runtime } from '../base/settings';
import { resume } from '../engine/resume';
import type { Piece } from '../engine/step';
import type { StraightLine } from '../engine/straight-line';
import { forgetCulprit } from '../model/assertion-scope';
import { enterBody, leaveBody } from '../objects/activity';
import { stateOf } from '../objects/lifecycle';
import type { ObjectState } from '../objects/state';

/** It takes the arguments as a list, since spreading them would be a third of its cost. */
export type Loop = (receiver: unknown, args: unknown[]) => unknown;

const FOLLOWED: readonly Piece['op'][] = ['rules', 'assert', 'old', 'call'];

/** `fallback` takes a call of another kind, before anything has run. */
export function loopOver(line: StraightLine, fallback: Loop): Loop | undefined {
  const { pieces, classPlan, setting, body, starts } = line;
  if (line.idle || classPlan?.watched === false || !pieces.every(({ op }) => FOLLOWED.includes(op))) return undefined;
  return (self, args) => {
    if (runtime.slow !== setting || runtime.asserting !== 0) return fallback(self, args);
    const state = classPlan && ((self as { [STATE]?: ObjectState } | undefined)?.[STATE] ?? stateOf(self, starts));
    if (classPlan && !(state?.plan === classPlan && state.object === self && state.isUndisturbed))
      return fallback(self, args);
    let at = 0;
    let rule = 0;
    let threw = false;
    let value: unknown, result: unknown, olds: unknown[] | undefined;
    try {
      straight: for (; at < pieces.length; at++) {
        const piece = pieces[at]!;
        setAsserting(piece.op === 'call' ? 0 : 1);
        if (piece.op === 'rules') {
          for (rule = 0; state!.depth === 0 && rule < piece.rules.length; rule++) {
            const { test } = piece.rules[rule]!;
            forgetCulprit();
            if ((value = test!(self)) !== true) break straight;
          }
        } else if (piece.op === 'assert' || piece.op === 'old') {
          const { test, oldIndex } = piece.condition;
          const input = args[0];
          forgetCulprit();
          const completed = piece.op === 'assert' && piece.completed;
          value = test!(completed ? { self, args, input, result, old: olds?.[oldIndex] } : { self, args, input });
          if (piece.op === 'assert' ? value !== true : isObject(value)) break;
          if (piece.op === 'old') (olds ??= [undefined])[oldIndex] = value;
        } else {
          if (state) enterBody(state);
          try {
            value = body.apply(self, args);
          } finally {
            if (state) leaveBody(state);
          }
          if (isObject(value) || state?.isUndisturbed === false) break;
          result = value;
        }
      }
    } catch (error) {
      value = error;
      threw = true;
    }
    setAsserting(0);
    return at === pieces.length ? result : resume(line, at, value, threw, rule, self, args, state, olds, result);
  };
}
