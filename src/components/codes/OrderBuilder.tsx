import { useState, type ReactNode } from 'react';
import { copyText } from '../../client/copy-text.ts';
import { couplingParts } from '../../lib/codes/build.ts';
import { describePart, writeCode } from '../../lib/codes/describe.ts';
import { madeChoices } from '../../lib/codes/entries.ts';
import type { Part, SizeForm } from '../../lib/codes/model.ts';
import { AddToList } from '../tools/parts-list/AddToList.tsx';
import { island } from '../ui/island.tsx';
import { useWording } from '../ui/wording.tsx';
import { ChoiceFields } from './ChoiceFields.tsx';
import { NotKept } from './NotKept.tsx';
import { PartRows } from './PartRows.tsx';
import { usePageEntries } from './use-page-entries.ts';

function CopyParts({ parts, title }: { parts: Part[]; title: string }): ReactNode {
  const { t } = useWording();
  const [last, setLast] = useState<{ text: string; said: string }>();
  const text = parts
    .map((part) => `${part.quantity} × ${writeCode(part, t) ?? title}\t${describePart(part, t)}`)
    .join('\n');
  return (
    <>
      <button type="button" onClick={async () => setLast({ text, said: t(await copyText(text)) })}>
        {t('codes.copy')}
      </button>
      <span role="status">{last?.text === text && last.said}</span>
    </>
  );
}

/** A size's choices and the parts that they order. Its children are the notes on its codes. */
export const OrderBuilder = island(
  ({ form, children }: { form: SizeForm; children?: ReactNode }) => {
    const { t } = useWording();
    const entered = usePageEntries(form);
    const parts = couplingParts(form.recipe, form.name, entered.choices);
    return (
      <>
        <NotKept lost={entered.lost} />
        <ChoiceFields id="order" form={form} entered={entered} />
        <table>
          <thead>
            <tr>
              <th scope="col">{t('codes.quantity')}</th>
              <th scope="col">{t('codes.code')}</th>
              <th scope="col">{t('codes.description')}</th>
            </tr>
          </thead>
          <tbody aria-live="polite">
            <PartRows parts={parts} />
          </tbody>
        </table>
        {children}
        <div className="actions screen-only needs-script">
          <AddToList
            size={form.id}
            title={form.title}
            choices={madeChoices(form.fields, entered)}
            invalid={entered.notes.some(({ error }) => error)}
          />
          <CopyParts parts={parts} title={form.title} />
        </div>
        <p className="order-failed" role="alert">
          {t('codes.failed')}
        </p>
      </>
    );
  },
);
