import { COLUMN_WIDTH, type Layout } from './layout.js';
import type { Block, Columns } from './model.js';
import { heightOf } from './pages.js';

function holdsNext(block: Block | undefined): boolean {
  return (
    block !== undefined && (block.kind === 'heading' || block.kind === 'picture' || ('keep' in block && !!block.keep))
  );
}

/** Shares blocks between two columns as evenly as it can without parting a step, a caption or a heading from its rest. */
export function columnsOf(blocks: readonly Block[], layout: Layout): Columns {
  const heights = blocks.map((block) => heightOf([block], layout, COLUMN_WIDTH));
  const half = heights.reduce((sum, height) => sum + height, 0) / 2;
  let [above, best] = [0, { at: blocks.length, miss: half }];
  for (const [at, height] of heights.entries()) {
    const miss = Math.abs(above - half);
    if (miss < best.miss && !holdsNext(blocks[at - 1])) best = { at, miss };
    above += height;
  }
  return { kind: 'columns', columns: [blocks.slice(0, best.at), blocks.slice(best.at)] };
}
