import { useState, type ReactNode } from 'react';
import { copyText } from '../../client/copy-text.ts';
import { describeOrderLine, writeCode } from '../../lib/codes/describe.ts';
import type { OrderableSize, OrderLine } from '../../lib/codes/model.ts';
import { orderLines } from '../../lib/codes/order-lines.ts';
import { buyersChoices } from '../../lib/coupling/links.ts';
import type { KeyRules } from '../../lib/engineering/coupling/key-check.ts';
import { AddToList } from '../tools/parts-list/AddToList.tsx';
import { island } from '../ui/island.tsx';
import { WeakShafts } from '../ui/WeakShafts.tsx';
import { useWording } from '../ui/wording.tsx';
import { ChoiceFields } from './ChoiceFields.tsx';
import { NotKept } from './NotKept.tsx';
import { PartRows } from './PartRows.tsx';
import { usePageOrder } from './use-page-order.ts';

function CopyParts({ parts, title }: { parts: OrderLine[]; title: string }): ReactNode {
  const { t } = useWording();
  const [last, setLast] = useState<{ text: string; said: string }>();
  const text = parts
    .map(
      (part) => `${part.quantity} × ${writeCode(part, t) ?? title}\t${describeOrderLine(part, t)}`,
    )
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

interface Props {
  size: OrderableSize;
  /** A limiter's order states a torque, so its shafts are judged by these rules. */
  shaftRules?: KeyRules;
  children?: ReactNode;
}

/** A size's choices and the parts that they order. Its children are the notes on its codes. */
export const OrderBuilder = island(({ size, shaftRules, children }: Props) => {
  const { t } = useWording();
  const { form, lost } = usePageOrder(size);
  const parts = orderLines(form.coupling);
  const { torque, d1, d2 } = form.coupling.choices;
  const isKeyed = form.coupling.ends.some(({ hub }) => hub?.connection === 'key');
  return (
    <>
      <NotKept lost={lost} />
      <ChoiceFields id="order" form={form} />
      {shaftRules && (
        <WeakShafts drive={{ torque, d1, d2, keyway: isKeyed ? 'yes' : 'no' }} rules={shaftRules} />
      )}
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
          size={size.id}
          title={size.title}
          choices={buyersChoices(form.coupling)}
          invalid={!form.valid}
        />
        <CopyParts parts={parts} title={size.title} />
      </div>
      <p className="order-failed" role="alert">
        {t('codes.failed')}
      </p>
    </>
  );
});
