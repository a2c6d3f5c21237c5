import type { ConditionDescription } from 'proviso';
import { lineBreak } from '../text';
import { meaningOf, settingsOf } from './guards';
import { code, codeBlock, item, text } from './markdown';
import { schemaItem } from './schemas/schema-item';

/** Where a condition is listed. */
export interface Setting {
  /** The class that the reader is looking at. A condition of any other is marked with its origin. */
  readonly owner: string;
  /** What the condition's schema at `index` is about. */
  readonly subject: (index: number) => string;
}

export const originOf = ({ declaredBy, fromInterface }: ConditionDescription, owner: string): string => {
  if (fromInterface) return ` (from the interface ${code(declaredBy)})`;
  return declaredBy === owner || declaredBy === '' ? '' : ` (from ${code(declaredBy)})`;
};

// The rounding keeps 0.07 from showing as 7.000000000000001%.
const shareOf = ({ sampled }: ConditionDescription): string =>
  sampled === undefined ? '' : ` (**sampled**: checked on ${Number((sampled * 100).toPrecision(12))}% of occasions)`;

export function sourceItem(lead: string, source: string, nested: readonly string[] = []): string {
  return lineBreak.test(source) ? item(lead, [codeBlock(source), ...nested]) : item(`${lead} ${code(source)}`, nested);
}

export function conditionItem(condition: ConditionDescription, { owner, subject }: Setting): string {
  const { kind, label, source, schemas } = condition;
  const title = `**${kind === 'guard' ? 'Guard' : 'Assertion'}**${originOf(condition, owner)}${shareOf(condition)}`;
  const lead = label === undefined ? `${title}:` : `${title} “${text(label)}”:`;
  const shapes = schemas.map((schema, index) => schemaItem(subject(index), schema));
  const meaning = kind === 'assertion' && shapes.length > 0 ? 'The object fits this schema.' : meaningOf(condition);
  if (meaning !== undefined) return item(`${lead} ${meaning}`, shapes);
  return sourceItem(lead, source, [...settingsOf(condition).map((setting) => item(setting)), ...shapes]);
}
