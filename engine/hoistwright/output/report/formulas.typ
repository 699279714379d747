// Draws the boxes of layout.py. Text arrives as strings, which Typst never reads as markup.

#let plain(body) = math.upright(text(font: ("Libertinus Serif", "New Computer Modern Math"), body))
#let is-sign(body) = body.clusters().len() == 1

#let draw(boxes, raised: false) = for item in boxes {
  let kind = item.kind
  if kind in ("number", "word") {
    plain(item.text)
  } else if kind == "variable" {
    let base = if is-sign(item.text) { math.italic(symbol(item.text)) } else { plain(item.text) }
    if item.below == "" { base } else { math.attach(base, b: plain(item.below)) }
  } else if kind in ("operator", "relation") {
    let gap = h(if kind == "operator" { 0.17em } else { 0.3em })
    gap + math.class("normal", if is-sign(item.text) { symbol(item.text) } else { plain(item.text) }) + gap
  } else if kind == "comma" {
    plain(item.text) + h(0.3em)
  } else if kind == "bracket" {
    math.class("normal", symbol(item.text))
  } else if kind == "fenced" {
    math.lr(math.class("opening", symbol(item.left)) + draw(item.inner, raised: raised) + math.class("closing", symbol(item.right)))
  } else if kind == "fraction" {
    let part(boxes) = if raised { draw(boxes, raised: true) } else { math.display(draw(boxes)) }
    math.frac(part(item.above), part(item.under))
  } else if kind == "power" {
    let base = item.inner.first()
    if base.kind == "variable" and base.below != "" {
      math.attach(draw((base + (below: ""),)), b: plain(base.below), t: draw(item.above, raised: true))
    } else {
      math.attach(draw(item.inner), t: draw(item.above, raised: true))
    }
  } else if kind == "root" {
    math.sqrt(draw(item.inner))
  } else if kind == "integral" {
    math.attach(sym.integral, b: draw(item.under), t: draw(item.above))
  } else if kind == "cases" {
    math.cases(gap: 0.4em, ..item.rows.map(row => math.display(draw(row.at(0)) + h(0.6em) + $&$.body + draw(row.at(1)))))
  }
}

#let inline(boxes) = math.equation(math.display(draw(boxes)))

// The widths in layout.py are estimates, so a run that is still too wide is shrunk to fit.
#let fitted(boxes, room) = {
  let body = box(inline(boxes))
  let natural = measure(body).width
  if natural > room { box(scale(room / natural * 100%, reflow: true, body)) } else { body }
}

#let equals = (kind: "relation", text: "=")

// Each part stays on one line if it can, so that a break falls before an equals sign.
#let formula(parts, result: "") = layout(size => {
  set par(leading: 0.55em, hanging-indent: 1.2em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let room = size.width - 14pt
  par({
    for (number, runs) in parts.enumerate() {
      if number > 0 { runs.at(0).insert(0, equals) }
      let whole = box(inline(runs.join()))
      let lead = if number == 1 { measure(inline(parts.at(0).join())).width } else { 0pt }
      if measure(whole).width + lead <= room { whole } else { runs.map(run => fitted(run, room)).join() }
    }
    if result != "" { box(inline((equals,)) + strong(result)) }
  })
})
