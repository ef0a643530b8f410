#let data = json("content.json")
#let soft = luma(85)
#let rule = 0.4pt + luma(195)
#let ink = (critical: rgb("#b91c1c"), warning: rgb("#b45309"), sound: rgb("#15803d"), unknown: luma(100))
// Each state has a sign of its own, so a black and white copy says the same.
#let signs = (critical: "■", warning: "◆", sound: "●", unknown: "○")

#set document(title: data.title)
#set text(font: ("DejaVu Sans", "Libertinus Serif"), size: 8.5pt, hyphenate: false, ligatures: false)
#set par(leading: 0.58em, spacing: 0.95em)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 21mm, bottom: 18mm),
  header: text(size: 7pt, fill: soft, data.head),
  footer: context align(right, text(size: 7pt, fill: soft, counter(page).display("1 / 1", both: true))),
)
#show heading: set block(above: 1.35em, below: 0.65em)
#show heading.where(level: 1): set text(size: 11pt)
#show heading.where(level: 2): set text(size: 9.5pt)
#show heading.where(level: 3): set text(size: 8.5pt)

#let known(state) = if state in ink { state } else { "unknown" }
#let sign(state) = text(fill: ink.at(known(state)), signs.at(known(state)))
#let cell(value) = if type(value) == dictionary {
  sign(value.state) + sym.space.nobreak + value.text
} else { value }
#let caption(words) = if words != "" { block(above: 0.5em, text(size: 7.5pt, fill: soft, words)) }
#let ruled = table.with(stroke: (_, _) => (bottom: rule), inset: (x: 3pt, y: 3.6pt))

#let banner(entry) = {
  let colour = ink.at(known(entry.state))
  block(width: 100%, inset: 9pt, fill: colour.lighten(93%), stroke: (left: 3pt + colour), {
    text(size: 11pt, weight: "bold", sign(entry.state) + " " + entry.text)
    if entry.detail != "" { par(entry.detail) }
  })
}

#let signatures(entry) = block(breakable: false, above: 1.2em, grid(
  columns: entry.signers.map(_ => 1fr),
  gutter: 14pt,
  ..entry.signers.map(((role, name, day)) => {
    strong(role)
    table(
      columns: (auto, 1fr),
      align: bottom,
      stroke: (x, _) => if x == 1 { (bottom: 0.5pt + soft) },
      inset: (x: 3pt, top: 8pt, bottom: 3pt),
      ..entry.labels.zip((name, day, v(12pt))).flatten(),
    )
  }),
))

#block(below: 0.7em, text(size: 16pt, weight: "bold", data.title))
#if data.subtitle != "" { par(text(fill: soft, data.subtitle)) }

#for entry in data.blocks {
  if entry.kind == "heading" {
    heading(level: entry.level, entry.text)
  } else if entry.kind == "text" {
    par(entry.text)
  } else if entry.kind == "note" {
    block(stroke: (left: 2pt + luma(130)), inset: (left: 7pt, y: 2pt), sticky: true, entry.text)
  } else if entry.kind == "banner" {
    banner(entry)
  } else if entry.kind == "bullets" {
    list(..entry.items)
  } else if entry.kind == "page_break" {
    pagebreak(weak: true)
  } else if entry.kind == "facts" {
    set text(size: 8pt)
    ruled(
      columns: if entry.columns == 1 { (1fr, 3fr) } else { (1fr, 1.25fr) * entry.columns },
      ..entry.cells.enumerate().map(((at, value)) => if calc.even(at) { text(fill: soft, value) } else { cell(value) }),
    )
  } else if entry.kind == "table" {
    set text(size: 7.7pt)
    ruled(
      columns: entry.widths.map(width => width * 1fr),
      ..if entry.header.len() > 0 { (table.header(..entry.header.map(strong)),) },
      ..entry.cells.map(cell),
    )
  } else if entry.kind == "picture" {
    block(breakable: false, below: 2em, layout(room => {
      let wide = image(entry.path, width: room.width)
      align(center, if measure(wide).height > entry.height * 1mm { image(entry.path, height: entry.height * 1mm) } else { wide })
      caption(entry.caption)
    }))
  } else if entry.kind == "signatures" {
    signatures(entry)
  } else {
    grid(
      columns: (1fr, 1fr),
      gutter: 10pt,
      ..entry.photos.map(photo => block(breakable: false, {
        image(photo.path, width: 100%, height: 62mm, fit: "contain")
        caption(photo.caption)
      })),
    )
  }
}
