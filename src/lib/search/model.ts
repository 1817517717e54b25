import type { Column } from '../catalogue/model.ts';
import type { Substitute } from '../catalogue/other-makers/substitutes.ts';
import type { CodeIndex } from '../codes/model.ts';
import type { MotorFrame, Keys } from '../engineering/coupling/data.ts';
import type { Messages } from '../i18n/translator.ts';
import type { Query } from '../i18n/url.ts';

/** A topic is a family or a series, with the names and trade words that find it. */
export interface Topic {
  id: string;
  title: string;
  detail: string;
  /** Names and words are in lower case and without spaces, as `joinWords` gives them. */
  names: string[];
  words: string[];
  /** The kinds are a family's type and the ids of its lists of trade words. */
  kinds: string[];
}

/** Describes another maker's product. If `series` is absent, the catalogue has none of its type. */
export interface MakerProduct {
  id: string;
  name: string;
  owner?: string;
  also: string[];
  code?: string;
  series?: string;
  /** This says whose figures its substitutes were chosen by. */
  source?: string;
  sizes: MakerSize[];
}

export interface MakerSize {
  name: string;
  ours?: { id: string; title: string };
  /** This counts SIT's lower ratings. It is absent if only the size number is known. */
  lower?: number;
  /** These SIT sizes take its torque and its bore, where nothing else about them is alike. */
  substitutes?: Substitute[];
}

/** Holds the codes and names in one language. The parts list and the list import read it too. */
export interface SearchData {
  codes: CodeIndex;
  topics: Topic[];
  makers: MakerProduct[];
  messages: Messages;
}

/** A concept is the kind of thing that a phrase stands for. */
export type Concept =
  'trade' | 'topic' | 'page' | 'figure' | 'job' | 'machine' | 'colour' | 'part' | 'absent';

/** A phrase is its word stems without fillers, followed by what it stands for. */
export type Phrase = [stems: string[], concept: Concept, id: string];

/** A role is what a word says about the figure beside it, such as that it is a bore. */
export type Role =
  | 'outer'
  | 'diameter'
  | 'length'
  | 'bore'
  | 'hub'
  | 'distance'
  | 'most'
  | 'peak'
  | 'torque'
  | 'speed'
  | 'power'
  | 'frame';

export interface Vocabulary {
  phrases: Phrase[];
  /** The roles are keyed by word stem. */
  roles: Record<string, Role>;
  /** Fillers are words that the search ignores, such as "coupling". */
  fillers: string[];
  /**
   * `keywords` are the words of phrases and names, and `otherWords` the remaining words of the
   * site's texts. Neither is stemmed.
   */
  keywords: string[];
  otherWords: string[];
}

export interface FigureColumn extends Column {
  label: string;
  /** This is set if the label holds a figure and so differs in inch units. */
  inchLabel?: string;
  /** The figure applies to this row of a table, such as a spider's colour. */
  row?: string;
}

/**
 * Encodes a size's figure as its column's index, its value (`null` for a whole table), and 1 if it
 * has an erratum.
 */
export type SizeFigure = [column: number, value: number | number[] | string | null, marked?: 1];

/** Holds the data that answers queries of words and figures, in one language. */
export interface WordData extends Vocabulary {
  /** These are the guides and tools, by id. */
  pages: Record<string, SearchHit>;
  columns: FigureColumn[];
  /** The figures are keyed by size id. */
  figures: Record<string, SizeFigure[]>;
  keys: Keys;
  /** These are the names of other makers and their ranges, which a type name may follow. */
  makerNames: string[];
  /** Holds the selector's families, the names of its machines by id, and its motor frames. */
  selector: { families: string[]; machines: Record<string, string>; frames: MotorFrame[] };
}

export type SearchIndex = SearchData & WordData;

export interface SearchHit {
  /** The path is the page's English one. */
  path: string;
  query?: Query;
  anchor?: string;
  title: string;
  detail: string;
  /** The tag says why the hit is listed, if it is not exactly what was asked for. */
  tag?: string;
  warning?: string;
}

/** Holds the catalogue's own answer to a query, before any page's text is searched. */
export interface SearchAnswer {
  hits: SearchHit[];
  /** This sentence is shown above the hits. */
  notice?: string;
  /** This is true if the first hit is beyond doubt what was meant. */
  certain: boolean;
  /** This is the corrected query, if it had a typing mistake. */
  corrected?: string;
  /** These words are to be looked for in the pages' text. */
  words: string;
  /** These hits are suggested if nothing is found. */
  next: SearchHit[];
}
