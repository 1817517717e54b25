import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Message } from '../../../lib/i18n/translator.ts';
import { BAD_QUANTITY, readQuantity } from '../../../lib/tools/parts-list/line.ts';
import { useWording } from '../../ui/wording.tsx';

/** Typing counts as finished after this long without a key. */
const PAUSE_MS = 800;

interface Props {
  label: string;
  saved: number;
  /** Returns why the quantity was not saved, if it was not. Without it the field is read-only. */
  save?: (quantity: number) => Message | undefined;
}

interface Edit {
  text: string;
  /** The quantity from before the edit, which holds if the text is refused. */
  original: number;
  /** The stored quantity as this edit left it. Any other is another tab's, and ends the edit. */
  stored: number;
  isTyping?: boolean;
  /** True if the last key deleted from the end of the text. */
  isShortened?: boolean;
  fault?: Message;
}

/** A quantity that was typed and saved counts as meant once the visitor begins to replace it. */
const startsAnew = (edit: Edit, text: string): boolean =>
  !edit.isTyping && !edit.isShortened && !edit.fault && !text.startsWith(edit.text);

/** A cell whose quantity is saved once it is typed to its end, with the saved one for paper. */
export function QuantityField({ label, saved, save }: Props): ReactNode {
  const { t, locale } = useWording();
  const [last, setLast] = useState<Edit>();
  const edit = last?.stored === saved ? last : undefined;

  function type(text: string): void {
    setLast({
      text,
      original: !edit || startsAnew(edit, text) ? saved : edit.original,
      stored: saved,
      isTyping: true,
      isShortened: (edit?.text ?? String(saved)).startsWith(text),
      // A message that came or went on leaving the field would move the button being pressed.
      fault: readQuantity(text, locale.language) ? undefined : BAD_QUANTITY,
    });
  }
  function finish(isLeaving: boolean): void {
    if (!edit) return;
    const { text, original } = edit;
    const typed = readQuantity(text, locale.language);
    // A pause may have saved the first digits of a text that is refused in the end.
    const quantity = typed ?? original;
    const notSaved = quantity === saved ? undefined : save?.(quantity);
    const fault = typed ? notSaved : BAD_QUANTITY;
    const stored = notSaved ? saved : quantity;
    setLast(isLeaving && !fault ? undefined : { ...edit, stored, fault, isTyping: false });
  }
  useEffect(() => {
    if (!edit?.isTyping) return;
    const pause = (): void => flushSync(() => finish(false));
    const timer = setTimeout(pause, PAUSE_MS);
    const listening = new AbortController();
    for (const event of ['pagehide', 'beforeprint'])
      addEventListener(event, pause, { signal: listening.signal });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  });

  const fault = edit?.fault;
  const kept = fault === BAD_QUANTITY && edit ? edit.original : saved;
  return (
    <td>
      <input
        className="screen-only"
        inputMode="numeric"
        autoComplete="off"
        aria-label={label}
        aria-invalid={fault && true}
        readOnly={!save}
        value={edit?.text ?? String(saved)}
        onChange={({ target }) => type(target.value)}
        onBlur={() => finish(true)}
        onKeyDown={({ key }) => key === 'Enter' && finish(true)}
      />
      <span className="print-only">{saved}</span>
      <small className="error screen-only" role="alert">
        {fault && `${t(fault.key, fault.params)} ${t('parts-list.quantityKept', { saved: kept })}`}
      </small>
    </td>
  );
}
