import { describe, expect, test } from 'vitest';
import { leadingLetters } from '../../../src/lib/codes/scan.ts';
import { LANGUAGES, type Language } from '../../../src/lib/i18n/languages.ts';
import { addressOf, ask, indexOf, textOf } from '../../support/search.ts';

/** A model-written query, the whole address of its first hit, and words that the answer shows. */
type Case = [language: Language, query: string, address: string, shows?: string];

const [SELECT, FINDER] = ['/tools/select/', '/tools/finder/'];

const CASES: Record<string, Case[]> = {
  'a code among other words': [
    [
      'en',
      'please quote 6 off GRMP 42/55 B F48 asap',
      '/products/trasco/gr/42-55/?d1=48&hub1=B#order',
    ],
    ['de', '3 Stk. Zahnkranz AES 28/38 grün', '/spares/trasco-es/28-38/#aes2838v'],
    ['fr', 'prix du moyeu GRMB 48/60 B2', '/products/trasco/grb/48-60/?hub1=B2#order'],
    ['es', 'necesito 2 cubos GDM 38 F30', '/products/sitex/gd/38/?d1=30&hub1=standard#order'],
    ['it', 'n. 4 mozzi GRMALU 24/32 B F28', '/products/trasco/gr-alu/24-32/?d1=28&hub1=B#order'],
    ['en', 'GJMB 16 hub in stock?', '/products/juboflex/gjb/16/?hub1=GJMB#order', 'GJMB 16'],
    [
      'en',
      'price of GRMP 42/56 A F40',
      '/products/trasco/gr/42-55/?d1=40&hub1=A#order',
      'near match',
    ],
    ['it', 'stella AR 55/70 rossa x10', '/spares/trasco/55-70/#ar5570r'],
  ],
  "a maker's type name": [
    ['en', 'Ruland MWC25-8-8-A', SELECT, 'Ruland MWC25-8-8-A'],
    ['de', 'Mayr ROBA-DS 64 200 Nm', `${SELECT}?torque=200`],
    ['en', 'Miki Pulley SFC-030SA2-8B-10B', SELECT],
    ['fr', 'R+W EK2 / 60 / A / 19 / 24', SELECT],
    ['en', 'replace Falk 1060T10 on 55 kW 1480 rpm', `${SELECT}?power=55&speed=1480`],
    ['es', 'Rexnord Omega E20 eje 42 mm', `${FINDER}?d1=42`],
    ['en', 'CPDW32-8-10', SELECT],
    ['it', 'giunto KTR Toolflex 30 alberi 14 e 19 mm', `${FINDER}?d1=14&d2=19`],
    ['en', 'Martin L150 10 hp 1750 rpm', `${SELECT}?power=7.456999&speed=1750`],
  ],
  'HRC and L-type sizes': [
    ['en', 'Fenner HRC 130 F', '/products/trasco/gr/48-60/?spider=R', 'no drop-in replacement'],
    ['de', 'HRC-Kupplung Größe 180', '/products/trasco/gr/75-90/?spider=G', 'kein maßgleicher'],
    ['en', 'L190 lovejoy equivalent', '/products/trasco/gr/48-60/?spider=R'],
    ['es', 'acople Lovejoy L 070', '/products/trasco/gr/19-24/?spider=R'],
    ['fr', 'accouplement HRC90 4 kW 1450 tr/min', `${SELECT}?power=4&speed=1450`, 'GR 38/45'],
  ],
  'a misspelt word of the trade': [
    ['en', 'metal belows', '/products/servoplus/'],
    ['de', 'Metalbalgkupplung', '/products/servoplus/'],
    ['it', 'giunto a sofietto', '/products/servoplus/'],
    ['en', 'ridgid coupling', '/products/bolt-coupling/'],
  ],
  'rounded inches': [
    [
      'en',
      '5 hp 1750 rpm 1.13" shaft',
      `${SELECT}?power=3.728499&speed=1750&d1=28.575`,
      '1 1/8 in',
    ],
    ['de', 'Welle 1,688 Zoll', `${FINDER}?d1=42.8625`, '1 11/16'],
    [
      'en',
      'GESM 24/28 F.94"',
      '/products/trasco-es/gesm/24-28/?hub1=GESM&d1=23.8125#order',
      '15/16',
    ],
    ['en', 'bore 0.63 in', `${FINDER}?d1=15.875`, '5/8 in or 16 mm'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s: "%s" leads to %s', (...[language, query, address, shows = '']) => {
    const { hits, next, notice = '' } = ask(query, language);
    const shown = hits.length > 0 ? hits : next;
    expect(shown.map(addressOf)[0]).toBe(address);
    expect(`${notice} ${shown.map(textOf).join(' ')}`).toContain(shows);
  });
});

test.each([
  'Lovejoy L100',
  'R+W BK5-50-20-20',
  'R + W BKL 30 12 14',
  'ROTEX GS 24 98ShA 2.5-20 2.5-24',
  'HRC 110 F 1610',
  'Huco 234.19.2020',
  'NBK MJT-30CS-8x10',
  'BK5 50 20 20',
  'AKD 60 20 20',
  'Guardian M-28 20-25',
])('no figure is taken from "%s"', (query) => {
  const { hits, next } = ask(query);
  const figures = [...hits, ...next].flatMap((hit) => Object.values(hit.query ?? {}));
  expect(figures.filter((value) => typeof value === 'number')).toEqual([]);
});

test.each([
  ['Lovejoy L100 50 Nm', `${SELECT}?torque=50`],
  ['Lovejoy L075 370 W 1400 rpm', `${SELECT}?power=0.37&speed=1400`],
  ['Lovejoy L095 5/8 x 3/4', `${FINDER}?d1=15.875&d2=19.05`],
  ['KTR coupling for 132M motor', `${SELECT}?frame=132M`],
  ['coupler D65 L100', `${FINDER}?mode=identify&outerDiameter=65&length=100`],
])('the figures beside the type name in "%s" count', (query, address) => {
  expect(ask(query).hits.slice(0, 2).map(addressOf)).toContain(address);
});

test("a code's letters are never corrected", () => {
  const heads = indexOf('en').codes.flatMap(({ forms }) =>
    forms.map(({ pattern }) => leadingLetters(pattern)),
  );
  for (const language of LANGUAGES)
    for (const head of new Set(heads.filter((each) => /^[A-Z]+$/.test(each))))
      expect([head, ask(`${head} ?`, language).corrected]).toEqual([head, undefined]);
});

test.each(['belows coupling', 'below coupling', 'bellos'])('"%s" finds the bellows', (query) => {
  expect(ask(query).hits[0]?.title).toBe('SERVOPLUS');
});

test('a rounded inch figure that fits two shafts is a question, with a hit for each', () => {
  for (const query of ['1.38 in shaft', 'GRMP 38/45 A F1.38"']) {
    const { hits, notice, certain } = ask(query);
    expect([notice, certain]).toEqual([expect.stringContaining('1 3/8 in or 35 mm'), false]);
    expect(hits.slice(0, 2).map((hit) => hit.query?.d1)).toEqual([34.925, 35]);
  }
});

test.each<[Language, string, string[]]>([
  ['en', 'winch 11 kW 1470 rpm', ['crane-hoisting-gear']],
  ['en', 'bucket elevator 5 kW', ['uneven-conveyors']],
  ['en', 'air compressor 7.5 kW', ['piston-compressors', 'turbo-compressors']],
  ['de', 'Zahnradpumpe 4 kW', ['pressure-pumps']],
  ['fr', 'treuil 11 kW', ['crane-hoisting-gear']],
  ['es', 'compresor de tornillo 22 kW', ['turbo-compressors']],
  ['it', 'extruder', ['presses']],
])('%s: "%s" fills in the nearest listed machine', (language, query, machines) => {
  expect(ask(query, language).hits.flatMap((hit) => hit.query?.machine ?? [])).toEqual(machines);
});
