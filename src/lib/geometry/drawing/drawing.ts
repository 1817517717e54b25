import { attached } from '../../collections.ts';
import type { Assembly } from '../part.ts';
import { endViewsOf, type EndView } from './end-view.ts';
import { halfSectionOf, shortenedSection, type HalfSection } from './half-section.ts';

export interface Drawing {
  /** At its true length, and as a page shows it. */
  full: HalfSection;
  section: HalfSection;
  ends: EndView[];
}

/** The views of a model, which are the same in every language. */
export const drawingOf = attached((model: Assembly): Drawing => {
  const full = halfSectionOf(model);
  return { full, section: shortenedSection(model, full), ends: endViewsOf(model.parts) };
});
