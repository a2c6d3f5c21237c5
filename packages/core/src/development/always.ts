import { asWritten } from '#values/written-source';
import { link } from '../report/optional-parts';
import { linkTracing } from '../report/recorder';
import { linkValues } from '../report/values';
import { keepFieldsInAutomocks } from './automock';
import { showFieldValues } from './inspect';
import { linkNode } from './node';
import { noteSpy, outliveSpies } from './spies';

function revealFields(holder: object, isInstance = false): void {
  showFieldValues(holder);
  if (!isInstance) keepFieldsInAutomocks(holder);
}

export function linkDevelopment(): void {
  linkValues();
  linkTracing();
  linkNode();
  link({ asWritten, revealFields, noteSpy, outliveSpies });
}
