import { hasBrowser } from '../next-app/e2e/browser';
import type { Variant } from '../next-app/e2e/deploy';
import { testActions } from './next-app/actions';
import { testGate } from './next-app/gate';
import { testJourney } from './next-app/journey';
import { useSite } from './next-app/site';

// A build is slow, so each serves several suites, and each bundler runs the long ones once.
const variants: [Variant, 'whole' | 'gate only'][] = [
  [{ bundler: 'turbopack', gate: 'proxy.ts', typeCheck: true }, 'whole'],
  [{ bundler: 'turbopack', gate: 'middleware.ts', basePath: '/notebook' }, 'gate only'],
  [{ bundler: 'webpack', gate: 'proxy.ts' }, 'gate only'],
  [{ bundler: 'webpack', gate: 'middleware.ts' }, 'gate only'],
  // Here each refusal is the action's or the page's own.
  [{ bundler: 'webpack', gate: 'none' }, 'whole'],
];

const describeInBrowser = hasBrowser() ? describe : describe.skip;

for (const [variant, extent] of variants) {
  describeInBrowser(`built by ${variant.bundler}, behind ${variant.gate === 'none' ? 'nothing' : variant.gate}`, () => {
    const site = useSite(variant);
    if (variant.gate !== 'none') describe('the gate', () => testGate(site, variant));
    if (extent === 'whole') {
      describe('the application', () => testJourney(site));
      describe('actions', () => testActions(site));
    }
  });
}
