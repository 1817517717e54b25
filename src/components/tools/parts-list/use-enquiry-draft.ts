import { useEffect, useState } from 'react';
import { DRAFT_KEY, draftFrom, type EnquiryDraft } from '../../../lib/tools/parts-list/draft.ts';
import { openStorage } from './use-list.ts';

/** The enquiry of a shared list is the tab's, so that it never touches the visitor's own. */
const placeOf = (sharedFragment: string | undefined) =>
  sharedFragment
    ? { storage: openStorage('sessionStorage'), key: DRAFT_KEY + sharedFragment }
    : { storage: openStorage(), key: DRAFT_KEY };

/** What is written into the enquiry, kept in this browser. `isKept` is false once storage refuses. */
export function useEnquiryDraft(sharedFragment: string | undefined): {
  draft: EnquiryDraft;
  isKept: boolean;
  change: (change: Partial<EnquiryDraft>) => void;
} {
  const { storage, key } = placeOf(sharedFragment);
  const [state, setState] = useState(() => ({
    draft: draftFrom(storage.getItem(key)),
    isKept: true,
  }));
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      if (event.key === key) setState({ draft: draftFrom(storage.getItem(key)), isKept: true });
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [storage, key]);
  function change(changed: Partial<EnquiryDraft>): void {
    const draft = { ...state.draft, ...changed };
    try {
      storage.setItem(key, JSON.stringify(draft));
      setState({ draft, isKept: true });
    } catch {
      setState({ draft, isKept: false });
    }
  }
  return { ...state, change };
}
