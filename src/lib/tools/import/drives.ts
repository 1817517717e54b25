import type { CodeIndex } from '../../codes/model.ts';
import { VERDICT_ORDER, type Check } from '../../engineering/check.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import { couplingArticle, orderForArticle } from '../parts-list/index.ts';
import { toolPath } from '../registry.ts';
import {
  bestCouplings,
  createAdviser,
  isFitToLead,
  listNotices,
  selectCouplings,
  unusedRemarks,
  type CouplingCandidate,
  type SelectorInputs,
} from '../select/index.ts';
import type { RowOutcome, RowRemark } from './model.ts';

/** Explains a check that did not pass and has no remark of its own. */
function describeShortfall({ status, demand, capacity, unit }: Check): RowRemark {
  if (status === 'review') return { key: 'import.row.unconfirmed' };
  if (demand === undefined || capacity === undefined) return { key: 'import.row.unmet' };
  const limit = { value: capacity, unit, round: 'down' } as const;
  return { key: 'import.row.against', params: { demand: { value: demand, unit }, limit } };
}

/** Lists why a candidate fails or needs review. A missing torque is left to the drive's notices. */
function reasonsFor({ verdict, checks }: CouplingCandidate): RowRemark[] {
  return checks
    .filter(({ id, status }) => status === verdict && status !== 'pass' && id !== 'load')
    .flatMap((check) =>
      (check.remarks.length > 0 ? check.remarks : [describeShortfall(check)]).map((remark) => ({
        ...remark,
        about: check.title,
      })),
    );
}

interface Sizing {
  drive: SelectorInputs;
  best?: CouplingCandidate;
}

/**
 * Finds the first suited coupling whose worse verdict at the two ends of a range of temperatures is the
 * best. Returns it as assessed at the end that decides.
 */
function sizeForBothEnds(data: SelectionData, hot: SelectorInputs, coldest: number): Sizing {
  const cold = { ...hot, temp: coldest };
  const rank = ({ best }: Sizing): number => VERDICT_ORDER[best?.verdict ?? 'fail'];
  function atWorseEnd(best: CouplingCandidate, inTheCold: CouplingCandidate[]): Sizing {
    const same = inTheCold.find(({ id, spider }) => id === best.id && spider === best.spider);
    const [warm, chilled] = [
      { drive: hot, best },
      { drive: cold, best: same },
    ];
    return rank(chilled) > rank(warm) ? chilled : warm;
  }
  const [first] = bestCouplings(data, hot);
  if (!first) return { drive: hot };
  const usual = atWorseEnd(first, selectCouplings(data, { ...cold, pick: first.id }));
  if (usual.drive === hot) return usual;
  const inTheCold = selectCouplings(data, cold);
  return selectCouplings(data, hot)
    .map((each) => atWorseEnd(each, inTheCold))
    .filter(({ best }) => best && isFitToLead(best))
    .reduce((kept, each) => (rank(each) < rank(kept) ? each : kept), usual);
}

/**
 * Sizes one drive, taking the first coupling of the selector's ranking. `coldest` is the lower end
 * of a range of temperatures.
 */
export function sizeDrive(
  data: SelectionData,
  index: CodeIndex,
  entered: SelectorInputs,
  coldest?: number,
): RowOutcome {
  const { drive, best }: Sizing =
    coldest === undefined
      ? { drive: entered, best: bestCouplings(data, entered)[0] }
      : sizeForBothEnds(data, entered, coldest);
  const inputs = Object.entries(drive).map(([name, value]) => [
    name,
    typeof value === 'boolean' ? (value ? 'yes' : '') : value,
  ]);
  const link = { path: toolPath('select'), query: Object.fromEntries(inputs) };
  if (!best) return { status: 'fail', remarks: [{ key: 'import.row.noCandidate' }], link };
  const { id, title, spider, verdict, checks, conditions, assumptions } = best;
  const remarks = [
    ...reasonsFor(createAdviser(data, drive)(best)),
    ...(best.promotionReason ? [best.promotionReason] : []),
    ...listNotices(data, drive),
    ...unusedRemarks(best),
  ];
  if (verdict === 'fail') {
    return {
      status: verdict,
      remarks: [{ key: 'import.row.nearest', params: { name: title } }, ...remarks],
      link,
    };
  }
  const article = couplingArticle(id, title, best.choices);
  const { parts, warnings } = orderForArticle(index, article);
  return {
    status: verdict,
    article,
    name: title,
    parts,
    remarks: [...remarks, ...warnings.filter(({ key }) => key !== 'parts-list.code.open')],
    skipped: checks.filter(({ status }) => status === 'skipped').map((check) => check.title),
    conditions,
    assumptions,
    link: { ...link, query: { ...link.query, pick: id, spider } },
  };
}
