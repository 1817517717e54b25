import type { Hit } from '../../lib/search/model.ts';
import { required } from '../element.ts';
import { hitLink } from './hit-link.ts';
import { hitUrl, loadIndex, searchSession } from './session.ts';

export interface Combobox {
  /** Opens the marked hit, or the only thing that the text can mean, or else the page of all hits. */
  enter: () => Promise<void>;
}

const MOST_HITS = 8;

const isSameHit = (link: HTMLAnchorElement, other?: HTMLAnchorElement): boolean =>
  link.href === other?.href && link.innerHTML === other.innerHTML;

/** The ARIA combobox pattern: focus stays in the field, and the arrows mark a hit. */
export function combobox(form: HTMLFormElement): Combobox {
  const input = required<HTMLInputElement>(form, 'input');
  const status = required(form, '[role=status]');
  const list = required(form, '[role=listbox]');
  const links: HTMLAnchorElement[] = [];
  let marked = -1;

  const optionOf = (hit: Hit, index: number): HTMLAnchorElement =>
    Object.assign(hitLink(hit), { id: `${list.id}-${index}`, role: 'option', tabIndex: -1 });
  const mark = (index: number): void => {
    marked = index;
    links.forEach((link, at) => (link.ariaSelected = String(at === index)));
    const link = links[index];
    if (!link) return input.removeAttribute('aria-activedescendant');
    input.setAttribute('aria-activedescendant', link.id);
    link.scrollIntoView({ block: 'nearest' });
  };
  const search = searchSession({
    pages: MOST_HITS,
    failed: form.dataset.failed ?? '',
    show({ hits, status: text }) {
      const wanted = hits.slice(0, MOST_HITS).map(optionOf);
      // The hits that stay keep their elements, as a press on one that is replaced is no click.
      const changed = links.findIndex((link, at) => !isSameHit(link, wanted[at]));
      if (changed >= 0) for (const link of links.splice(changed)) link.remove();
      const added = wanted.slice(links.length);
      links.push(...added);
      list.append(...added);
      list.hidden = links.length === 0;
      input.ariaExpanded = String(links.length > 0);
      status.textContent = text;
      mark(links[marked] ? marked : -1);
    },
  });
  let answered: ReturnType<typeof search>;
  const update = (text = input.value): void => {
    marked = -1;
    answered = search(text);
  };

  input.addEventListener('input', () => update());
  input.addEventListener('focus', () => update());
  input.addEventListener('blur', () => update(''));
  // A press on a hit must not blur the field, or the hit would go before the click arrives.
  required(form, '.search-popup').addEventListener('mousedown', (event) => event.preventDefault());
  input.addEventListener('keydown', async (event) => {
    if (event.key === 'Escape' && status.textContent) {
      event.preventDefault();
      update('');
    }
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    if (!status.textContent) update();
    await answered;
    const next = event.key === 'ArrowDown' ? marked + 1 : Math.max(marked, 0) - 1 + links.length;
    mark(links.length > 0 ? next % links.length : -1);
  });

  // The first search reports a failure to load.
  void loadIndex();
  update(document.activeElement === input ? input.value : '');

  return {
    async enter() {
      await answered;
      const chosen = links[marked]?.href;
      if (chosen) return location.assign(chosen);
      const own = await search(input.value);
      if (own?.certain && own.hits[0]) location.assign(hitUrl(own.hits[0]));
      else form.submit();
    },
  };
}
