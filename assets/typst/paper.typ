// Sets the document model, which arrives as JSON. Its strings are only ever printed, so no text can become markup.
#import "math.typ": math-row

#let paper = json(bytes(sys.inputs.paper))
#let styles = paper.layout.styles
#let metrics = paper.metrics
#let aligns = (left: left, center: center, right: right, justify: left)
#let thin = metrics.thinLine * 1mm

#set document(title: paper.title, date: if paper.archival { auto } else { none })
#set text(font: ("Tinos", "New Computer Modern Math"), fallback: false, lang: paper.language, hyphenate: false)
#set text(overhang: false)
#set par(leading: 0pt, spacing: 0pt, linebreaks: "simple")
#set block(spacing: 0pt)
#set sub(typographic: false, size: 0.66em, baseline: 0.18em)
#set super(typographic: false, size: 0.66em, baseline: -0.38em)
#show heading: it => it.body
#show math.equation: set text(size: paper.layout.equationSize * 1pt, weight: 400)

#let spans(items) = items.map(span => {
  let body = span.text
  if "italic" in span { body = text(style: "italic", body) }
  if span.at("bold", default: false) { body = text(weight: "bold", body) }
  if "script" in span { if span.script == "sub" { sub(body) } else { super(body) } } else { body }
}).join()

// Every line is exactly as tall as its style says, as in the DOCX.
#let lettered(size, line, bold, body) = text(
  size: size * 1pt,
  weight: if bold { "bold" } else { "regular" },
  top-edge: line / 2 + size * 0.3pt,
  bottom-edge: size * 0.3pt - line / 2,
  body,
)

#let in-style(style, body) = lettered(style.size, style.line * 1mm, style.bold, body)

#let styled(style, body, keep: false, right: 0) = block(
  width: 100%,
  above: style.before * 1mm,
  below: style.after * 1mm,
  inset: (left: style.left * 1mm, right: right * 1mm),
  sticky: keep,
  breakable: not keep,
  align(aligns.at(style.align), in-style(style, par(justify: style.align == "justify", h(style.indent * 1mm) + body))),
)

#let fitted(item, body) = lettered(item.size, item.size * metrics.fittedLeading * 1pt, item.bold, body)

#let frame-label(item, body) = place(top + left, dx: item.x * 1mm, dy: item.y * 1mm, block(
  width: item.width * 1mm,
  height: item.height * 1mm,
  align(aligns.at(item.align) + horizon, fitted(item, body)),
))

#let framed(frame) = {
  // What is the same on every page is one block, which Typst lays out once.
  place(top + left, block(width: 100%, height: 100%, {
    for (lines, weight) in ((frame.thick, metrics.thickLine * 1mm), (frame.thin, thin)) {
      let strokes = lines.map(((x1, y1, x2, y2)) => (curve.move((x1 * 1mm, y1 * 1mm)), curve.line((x2 * 1mm, y2 * 1mm))))
      place(top + left, curve(stroke: (thickness: weight, cap: "square"), ..strokes.flatten()))
    }
    for item in frame.labels.filter(item => "counter" not in item) { frame-label(item, item.text) }
  }))
  for item in frame.labels.filter(item => "counter" in item) {
    frame-label(item, context str(if item.counter == "page" { here().page() } else { counter(page).final().first() }))
  }
}

// A grid would lay each cell out twice, to measure it and to set it.
#let equation-block(item) = {
  let (label, formula) = (item.widths.label * 1mm, item.widths.formula * 1mm)
  block(width: 100%, height: item.height * 1mm, breakable: false, sticky: item.keep, {
    if item.label.len() > 0 { place(left + horizon, block(width: label, in-style(styles.label, spans(item.label)))) }
    let above = (item.height - item.lines.map(line => line.height).sum()) / 2
    for line in item.lines {
      let body = place(center + horizon, math.equation(block: true, math-row(line.row)))
      place(top + left, dx: label, dy: above * 1mm, block(width: formula, height: line.height * 1mm, body))
      above += line.height
    }
    if item.number != "" { place(right + horizon, in-style(styles.label, item.number)) }
  })
}

#let table-block(item) = {
  block(breakable: not item.whole, in-style(styles.cell, table(
    columns: item.columns.map(column => column.width * 1mm),
    align: (x, y) => horizon + if y == 0 { center } else { aligns.at(item.columns.at(x).align) },
    inset: (x: metrics.cellPadding.x * 1mm, y: metrics.cellPadding.y * 1mm + thin / 2),
    stroke: thin,
    table.header(..item.head.map(spans)),
    ..item.rows.join(default: ()).map(cell => table.cell(breakable: false, spans(cell))),
  )))
  block(height: metrics.afterTable * 1mm)
}

#let band-block(item) = grid(
  columns: item.cells.map(cell => cell.width * 1mm),
  rows: item.height * 1mm,
  ..item.cells.map(cell => grid.cell(
    align: bottom + aligns.at(cell.align),
    stroke: (bottom: if cell.at("ruled", default: false) { thin }),
    fitted(cell, cell.text),
  )),
)

#let contents-block() = for entry in paper.contents {
  let target = label(entry.anchor)
  let style = styles.at(entry.style)
  let dots = box(width: 1fr, inset: (left: 1mm), repeat[.])
  let number = box(width: 0pt, box(width: metrics.pageColumn * 1mm, align(right, context str(locate(target).page()))))
  styled(style, right: metrics.pageColumn, link(target, spans(entry.spans) + dots + sym.wj + number))
}

#let set-block(item) = {
  let kind = item.kind
  if kind == "paragraph" {
    styled(styles.at(item.style), spans(item.spans), keep: item.at("keep", default: false))
  } else if kind == "equation" {
    equation-block(item)
  } else if kind == "heading" {
    let style = styles.at(item.style)
    let title = heading(level: item.level, bookmarked: true, spans(item.spans))
    show heading: it => styled(style, it.body, keep: true)
    if "anchor" in item [#title#label(item.anchor)] else { title }
  } else if kind == "table" {
    table-block(item)
  } else if kind == "picture" {
    let picture = image(bytes(item.svg), format: "svg", width: item.width * 1mm, alt: item.description)
    block(width: 100%, above: metrics.beforePicture * 1mm, sticky: true, align(center, picture))
  } else if kind == "band" {
    band-block(item)
  } else if kind == "columns" {
    let half = metrics.gutter * 1mm / 2
    block(breakable: false, inset: (y: metrics.aroundColumns * 1mm), grid(
      columns: item.columns.map(_ => 1fr),
      inset: (x, y) => if x == 0 { (right: half) } else { (left: half) },
      stroke: (x, y) => if x > 0 { (left: thin) },
      ..item.columns.map(column => column.map(set-block).join()),
    ))
  } else {
    contents-block()
  }
}

#let sheet = paper.page
#set page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: (
  left: sheet.left * 1mm,
  right: sheet.right * 1mm,
  top: sheet.top * 1mm,
  bottom: sheet.bottom * 1mm,
))

#for (index, part) in paper.parts.enumerate() {
  let start = label("part" + str(index))
  let frame = framed(part.frame)
  if "first" in part {
    frame = context if here().page() == locate(start).page() { framed(part.first.frame) } else { frame }
  }
  page(background: frame, {
    if "first" in part {
      place(bottom, float: true, clearance: 0pt, [#block(height: part.first.takes * 1mm)#start])
    }
    part.blocks.map(set-block).join()
  })
}
