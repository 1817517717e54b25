import type { ReactNode } from 'react';
import {
  enquiryText,
  type EnquiryForms,
  type EnquirySection,
} from '../../../lib/tools/parts-list/enquiry.ts';
import type { ListLineWithOrder } from '../../../lib/tools/parts-list/article-order.ts';
import { useWording } from '../../ui/wording.tsx';
import { EnquiryText } from './EnquiryText.tsx';
import { useEnquiryDraft } from './use-enquiry-draft.ts';

interface Props extends EnquiryForms {
  lines: ListLineWithOrder[];
  /** The link of a shared list, which has an enquiry of its own. */
  sharedFragment?: string;
}

export function Enquiry({ lines, sharedFragment, offices, forms }: Props): ReactNode {
  const { t } = useWording();
  const { draft, isKept, change } = useEnquiryDraft(sharedFragment);
  if (lines.length === 0) return null;

  const { answers, edited } = draft;
  const address = (offices.find(({ email }) => email === draft.office) ?? offices[0])?.email ?? '';
  const asked = forms.filter(
    ({ family }) => !family || lines.some(({ size }) => size.startsWith(`${family}/`)),
  );
  const sections = asked.map(({ title, questions }): EnquirySection => ({
    title,
    answers: questions.map(([key, question]) => [question, answers[key]?.trim() ?? '']),
  }));
  const generatedText = enquiryText(lines, sections, t);

  return (
    <section id="enquiry" className="screen-only" aria-labelledby="enquiry-title">
      <h2 id="enquiry-title">{t('parts-list.enquiry.title')}</h2>
      <p className="note">{t('parts-list.enquiry.intro')}</p>
      {sharedFragment && <p className="note">{t('parts-list.enquiry.shared')}</p>}
      {!isKept && <p className="caution">{t('parts-list.enquiry.notKept')}</p>}
      {asked.map(({ title, questions }) => (
        <fieldset key={title} className="questions">
          <legend>{title}</legend>
          {questions.map(([key, question]) => (
            <label key={key}>
              {question}
              <input
                type="text"
                value={answers[key] ?? ''}
                onChange={({ target }) => change({ answers: { ...answers, [key]: target.value } })}
              />
            </label>
          ))}
        </fieldset>
      ))}
      <p className="fields">
        <span className="stacked">
          <label htmlFor="enquiry-office">{t('parts-list.enquiry.office')}</label>
          <select
            id="enquiry-office"
            value={address}
            onChange={({ target }) => change({ office: target.value })}
          >
            {offices.map(({ name, email }) => (
              <option key={email} value={email}>{`${name} (${email})`}</option>
            ))}
          </select>
        </span>
        <button
          type="button"
          onClick={() => change({ answers: {}, office: undefined, edited: undefined })}
        >
          {t('parts-list.enquiry.forget')}
        </button>
      </p>
      <EnquiryText
        address={address}
        text={edited?.text ?? generatedText}
        onEdit={(text) => change({ edited: { text, from: edited?.from ?? generatedText } })}
      >
        {edited && (
          <p className="actions">
            <span className={edited.from === generatedText ? 'muted' : 'caution'} role="status">
              {t(
                edited.from === generatedText
                  ? 'parts-list.enquiry.edited'
                  : 'parts-list.enquiry.outdated',
              )}
            </span>
            <button type="button" onClick={() => change({ edited: undefined })}>
              {t('parts-list.enquiry.rewrite')}
            </button>
          </p>
        )}
      </EnquiryText>
    </section>
  );
}
