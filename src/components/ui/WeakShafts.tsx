import type { ReactNode } from 'react';
import type { KeyRules } from '../../lib/engineering/coupling/key-check.ts';
import { warnOfWeakShafts } from '../../lib/engineering/coupling/weak-shafts.ts';
import { useWording } from './wording.tsx';

interface Props {
  drive: Parameters<typeof warnOfWeakShafts>[0];
  rules: KeyRules;
}

/** Warns of each shaft that the torque overloads. The page needs the strings `checks.weak`. */
export function WeakShafts({ drive, rules }: Props): ReactNode {
  const { t } = useWording();
  return warnOfWeakShafts(drive, rules).map(({ key, params }, index) => (
    <p key={index} className="notice">
      {t(key, params)}
    </p>
  ));
}
