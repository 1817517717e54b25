import { remembered } from '../collections.ts';
import { translationProblems } from '../i18n/completeness.ts';
import type { MessageKey, Namespace } from '../i18n/english.ts';
import type { Language } from '../i18n/languages.ts';
import type { Messages } from '../i18n/translator.ts';

const files = import.meta.glob<Record<string, string>>('../i18n/messages/*/*.json', {
  eager: true,
  import: 'default',
});

function read(language: Language): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).flatMap(([path, strings]) => {
      const [folder, namespace] = path.replace('.json', '').split('/').slice(-2);
      if (folder !== language) return [];
      return Object.entries(strings).map(([key, text]) => [`${namespace}.${key}`, text]);
    }),
  );
}

/** Every interface string of a language. An incomplete language stops the build. */
export const allMessages = remembered((language: Language): Messages => {
  const messages = read(language);
  const problems = translationProblems(read('en'), messages);
  if (problems.length > 0) {
    const lines = problems.map(([key, problem]) => `  ${key}: ${problem}`).join('\n');
    throw new Error(`Mend these strings in src/lib/i18n/messages/${language}/:\n${lines}`);
  }
  return messages;
});

export type MessagePrefix = Namespace | MessageKey | `${Namespace}.${string}`;

const picked = new Map<string, Messages>();

/** The strings under some namespaces or dotted prefixes, to hand to a script or an island. */
export function pickMessages(language: Language, ...prefixes: MessagePrefix[]): Messages {
  const name = `${language} ${prefixes.join()}`;
  const messages =
    picked.get(name) ??
    Object.fromEntries(
      Object.entries(allMessages(language)).filter(([key]) =>
        prefixes.some((prefix) => key === prefix || key.startsWith(`${prefix}.`)),
      ),
    );
  picked.set(name, messages);
  return messages;
}
