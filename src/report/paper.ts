import type { Worksheet } from '../calc/core/index.js';
import { GROUPS } from '../calc/registry.js';

/** All the working, or a summary: two pages of a project, and one of a single check. */
export type Extent = 'full' | 'summary';

const MOST_STEPS_OF_SHORT_CHECK = 50;
const PROJECTS = GROUPS.flatMap(({ id, calculators }) => (id === 'projects' ? calculators : [])).map(({ id }) => id);
const WHOLE_PAPERS = new Set([...PROJECTS, 'output-shaft', 'worm-reducer']);

/** Whether a calculator's result is a whole paper, with a title page and contents, and not a single check. */
export function isProject(calculator: string): boolean {
  return WHOLE_PAPERS.has(calculator);
}

export function usualExtent(calculator: string): Extent {
  return isProject(calculator) ? 'full' : 'summary';
}

/** A check whose one page is in small type, so that its full paper is the one that many will want. */
export function isLongCheck({ calculator, steps }: Worksheet): boolean {
  return !isProject(calculator) && steps.length > MOST_STEPS_OF_SHORT_CHECK;
}
