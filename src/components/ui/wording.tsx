import { createContext, use, type ReactNode } from 'react';
import { splitSubscripts } from '../../lib/i18n/template.ts';
import type { Message, Wording } from '../../lib/i18n/translator.ts';

export type { Wording };

export const WordingContext = createContext<Wording | undefined>(undefined);

/** A form tells its island the digits of the long figures that it holds, with spaces between. */
export const EnteredDigitsContext = createContext<((digits: string) => void) | undefined>(
  undefined,
);

/** Returns the page's language and strings, and the unit system that is chosen now. */
export function useWording(): Wording {
  const wording = use(WordingContext);
  if (!wording) throw new Error('A view must be wrapped by island().');
  return wording;
}

/** Shows a text, setting a symbol such as `T_KN` with its subscript. */
export function Symbols({ text }: { text: string }): ReactNode {
  return splitSubscripts(text).map((part, index) =>
    index % 2 ? <sub key={index}>{part}</sub> : part,
  );
}

export function MessageText({ message }: { message: Message }): ReactNode {
  return <Symbols text={useWording().t(message.key, message.params)} />;
}
