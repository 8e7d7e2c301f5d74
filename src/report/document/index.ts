import type { Worksheet } from '../../calc/core/index.js';
import type { Profile } from '../../drawing/profile.js';
import type { Language } from '../../i18n/index.js';
import { isProject, type Extent } from '../paper.js';
import { checkOf } from './check.js';
import { printable } from './front.js';
import type { Paper } from './model.js';
import { noteOf } from './note.js';
import { onePageOf } from './one-page.js';
import { typesetterFor } from './spans.js';
import { summaryOf } from './summary.js';

export type { Paper } from './model.js';

export function paperOf(sheet: Worksheet, language: Language, extent: Extent, profile?: Profile): Paper {
  const write = (
    isProject(sheet.calculator) ? { full: noteOf, summary: summaryOf } : { full: checkOf, summary: onePageOf }
  )[extent];
  return write(sheet, typesetterFor(language), printable(profile));
}
