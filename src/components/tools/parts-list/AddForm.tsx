import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import type { CodeIndex } from '../../../lib/codes/model.ts';
import type { Message } from '../../../lib/i18n/translator.ts';
import { readCountedCode } from '../../../lib/tools/parts-list/by-code.ts';
import {
  BAD_QUANTITY,
  readQuantity,
  type Article,
  type ListLine,
} from '../../../lib/tools/parts-list/line.ts';
import { orderForArticle } from '../../../lib/tools/parts-list/article-order.ts';
import { toolUrl } from '../../../lib/tools/registry.ts';
import { useWording } from '../../ui/wording.tsx';

interface Props {
  /** The form is disabled until this has loaded. */
  index?: CodeIndex;
  /** Returns whether the line was saved. Until it is, the code stays in its field. */
  add?: (line: ListLine) => boolean;
}

export function AddForm({ index, add }: Props): ReactNode {
  const { t, locale } = useWording();
  const code = useRef<HTMLInputElement>(null);
  const count = useRef<HTMLInputElement>(null);
  const [answer, setAnswer] = useState<{ errors: Message[]; offers: Article[] }>();

  function addArticle(article: Article): void {
    const quantity = readQuantity(count.current?.value ?? '', locale.language);
    setAnswer(quantity ? undefined : { errors: [BAD_QUANTITY], offers: [] });
    if (quantity && add?.({ ...article, quantity, note: '' })) code.current?.form?.reset();
    (quantity ? code : count).current?.focus();
  }
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const reading = readCountedCode(index ?? [], code.current?.value.trim() ?? '');
    if (reading.count !== undefined && reading.count !== 1 && count.current) {
      const quantity = count.current.value.trim();
      if (!['', '1', String(reading.count)].includes(quantity)) {
        const params = { count: reading.count, quantity };
        return setAnswer({ errors: [{ key: 'lines.twice', params }], offers: [] });
      }
      count.current.value = String(reading.count);
    }
    if ('article' in reading) addArticle(reading.article);
    else setAnswer(reading);
  }

  return (
    <form className="screen-only" onSubmit={submit}>
      <fieldset className="fields" disabled={!index}>
        <legend className="visually-hidden">{t('parts-list.byCode')}</legend>
        <label className="stacked">
          {t('parts-list.code')}
          <input
            ref={code}
            type="text"
            name="code"
            required
            autoComplete="off"
            spellCheck={false}
          />
        </label>
        <label className="stacked">
          {t('parts-list.column.quantity')}
          <input
            ref={count}
            type="text"
            name="quantity"
            defaultValue="1"
            inputMode="numeric"
            autoComplete="off"
          />
        </label>
        <button type="submit" className="primary">
          {t('parts-list.add')}
        </button>
        <a href={toolUrl(locale.language, 'import')}>{t('import.title')}</a>
      </fieldset>
      <div role="alert">
        {answer?.errors.map(({ key, params }, at) => (
          <p key={at} className="error">
            {t(key, params)}
          </p>
        ))}
        {answer && index && (
          <p className="actions">
            {answer.offers.map((article, at) => (
              <button key={at} type="button" onClick={() => addArticle(article)}>
                {t('parts-list.addOffer', { name: orderForArticle(index, article).name })}
              </button>
            ))}
          </p>
        )}
      </div>
    </form>
  );
}
