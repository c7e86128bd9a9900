// The look of a calc package. Every text that is passed in is a string, and so is never read as markup.

#let navy = rgb("1F3864")
#let grey = rgb("5F6B7A")
#let pale = rgb("EAEEF4")
#let rule = 0.4pt + rgb("D9DEE4")
#let amber = rgb("9C5700")
#let colors = (OK: rgb("1E7145"), NG: rgb("C00000"), UNCHECKED: amber, ERROR: rgb("5B2C83"))

#let house(body) = {
  set text(font: "Libertinus Serif", size: 9pt, fill: rgb("1A1A1A"), ligatures: false, hyphenate: false)
  set par(leading: 3pt, spacing: 5pt)
  set block(spacing: 5pt)
  show math.equation: set text(size: 8.3pt)
  show heading: set text(fill: navy)
  body
}

#let small(body) = text(size: 8pt, fill: grey, body)
#let caution(body) = text(fill: amber, body)
#let status(word) = text(fill: colors.at(word), weight: "bold", word)
#let conv(factor, unit) = text(fill: rgb("2E75B6"), if unit == "" { factor } else { $#factor thin #text(size: 0.75em, unit)$ })

// ---- The frame of a page

#let field(caption, value) = [#text(size: 7pt, fill: grey, caption) #h(2pt) #value]

#let title-block(job, subject) = grid(
  columns: (auto, 1fr, 22%, 19%),
  stroke: (x, y) => if x > 0 or job.logo { 0.5pt + navy },
  inset: (x, y) => if x > 0 or job.logo { (x: 4pt, y: 3.2pt) } else { 0pt },
  align: horizon,
  grid.cell(rowspan: 3, if job.logo { image("logo.png", height: 30pt, width: calc.min(30pt * job.aspect, 90pt), fit: "contain") }),
  field("Firm", strong(job.firm)), field("Job", job.job), field("Date", job.date),
  field("Project", job.project), field("Made by", job.made_by), field("Revision", job.revision),
  field("Subject", strong(subject)), field("Checked by", job.checked_by), field("Page", context counter(page).display()),
)

#let pages(job, subject, body) = page(
  paper: job.paper,
  margin: (x: 45pt, top: job.top * 1pt, bottom: 42pt),
  header-ascent: 9pt,
  header: title-block(job, subject),
  footer: small[#job.code #h(1fr) #job.made_with],
  body,
)

#let band(title, aside: none) = block(
  sticky: true, above: 7pt, below: 3pt, width: 100%, fill: pale, inset: (x: 4pt, y: 3pt),
  [#text(fill: navy, weight: "bold", title) #h(1fr) #small(aside)],
)

#let banner(name, title, word, ratio) = grid(
  columns: (1fr, auto, auto),
  column-gutter: 9pt,
  align: horizon,
  heading(level: 1, text(size: 14pt, name) + h(7pt) + text(size: 11pt, weight: "regular", title)),
  text(size: 10pt, ratio),
  box(fill: colors.at(word), inset: (x: 8pt, y: 4.5pt), text(size: 11pt, fill: white, weight: "bold", word)),
)

// ---- Tables

#let ruled(x, y) = (bottom: rule)

#let listing(columns, aligns, headings, pad: 4pt, ..cells) = table(
  columns: columns,
  align: aligns.map(side => side + horizon),
  stroke: ruled,
  inset: (x: pad, y: 2.3pt),
  ..if headings != () { (table.header(..headings.map(small)),) },
  ..cells,
)

#let given(title, values) = [#title#h(5pt) #h(1fr) #box(width: 0pt)#sym.wj#h(1fr)#box(values.map(box).join([#h(3pt) ]))]

#let gauge(share, word) = box(width: 34pt, height: 4pt, fill: pale, box(
  width: share * 100%, height: 4pt, fill: if word == "NG" { colors.NG } else { rgb("7F9BC4") },
))

#let tall(equation) = text(top-edge: "bounds", bottom-edge: "bounds", equation)

// A line's pieces each stay whole, if they can.
#let M(..pieces) = par(leading: 5pt, pieces.pos().map(box).join(" "))

// One that is a little too wide for its line is set smaller, and not broken.
#let fitted(room, piece) = context {
  let share = (room - 1) * 1pt / measure(piece).width
  if 0.8 < share and share < 1 { scale(share * 100%, reflow: true, piece) } else { piece }
}

#let working(..cells) = grid(
  columns: (128pt, 1fr, 42pt),
  column-gutter: 5pt,
  row-gutter: 5pt,
  inset: (x, y) => if x == 0 { (left: 4pt) } else { 0pt },
  align: (horizon, horizon, horizon + right),
  ..cells.pos().enumerate().map(((n, cell)) => {
    let column = calc.rem(n, 3)
    if column == 0 { text(size: 8pt, cell) } else if column == 2 { text(size: 7.5pt, fill: grey, cell) } else { cell }
  }),
)

// ---- Drawings, in points from the top left corner

#let canvas(width, height, ..parts) = box(width: width * 1pt, height: height * 1pt, parts.pos().join())

#let trace(color, width, dash, fill, ..points) = {
  let (first, ..rest) = points.pos().map(point => point.map(n => n * 1pt))
  place(curve(
    stroke: (paint: rgb(color), thickness: width * 1pt, dash: dash, join: "round"),
    fill: if fill != none { rgb(fill) },
    curve.move(first),
    ..rest.map(curve.line),
  ))
}

#let mark(color, size, shape, x, y) = {
  let (paint, side) = (rgb(color), size * 1pt)
  place(dx: x * 1pt - side / 2, dy: y * 1pt - side / 2, {
    if shape == "circle" { circle(radius: side / 2, fill: paint) }
    else if shape == "square" { square(size: side, fill: paint) }
    else if shape == "triangle" { polygon(fill: paint, (0pt, side), (side, side), (side / 2, 0pt)) }
    else { polygon(fill: paint, (0pt, side / 2), (side / 2, side), (side, side / 2), (side / 2, 0pt)) }
  })
}

#let note(x, y, side, body) = {
  let (dx, dy, anchor) = (
    left: (-203, -10, right + horizon), right: (3, -10, left + horizon), center: (-100, -10, center + horizon),
    above: (-100, -23, center + bottom), below: (-100, 3, center + top),
  ).at(side)
  place(dx: (x + dx) * 1pt, dy: (y + dy) * 1pt, box(width: 200pt, height: 20pt, align(anchor, text(size: 7.5pt, body))))
}

#let upright(x, y, body) = place(
  dx: (x - 100) * 1pt, dy: (y - 5) * 1pt, rotate(-90deg, box(width: 200pt, align(center, text(size: 7.5pt, body)))),
)

#let captioned(drawing, caption) = stack(spacing: 2pt, drawing, align(center, small(emph(caption))))

// ---- The front of a package

#let cover(job, source, tally, total) = page(paper: job.paper, margin: 72pt, {
  set text(size: 11pt)
  if job.logo { image("logo.png", height: 54pt, width: calc.min(54pt * job.aspect, 216pt), fit: "contain") }
  block(above: 10pt, text(size: 14pt, fill: navy, weight: "bold", job.firm))
  v(1fr)
  block(below: 10pt, text(size: 28pt, fill: navy, weight: "bold", "Structural calculations"))
  line(length: 100%, stroke: 1.2pt + navy)
  block(above: 12pt, par(leading: 7pt, text(size: 18pt, job.project)))
  v(1fr)
  let rows = (
    ("Job", job.job), ("Standard", job.code), ("Members", tally), ("From", source), ("Made by", job.made_by),
    ("Checked by", job.checked_by), ("Date", job.date), ("Revision", job.revision), ("Pages", total),
  )
  grid(
    columns: (1fr, 150pt),
    column-gutter: 24pt,
    table(
      columns: (70pt, 1fr), stroke: ruled, inset: (x: 0pt, y: 6pt),
      ..rows.map(((caption, value)) => (text(fill: grey, caption), value)).flatten(),
    ),
    align(bottom, rect(width: 150pt, height: 150pt, stroke: 0.5pt + grey, small("Seal and signature"))),
  )
  v(24pt)
  small(job.made_with)
})

#let section(title) = [#block(above: 14pt, below: 6pt, sticky: true, heading(level: 1, text(size: 14pt, title))) #label(title)]
#let page-link(target, number) = link(target, box(width: 20pt, align(right, number)))
#let entry(name, number) = [#name #box(width: 1fr, text(fill: grey, repeat(gap: 2pt, "."))) #number]
#let front-entry(title) = context {
  let place = locate(label(title))
  block(entry(strong(title), page-link(place, str(place.page()))))
}

// Down the columns, in pieces that fit a page.
#let entries(title, all) = {
  band(title)
  for piece in all.chunks(160) {
    let columns = piece.chunks(calc.ceil(piece.len() / 4))
    grid(columns: (1fr,) * 4, column-gutter: 16pt, inset: (left: 4pt), ..columns.map(column => column.map(block).join()))
  }
}
