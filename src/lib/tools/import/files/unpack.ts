import { strToU8, Unzip, UnzipInflate, zipSync, type UnzipFile } from 'fflate';
import { ListRefused, MAX_CELLS, tooManyCellsError } from '../model.ts';
import {
  createOdsRowFilter,
  createXlsxRowFilter,
  type RowFilter,
  type SheetFacts,
} from './row-filters.ts';

/** The XML that is kept may take this much, which is several times what the longest list needs. */
const MAX_KEPT_MEGABYTES = 50;
/** This much may be streamed, as a format on each of a million rows takes up to 200 MB. */
const MAX_STREAMED_MEGABYTES = 300;
/** Deflate packs at most a thousand to one, so no piece unpacks to more than 4 MB. */
const PIECE_BYTES = 4096;

const NEEDED_FILE =
  /^(?!.*(?:calcChain|pivotCache|drawings\/|charts\/|Object ))(?:.*\.(?:xml|rels)|mimetype)$/;
const SHEET_START = /<(?:\w+:)?worksheet[\s>]/;
const ROOT_START = /<[^?!][^<>]*>/;
const ROW_START = /<(?:\w+:)?(?:table-)?row[\s/>]/g;

export interface Unpacked {
  /** This is the same workbook, uncompressed and without what is empty or beyond the limits. */
  bytes: Uint8Array;
  /** The facts are keyed by an XLSX sheet's path, or by an ODS sheet's number from 0. */
  facts: Map<string, SheetFacts>;
}

function checkUnpackedSize(bytes: number, most: number): void {
  if (bytes > most * 1024 ** 2)
    throw new ListRefused({ key: 'import.refused.unpacked', params: { most } });
}

/**
 * Streams an XLSX or ODS file through size limits, without trusting any size that it states.
 * SheetJS on its own would unpack and build all that a file declares, however large.
 */
export function unpack(packed: Uint8Array): Unpacked {
  const files: Record<string, Uint8Array> = {};
  const facts = new Map<string, SheetFacts>();
  let [streamed, kept, cells] = [0, 0, 0];
  function count(more: number): void {
    if ((cells += more) > MAX_CELLS) throw tooManyCellsError();
  }
  /** A sheet may lie anywhere in an XLSX file, so it is known by its root element. */
  function filterFor(path: string, start: string): RowFilter | undefined {
    if (path === 'content.xml') return createOdsRowFilter(facts, count);
    const isSheet = /worksheets\/[^/]+$/.test(path) || SHEET_START.test(start);
    return isSheet ? createXlsxRowFilter(path, facts, count) : undefined;
  }

  function streamFile(file: UnzipFile): void {
    const path = file.name.replaceAll('\\', '/').replace(/^\//, '');
    let filter: RowFilter | undefined;
    let hasRoot = false;
    const decoder = new TextDecoder();
    const pieces: string[] = [];
    let [waiting, strings] = ['', 0];
    file.ondata = (error, data, final) => {
      if (error) throw error;
      checkUnpackedSize((streamed += data.length), MAX_STREAMED_MEGABYTES);
      if (!NEEDED_FILE.test(path)) return;
      const text = decoder.decode(data, { stream: !final });
      if ((strings += text.match(/<(?:\w+:)?si[>/ ]/g)?.length ?? 0) > MAX_CELLS)
        throw tooManyCellsError();
      if (!hasRoot && (final || ROOT_START.test(waiting + text)))
        [hasRoot, filter] = [true, filterFor(path, waiting + text)];
      // A filter needs whole rows, so the last row that has begun waits for the next piece.
      const isWhole = final || (hasRoot && !filter);
      const cut = isWhole ? text.length : [...text.matchAll(ROW_START)].at(-1)?.index;
      if (cut === undefined) waiting += text;
      else {
        const whole = waiting + text.slice(0, cut);
        const piece = filter ? filter(whole) : whole;
        pieces.push(piece);
        kept += piece.length;
        waiting = text.slice(cut);
      }
      checkUnpackedSize(kept + waiting.length, MAX_KEPT_MEGABYTES);
      if (final) files[path] = strToU8(pieces.splice(0).join(''));
    };
    file.start();
  }

  const unzip = new Unzip(streamFile);
  unzip.register(UnzipInflate);
  for (let at = 0; at < packed.length; at += PIECE_BYTES)
    unzip.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  return { bytes: zipSync(files, { level: 0 }), facts };
}
