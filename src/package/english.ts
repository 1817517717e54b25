import { ENGLISH } from '../lib/i18n/english.ts';
import { messagesOf, plainEnglish, type Translate } from '../lib/i18n/translator.ts';
import type { UnitSystem } from '../lib/units/units.ts';

const messages = messagesOf(ENGLISH);

export const english = (system: UnitSystem): Translate => plainEnglish(messages, system);
