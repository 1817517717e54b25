import type { Size } from '../model.ts';
import { partner, readings, subjectOf, type Finding, type Reading, type Rule } from './rule.ts';

/** The largest bore as a share of the diameter around it. The print goes up to 0.82 and 0.68. */
const MOST_SHARE: Record<string, number> = { hubDiameter: 0.85, outerDiameter: 0.72 };
/** How far that share may stand above those of both neighbouring sizes, and less far once it is large. */
const ABOVE_NEIGHBOURS = { small: 1.25, large: 1.1 };
const LARGE_SHARE = 0.63;

interface Wall {
  bore: Reading;
  around: Reading;
  share: number;
}

function wallsOf(size: Size): Wall[] {
  const subject = subjectOf(size);
  return readings(subject, 'boreMax').flatMap((bore) => {
    const around = partner(subject, bore, 'hubDiameter') ?? partner(subject, bore, 'outerDiameter');
    return around ? [{ bore, around, share: bore.value / around.value }] : [];
  });
}

export const hubWall: Rule = {
  name: 'hub-wall',
  advice: 'Check the largest bore and the diameter against the print, for swapped digits.',
  check: ({ series }) =>
    series.flatMap(({ sizes }) => {
      const walls = sizes.flatMap(wallsOf);
      const runs = Map.groupBy(walls, ({ bore, around }) => bore.column.key + around.column.key);
      return [...runs.values()].flatMap((run) =>
        run.flatMap(({ bore, around, share }, index): Finding[] => {
          const [before = 1, after = run[index - 2]?.share ?? 1] = [
            run[index - 1]?.share,
            run[index + 1]?.share,
          ];
          const usual = Math.max(before, after);
          const most = Math.min(
            MOST_SHARE[around.column.meaning] ?? 1,
            ABOVE_NEIGHBOURS.small * usual,
            Math.max(LARGE_SHARE, ABOVE_NEIGHBOURS.large * usual),
          );
          if (share <= most || bore.cell.erratum) return [];
          const problem = `A bore of ${bore.value} mm leaves too thin a wall in Ø${around.value} mm. In this series, ${Math.floor(most * around.value)} mm is the most that is plausible.`;
          return [{ cells: [bore.cell, around.cell], problem }];
        }),
      );
    }),
};
