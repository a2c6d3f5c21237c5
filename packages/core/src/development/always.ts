import { link } from '../report/optional-parts';
import { linkQuietLog } from '../report/quiet-log';
import { linkTracing } from '../report/recorder';
import { linkValues } from '../report/values';
import { isTooDeep } from '../schemas/too-deep';
import { keepFieldsInAutomocks } from './automock';
import { refuseBypass } from './bypass';
import { refuseStrayRule, refuseUnknownExceptions, unfinishedNotes } from './declarations';
import { refuseForeignSchema } from './foreign-schemas';
import { refuseHiddenMethods } from './hidden-methods';
import { showFieldValues } from './inspect';
import { nameThrower } from './name-thrower';
import { linkNode } from './node';
import { checkOptions, refuseMisplaced } from './options';
import { refusePrivateFields } from './private-fields';
import { noteSpy, outliveSpies } from './spies';
import { refuseLostUpdates, startsInStore } from './stores';
import { checkPredicate, refuseBareValue } from './suspect-conditions';
import { refuseUncalled } from './uncalled';
import { catchingPromises } from './zod-promises';

function revealFields(holder: object, isInstance = false): void {
  showFieldValues(holder);
  if (!isInstance) keepFieldsInAutomocks(holder);
}

export function linkDevelopment(): void {
  linkValues();
  linkTracing();
  linkQuietLog();
  linkNode();
  link({
    revealFields,
    noteSpy,
    outliveSpies,
    refuseBareValue,
    refuseHiddenMethods,
    nameThrower,
    refuseUncalled,
    refuseMisplaced,
    unfinishedNotes,
    isTooDeep,
    checkPredicate,
    refuseBypass,
    refuseForeignSchema,
    catchingPromises,
    refuseUnknownExceptions,
    refuseStrayRule,
    checkOptions,
    refusePrivateFields,
    refuseLostUpdates,
    startsInStore,
  });
}
