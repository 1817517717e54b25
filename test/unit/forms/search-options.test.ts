import { describe, expect, it } from 'vitest';
import { loadCatalogue } from '../../../src/lib/catalogue/load.ts';
import { readField } from '../../../src/lib/forms/read.ts';
import { searchOptions } from '../../../src/lib/forms/search-options.ts';
import { ENGLISH } from '../../../src/lib/i18n/english.ts';
import { inLanguage, LANGUAGES, type Language } from '../../../src/lib/i18n/languages.ts';
import { translator } from '../../../src/lib/i18n/translator.ts';
import { allMessages } from '../../../src/lib/site/messages.ts';
import { driveFields } from '../../../src/lib/tools/select/form.ts';
import { NEUTRAL } from '../../../src/lib/units/parse.ts';
import { files } from '../../support/catalogue.ts';
import { data } from '../../support/select.ts';

const { terms } = loadCatalogue([...LANGUAGES], files);

function listOf(name: 'machine' | 'pick', language: Language = 'en') {
  const translate = translator(allMessages(language), { language, system: 'metric' });
  const term = (id: string): string => inLanguage(terms[id] ?? { en: id }, language);
  const field = driveFields(data, { translate, term })[name];
  if (field.kind !== 'pick') throw new Error(`${name} has no search box.`);
  return field;
}

const meant = (text: string, language: Language = 'en'): string | undefined =>
  searchOptions(listOf('machine', language), text).meant?.value;

describe('the list of driven machines', () => {
  it.each([
    ['building-hoists', 'lift; Aufzüge; ascenseur; ascensor; ascensori'],
    ['building-hoists', 'Elevators; Fahrstuhl; élévateur; elevadores; elevatore'],
    ['crane-hoisting-gear', 'winches; Seilwinde; treuils; cabrestante; argano'],
    ['crane-hoisting-gear', 'hoist; Kettenzug; palan; polipasto; paranco'],
    [
      'pressure-pumps',
      'gear pump; Zahnradpumpen; pompe a engrenage; bomba de engranajes; pompe a ingranaggi',
    ],
    [
      'pressure-pumps',
      'hydraulic pumps; Hydraulikpumpe; pompe hydraulique; bomba hidraulica; pompa idraulica',
    ],
    [
      'turbo-compressors',
      'screw compressor; Schraubenkompressor; compresseur à vis; compresores de tornillo; compressore a vite',
    ],
    ['presses', 'extruder; Extruder; extrudeuse; extrusora; estrusori'],
    ['breakers', 'crushers; Brecher; concasseur; trituradora; frantoio'],
    [
      'piston-compressors',
      'piston compressor; Kolbenverdichter; compresseur à piston; compresor de pistones; compressore a pistone',
    ],
    [
      'uneven-conveyors',
      'bucket elevator; Becherwerk; élévateur à godets; elevador de cangilones; elevatore a tazze',
    ],
  ])('takes %s for %s', (id, names) => {
    const found = names.split('; ').map((name, at) => meant(name, LANGUAGES[at]));
    expect(found).toEqual(LANGUAGES.map(() => id));
  });

  it.each(['pump', 'conveyors', 'blower', 'fans', 'agitator', 'air compressor', 'crane', 'mill'])(
    'leaves the choice open for "%s"',
    (text) => {
      const { error } = readField(listOf('machine'), { text, typedIn: NEUTRAL });
      expect([meant(text), error?.key]).toEqual([undefined, 'calculator.error.several']);
    },
  );

  it.each(['zeppelin', '???'])('refuses "%s"', (text) => {
    const { error } = readField(listOf('machine'), { text, typedIn: NEUTRAL });
    expect([meant(text), error?.key]).toEqual([undefined, 'calculator.error.noMatch']);
  });

  it('has everyday names for listed machines only', () => {
    expect(data.machines.map(({ id }) => id)).toEqual(
      expect.arrayContaining(Object.keys(ENGLISH.machines)),
    );
  });

  it.each(LANGUAGES)(
    'takes no name of a machine with a caution for one without, in %s',
    (language) => {
      const field = listOf('machine', language);
      const cautionOf = (id: string) => data.machines.find((each) => each.id === id)?.caution;
      for (const { id, caution } of data.machines.filter((each) => each.caution)) {
        for (const name of field.otherNames?.(id) ?? [])
          expect(cautionOf(searchOptions(field, name).meant?.value ?? id), name).toBe(caution);
      }
    },
  );
});

describe('the list of sizes', () => {
  const sizes = listOf('pick');

  it.each([
    ['GR 24/32', 'trasco/gr/24-32'],
    ['gesm24/28', 'trasco-es/gesm/24-28'],
    ['GESA 24/28', 'trasco-es/gesa/24-28'],
    ['gesap 45', 'trasco-es/gesap/38-45'],
    ['GESM 9', 'trasco-es/gesm/9'],
    ['24/28', undefined],
  ])('takes for "%s" %s', (text, id) => {
    expect(searchOptions(sizes, text).meant?.value).toBe(id);
  });
});
