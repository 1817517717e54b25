import type { Rating } from '../../coupling/size.ts';
import type { Message } from '../../i18n/translator.ts';
import { celsius } from '../../units/quantities.ts';
import { atMost, type Check } from '../check.ts';
import { markForReview, plainCheck } from './compare.ts';

const TITLE: Message = { key: 'checks.title.temperature' };
const UNPRINTED: Message = { key: 'checks.temperature.unprinted' };
const NO_MINIMUM: Message = { key: 'checks.temperature.noMinimum' };
const SKIPPED = plainCheck('temperature', TITLE, 'skipped', { key: 'checks.missing.temperature' });

/** Below this temperature in °C, a coupling with no printed lower limit needs review. */
const FROST = 0;

/**
 * Checks the working range. `outsideFactors` says why the method has no factor for the temperature.
 */
export function checkTemperature(
  temperature: number | undefined,
  { temperatureMin: min, temperatureMax: max }: Rating,
  outsideFactors?: Message,
): Check {
  if (temperature === undefined) return SKIPPED;
  if (max === undefined) {
    return plainCheck('temperature', TITLE, 'review', UNPRINTED);
  }
  const isTooCold = min !== undefined && !atMost(min, temperature);
  const range: Message =
    min === undefined
      ? { key: 'checks.temperature.upTo', params: { max: celsius(max) } }
      : { key: 'checks.temperature.range', params: { min: celsius(min), max: celsius(max) } };
  const check: Check = {
    id: 'temperature',
    title: TITLE,
    status: isTooCold || !atMost(temperature, max) ? 'fail' : 'pass',
    demand: temperature,
    capacity: isTooCold ? min : max,
    unit: 'degC',
    steps: [],
    remarks: [range],
  };
  if (min === undefined && temperature < FROST) {
    return markForReview(check, NO_MINIMUM);
  }
  return outsideFactors ? markForReview(check, outsideFactors) : check;
}

/** True if the check needs review because no limit is printed on the side of the temperature. */
export function lacksTemperatureLimit({ remarks }: Check): boolean {
  return remarks.some((remark) => remark === UNPRINTED || remark === NO_MINIMUM);
}
