export { createAdviser } from './advice.ts';
export type { CouplingCandidate } from './candidate.ts';
export { driveFields, type SelectorInputs } from './form.ts';
export { listNotices } from './notices.ts';
export { bestOfEachFamily } from './rank.ts';
export { bestCouplings, selectCouplings } from './calculate.ts';
export { isFitToLead } from './unfit-leader.ts';
export { unusedRemarks } from './unused.ts';
export { skippedTitles } from './explain.ts';
