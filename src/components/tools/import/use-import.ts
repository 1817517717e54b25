import { useEffect, useRef, useState } from 'react';
import {
  createFileId,
  forgetFile,
  loadImport,
  saveAnswers,
  storeFile,
  type ImportAnswers,
} from './saved-import.ts';

interface OpenImport {
  id?: number;
  file?: Blob;
  answers: ImportAnswers;
  /** This is true if the browser has refused to keep the file or the answers. */
  isUnsaved?: boolean;
}

export interface ImportState extends OpenImport {
  /** Starts on a new list, or closes the list if no file is given. */
  open: (file?: Blob) => void;
  answer: (change: Partial<ImportAnswers>) => void;
}

export const NO_ANSWERS: ImportAnswers = {
  options: {},
  accepted: [],
  edits: {},
  view: { filtered: false, first: 0 },
};

/** Holds the open list and the user's answers, and keeps both through Back and a reload. */
export function useImport(): ImportState {
  const [state, setState] = useState<OpenImport>({ answers: NO_ANSWERS });
  const latest = useRef(state);
  function update(next: OpenImport): void {
    latest.current = next;
    setState(next);
  }
  function save(next: OpenImport): void {
    const isSaved = saveAnswers(next.id, next.answers);
    update({ ...next, isUnsaved: !!next.file && (next.isUnsaved || !isSaved) });
  }

  useEffect(() => {
    void loadImport().then((saved) => saved && !latest.current.file && update(saved));
  }, []);

  function open(file?: Blob): void {
    const { id: earlier, answers } = latest.current;
    if (earlier !== undefined) forgetFile(earlier);
    const id = file && createFileId();
    save({ id, file, answers: { ...NO_ANSWERS, options: { mark: answers.options.mark } } });
    if (!id || !file) return;
    storeFile(id, file).catch(
      () => latest.current.id === id && update({ ...latest.current, isUnsaved: true }),
    );
  }
  const answer = (change: Partial<ImportAnswers>): void =>
    save({ ...latest.current, answers: { ...latest.current.answers, ...change } });
  return { ...state, open, answer };
}
