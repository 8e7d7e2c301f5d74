import {
  Bookmark,
  Document,
  Footer,
  ImageRun,
  Packer,
  Paragraph,
  SimpleField,
  Tab,
  TextRun,
  type ISectionOptions,
  type ISpacingProperties,
  type Table,
} from 'docx';
import { toPng } from '../../drawing/index.js';
import { METRICS, PAGE, TEXT_WIDTH } from '../document/layout.js';
import { listedHeadings, type Block, type Heading, type Paper, type Part, type Picture } from '../document/model.js';
import { contentsStyle, paginate } from '../document/pages.js';
import { frameHeader } from './frame.js';
import { bandTable, columnsTable, equationTable, gridTable } from './tables.js';
import { pixels, runsOf, spacer, styleId, stylesOf, twips } from './text.js';

// About 150 dots to the inch, at the size that a figure has on the page.
const PIXELS_PER_MM = 6;

function headingParagraph({ style, level, spans, anchor }: Heading, spacing?: ISpacingProperties): Paragraph {
  const children = anchor ? [new Bookmark({ id: anchor, children: runsOf(spans) })] : runsOf(spans);
  return new Paragraph({
    style: styleId(style),
    outlineLevel: level - 1,
    keepNext: true,
    keepLines: true,
    spacing,
    children,
  });
}

function pictureParagraph(picture: Picture): Paragraph {
  const image = new ImageRun({
    type: 'png',
    data: toPng(picture.svg, Math.round(picture.width * PIXELS_PER_MM)),
    transformation: { width: pixels(picture.width), height: pixels(picture.height) },
    altText: { name: picture.description, description: picture.description },
  });
  const spacing = { before: twips(METRICS.beforePicture) };
  return new Paragraph({ alignment: 'center', keepNext: true, spacing, children: [image] });
}

/**
 * Each page number is a reference to its heading, stored with the value that we expect.
 * LibreOffice keeps such references true as the text changes, but would freeze them inside a TOC field.
 */
function contentsParagraphs(paper: Paper): Paragraph[] {
  const { pageOf } = paginate(paper);
  return listedHeadings(paper).map((heading) => {
    const page = new SimpleField(`PAGEREF ${heading.anchor} \\h`, String(pageOf.get(heading.anchor)));
    return new Paragraph({
      style: styleId(contentsStyle(heading)),
      tabStops: [{ type: 'right', position: twips(TEXT_WIDTH), leader: 'dot' }],
      children: [...runsOf(heading.spans), new TextRun({ children: [new Tab()] }), page],
    });
  });
}

function childrenOf(block: Block, isFirst: boolean, paper: Paper): (Paragraph | Table)[] {
  const spacing = isFirst ? { before: 0 } : undefined;
  switch (block.kind) {
    case 'paragraph': {
      const keep = { keepNext: block.keep || undefined, keepLines: block.keep || undefined, widowControl: true };
      return [new Paragraph({ style: styleId(block.style), ...keep, spacing, children: runsOf(block.spans) })];
    }
    case 'heading':
      return [headingParagraph(block, spacing)];
    case 'equation':
      return [equationTable(block)];
    case 'table':
      return [gridTable(block), spacer(METRICS.afterTable)];
    case 'picture':
      return [pictureParagraph(block)];
    case 'band':
      return [bandTable(block)];
    case 'contents':
      return contentsParagraphs(paper);
    case 'columns': {
      const table = columnsTable(block.columns.map((column) => allChildrenOf(column, paper)));
      return [spacer(METRICS.aroundColumns), table, spacer(METRICS.aroundColumns)];
    }
  }
}

function allChildrenOf(blocks: readonly Block[], paper: Paper): (Paragraph | Table)[] {
  return blocks.flatMap((block, at) => childrenOf(block, at === 0, paper));
}

function sectionOf({ frame, first, blocks }: Part, paper: Paper): ISectionOptions {
  const { width, height, top, right, bottom, left } = PAGE;
  const margin = {
    top: twips(top),
    right: twips(right),
    bottom: twips(bottom),
    left: twips(left),
    header: 0,
    footer: 0,
  };
  const footer = (size: number): Footer => new Footer({ children: [spacer(size)] });
  return {
    properties: { page: { size: { width: twips(width), height: twips(height) }, margin }, titlePage: Boolean(first) },
    headers: { default: frameHeader(frame), first: first && frameHeader(first.frame) },
    // A tall empty footer keeps the first page's text off its taller title block.
    footers: { default: footer(1), first: first && footer(bottom + first.takes) },
    children: allChildrenOf(blocks, paper),
  };
}

export function toDocx(paper: Paper): Promise<Uint8Array> {
  const document = new Document({
    title: paper.title,
    creator: 'Privod',
    lastModifiedBy: 'Privod',
    styles: stylesOf(paper),
    // Word refreshes page references only when it is asked to.
    features: { updateFields: listedHeadings(paper).length > 0 },
    sections: paper.parts.map((part) => sectionOf(part, paper)),
  });
  return Packer.toBuffer(document);
}
