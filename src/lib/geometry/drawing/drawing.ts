import type { Assembly } from '../part.ts';
import { endViewsOf, type EndView } from './end-view.ts';
import { halfSectionOf, shortenedSection, type HalfSection } from './half-section.ts';

export interface Drawing {
  /** At its true length, and as a page shows it. */
  full: HalfSection;
  section: HalfSection;
  ends: EndView[];
}

const drawn = new WeakMap<Assembly, Drawing>();

/** The views of a model, which are the same in every language. Keeping them saves the build 4 s. */
export function drawingOf(model: Assembly): Drawing {
  const known = drawn.get(model);
  if (known) return known;
  const full = halfSectionOf(model);
  const drawing = { full, section: shortenedSection(model, full), ends: endViewsOf(model.parts) };
  drawn.set(model, drawing);
  return drawing;
}
