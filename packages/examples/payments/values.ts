import { refined, type Infer } from 'proviso/verified';
import { z } from 'zod';

export const Money = refined(
  'Money',
  z.object({
    cents: z.int('must be a whole number of cents').min(0, 'must not be negative'),
    currency: z.enum(['EUR', 'USD'], 'must be EUR or USD'),
  }),
);
export type Money = Infer<typeof Money>;

export const PositiveAmount = refined('PositiveAmount', {
  'must be more than zero': (money: Money) => money.cents > 0,
});
export type PositiveAmount = Infer<typeof PositiveAmount>;

const FROM_0_TO_100 = 'must be from 0 to 100';
export const Percentage = refined(
  'Percentage',
  z.int('must be a whole number').min(0, FROM_0_TO_100).max(100, FROM_0_TO_100),
);
export type Percentage = Infer<typeof Percentage>;
