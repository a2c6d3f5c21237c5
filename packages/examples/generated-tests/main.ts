import { test } from 'node:test';
import { checkContracts } from 'proviso/testing';
import { FixedGiftCard, GiftCard } from './gift-card';

test('FixedGiftCard keeps its contracts', () => checkContracts(FixedGiftCard));

// This one fails. As a todo, it shows its report without failing the run.
test('GiftCard keeps its contracts', { todo: true }, () => checkContracts(GiftCard, { seed: 1 }));
