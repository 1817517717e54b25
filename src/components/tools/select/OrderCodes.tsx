import type { ReactNode } from 'react';
import { describeOrderLine } from '../../../lib/codes/describe.ts';
import { orderLines } from '../../../lib/codes/order-lines.ts';
import { distinct } from '../../../lib/collections.ts';
import { configure } from '../../../lib/coupling/configure.ts';
import { isRefusal } from '../../../lib/coupling/problems.ts';
import type { CheckId } from '../../../lib/engineering/check.ts';
import type { InputName } from '../../../lib/engineering/coupling/drive.ts';
import type { CouplingCandidate } from '../../../lib/tools/select/candidate.ts';
import { withFrame } from '../../../lib/tools/select/frame.ts';
import { useWording } from '../../ui/wording.tsx';
import { useSelection } from './context.ts';
import { FieldButton } from './parts.tsx';

/** Each of these checks waits for an input that the order needs too. */
const ORDER_INPUTS: { check: CheckId; input: InputName }[] = [
  { check: 'bore-1', input: 'd1' },
  { check: 'bore-2', input: 'd2' },
  { check: 'distance', input: 'dbse' },
  { check: 'flange', input: 'flange' },
];

/** Shows the complete order lines, and links to the inputs that the incomplete ones wait for. */
export function OrderCodes({ candidate }: { candidate: CouplingCandidate }): ReactNode {
  const { t } = useWording();
  const { data, form } = useSelection();
  const recipe = data.recipes[candidate.series];
  if (!recipe) return null;
  const { id, title, sizingSize, choices } = candidate;
  const coupling = configure({ ...sizingSize, id, title, recipe }, choices);
  const parts = orderLines(coupling);
  const refusals = distinct(
    coupling.problems.filter(isRefusal).map(({ key, params }) => t(key, params)),
  );
  const drive = withFrame(form.values, data.frames);
  const wanted = ORDER_INPUTS.filter(
    ({ check, input }) => candidate.checks.some(({ id }) => id === check) && !drive[input],
  ).map(({ input }) => input);
  return (
    <ul className="order" aria-label={t('select.order')}>
      {parts
        .filter(({ complete }) => complete)
        .map((part, index) => (
          <li key={index}>
            {`${part.quantity} × `}
            {part.code && <b>{part.code}</b>}{' '}
            <span className={part.code && 'muted'}>
              {part.code ? '' : `${candidate.title} · `}
              {describeOrderLine(part, t)}
            </span>
          </li>
        ))}
      {parts.some(({ complete }) => !complete) && (
        <li className="actions">
          {refusals.length > 0 ? refusals.join(' ') : t('select.incomplete')}
          {wanted.map((name) => (
            <FieldButton key={name} name={name} />
          ))}
        </li>
      )}
    </ul>
  );
}
