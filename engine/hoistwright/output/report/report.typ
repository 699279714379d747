#import "formulas.typ": formula, inline

#let report = json(bytes(sys.inputs.report))
#let (ink, muted, rule, blue) = (rgb("1c2530"), rgb("56616c"), rgb("cfd6dd"), rgb("17558c"))
#let (green, red, amber) = (rgb("1f6b3f"), rgb("b0241c"), rgb("8a5a00"))
#let word-color(word) = ("ok": green, "FAIL": red, "n/a": muted).at(word, default: amber)
#let status-color = (feasible: green, infeasible: red).at(report.status, default: amber)
#let status-word = (feasible: "Feasible", infeasible: "Not feasible").at(report.status, default: "Not settled")

// A long name has no spaces, so it gets places to break.
#let breakable(body) = body.replace(regex("\S{28,}"), word => word.text.clusters().chunks(8).map(array.join).join("\u{200b}"))
#let small(body) = text(size: 8pt, fill: muted, breakable(body))
#let code(body) = text(font: "DejaVu Sans Mono", size: 6.6pt, fill: muted, breakable(body))
#let rows(columns, cells, inset: 2.6pt, titles: none, ..options) = table(
  columns: columns,
  inset: (x, _) => (left: if x == 0 { 0pt } else { 4pt }, right: 4pt, y: inset),
  stroke: (_, y) => (bottom: 0.3pt + rule),
  ..options,
  ..if titles != none { (table.header(..titles.map(small)),) },
  ..cells.flatten().map(cell => if type(cell) == str { breakable(cell) } else { cell }),
)
#let bullets(items) = list(..items.map(breakable))

#set document(title: report.title, author: "Hoistwright " + report.version)
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 9.5pt, fill: ink, lang: "en", hyphenate: false)
#set text(ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set table.cell(breakable: false)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 16mm, bottom: 19mm),
  footer: context grid(
    columns: (1fr, auto),
    gutter: 8pt,
    small(report.title.clusters().slice(0, count: calc.min(80, report.title.clusters().len())).join(default: "")
      + " · " + status-word + " · " + report.date),
    text(size: 8pt, fill: muted, counter(page).display("1 / 1", both: true)),
  ),
)
#show heading.where(level: 1): set text(size: 13pt, fill: blue)
#show heading.where(level: 2): set text(size: 10.5pt, fill: blue)
#show heading: set block(above: 1.15em, below: 0.55em, sticky: true)
#show figure.caption: set text(size: 8.5pt)

#let picture(item) = figure(
  image(bytes(item.svg), format: "svg", alt: item.title),
  caption: [#strong(item.title + ".") #item.why],
)

#let bar(check) = if check.utilization != none {
  let (full, color) = (26mm, if check.word == "ok" { blue.lighten(25%) } else { word-color(check.word) })
  box(width: 1.2 * full, height: 5.5pt, {
    place(rect(width: full, height: 100%, fill: rule.lighten(45%)))
    place(rect(width: full * calc.min(check.utilization, 1.2), height: 100%, fill: color))
    place(dx: full, dy: -1pt, line(angle: 90deg, length: 7.5pt, stroke: 0.6pt + ink))
  })
}

#text(size: 18pt, weight: "bold", breakable(report.title))
#v(-8pt)
#small("Calculation report · " + report.machine_title + " (" + report.machine + ") · " + report.date)

#block(width: 100%, inset: 6pt, fill: status-color.lighten(92%), stroke: (left: 3pt + status-color))[
  #text(size: 11pt, weight: "bold", fill: status-color, report.headline)
  #if report.is_closest [\ Shown below is the closest design. It fails, and must not be built.]
]

#let pairs(items) = rows((1fr, auto), items.map(item => (item.label, item.text)), inset: 2.2pt, align: (left, right))
#{
  set text(size: 9pt)
  grid(
    columns: (1fr, 1fr),
    column-gutter: 8mm,
    if report.duty.len() > 0 { heading(level: 2, "Duty") + pairs(report.duty) },
    if report.key_figures.len() > 0 { heading(level: 2, "Key figures") + pairs(report.key_figures) },
  )
  if report.parts.len() > 0 {
    heading(level: 2, if report.is_closest { "Parts of the closest design" } else { "Parts" })
    rows((auto, auto, 1fr), inset: 2.2pt, report.parts.map(part => (part.label, strong(breakable(part.text)), small(part.figures))))
  }
  if report.checks.len() > 0 {
    heading(level: 2, "Checks")
    rows(
      (auto, 1fr, auto, auto, auto, auto, auto, auto),
      inset: 2.2pt,
      align: (left, left, left, right, left, horizon, right, left),
      titles: ("", "Check", "Kind", "Value", "Limit", "Utilisation", "", ""),
      report.checks.map(check => (
        text(fill: word-color(check.word), weight: "bold", check.word),
        check.label,
        small(check.kind),
        check.value,
        check.limit,
        bar(check),
        check.percent,
        if check.governs { "governs" },
      )),
    )
  }
  if report.warnings.len() > 0 { heading(level: 2, "Warnings and waivers") + bullets(report.warnings) }
}

#v(1fr)
#block(breakable: false, above: 8pt, table(
  columns: (26mm, 2fr, 1fr, 2fr),
  stroke: 0.4pt + muted,
  rows: (auto, 8mm),
  align: horizon,
  ..("", "Name", "Date", "Signature").map(small),
  "Calculated by", [], [], [],
  "Checked by", [], [], [],
))

#pagebreak()

#if report.status != "feasible" {
  heading("Diagnosis")
  if report.conflict != "" {
    par[*Conflict:* #report.conflict.]
    list(..report.conflict_checks.map(check => [#strong(check.label + ":") #check.why #linebreak() #code(check.rule)]))
  }
  let failed = report.checks.filter(check => check.word == "FAIL")
  if failed.len() > 0 {
    heading(level: 2, if report.is_closest { "What the closest design fails" } else { "What fails" })
    list(..failed.map(check => [#strong(check.label + ":") #check.miss #check.why]))
  }
  for (title, items) in (
    ("Change picks: each line passes every check", report.repairs),
    ("Change the duty: each line has a design", report.limits),
    ("Widen the choice", report.wider),
  ) {
    if items.len() > 0 { heading(level: 2, title) + bullets(items.map(item => item.text)) }
  }
}
#for note in report.notes { par(note) }

#if report.sections.len() > 0 {
  heading(if report.is_closest { "Calculation of the closest design" } else { "Calculation" })
  par(report.description)
  par(small(report.legend))
  report.figures.map(picture).join()
}

#for (number, section) in report.sections.enumerate() {
  heading(level: 2, str(number + 1) + "  " + breakable(section.title))
  if section.givens.len() > 0 {
    set text(size: 8.5pt)
    block(fill: rule.lighten(70%), inset: (x: 5pt, y: 3pt), width: 100%, sticky: true, grid(
      columns: (auto, auto, 1fr, 1fr),
      inset: (y: 2pt),
      column-gutter: 8pt,
      ..section.givens.map(item => (inline(item.symbol), breakable(item.result), breakable(item.label), small(item.origin))).flatten(),
    ))
  }
  let label(item) = breakable(item.label) + linebreak() + code(item.name)
  let steps = section.steps.map(step => (
    label(step),
    formula(step.parts, result: step.result) + if step.note != "" { block(above: 5pt, small(step.note)) },
  ))
  let checks = section.checks.map(check => {
    let fill = word-color(check.word).lighten(94%)
    (
      table.cell(fill: fill, inset: (left: 3pt), strong("Check: ") + label(check) + small("  (" + check.kind + ")")),
      table.cell(fill: fill, {
        for line in check.lines { block(spacing: 6pt, formula((line,))) }
        block(above: 6pt)[#text(fill: word-color(check.word), weight: "bold", check.word) #h(3pt) #check.outcome]
        block(above: 5pt, small(check.note))
      }),
    )
  })
  rows((46mm, 1fr), steps + checks, inset: 4.5pt, align: left + horizon)
  section.figures.map(picture).join()
}

#if report.assumptions.len() > 0 {
  heading("Assumptions")
  block(sticky: true, small("The project does not give these inputs, so the rules supplied them."))
  set text(size: 8.5pt)
  rows(
    (6fr, auto, 5fr),
    align: (left, right, left),
    report.assumptions.map(item => (breakable(item.label) + "  " + code(item.name), item.text, small(item.source))),
  )
}

#if report.status == "feasible" and report.parts.len() > 0 {
  heading("Alternatives")
  if report.objectives != "" { par("Designs rank by the least " + report.objectives + ".") }
  if report.picks != "" { par("The project picks " + report.picks + ".") }
  if report.next_smaller != "" { par(report.next_smaller) }
  if report.alternatives.len() > 0 {
    rows((1fr, 1fr), titles: ("The best design that chooses otherwise", "How it ranks"), report.alternatives.map(item => (item.text, item.reason)))
  }
}

#if report.not_checked.len() > 0 { heading("Not checked") + bullets(report.not_checked) }

#heading("Basis")
#par("Hoistwright " + report.version + " made this report from the files below, each given with its SHA-256.")
#rows((1fr, auto), inset: 2pt, report.files.map(file => (text(size: 8.5pt, breakable(file.name)), text(font: "DejaVu Sans Mono", size: 6.6pt, fill: muted, file.sha256))))
