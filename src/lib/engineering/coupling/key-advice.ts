import type { Message } from '../../i18n/translator.ts';
import { isAboveLimit, type Check, type CheckId } from '../check.ts';
import type { HubChoice } from './hubs.ts';

/** These checks compare the torque with the ratings of the coupling itself. */
const RATING_CHECKS: CheckId[] = [
  'nominal',
  'peak',
  'acceleration',
  'resonance',
  'alternating',
  'inner-hub',
  'springs',
];

/** True for a key that needs review because its pressure is above the limit. */
export function isKeyAboveLimit(check: Check): boolean {
  const { id, status } = check;
  return (id === 'key-1' || id === 'key-2') && status === 'review' && isAboveLimit(check);
}

/** True if every hub holds the torque on its shaft by friction, as far as the shafts are known. */
export function holdsWithoutKey(hubs: HubChoice[]): boolean {
  return hubs.every(
    ({ hub, checks }) =>
      hub.connection === 'friction' &&
      checks.every(({ status }) => status === 'pass' || status === 'skipped'),
  );
}

/**
 * Adds to each key that is above its limit what would settle it. `findKeyless` names a coupling
 * that holds the torque without a key, if there is one.
 */
export function adviseOnKeys(checks: Check[], findKeyless?: () => string | undefined): Check[] {
  if (!checks.some(isKeyAboveLimit)) return checks;
  const holds = checks
    .filter(({ id }) => RATING_CHECKS.includes(id))
    .every(({ status }) => status === 'pass' || status === 'skipped');
  const coupling = findKeyless?.();
  const advice: Message[] = [
    ...(holds ? [{ key: 'checks.key.holds' } as const] : []),
    ...(coupling ? [{ key: 'checks.key.keyless', params: { coupling } } as const] : []),
    { key: 'checks.key.harder' },
  ];
  return checks.map((check) =>
    isKeyAboveLimit(check) ? { ...check, remarks: [...check.remarks, ...advice] } : check,
  );
}
