//! Marks as a TikZ picture, in a LaTeX document that compiles as it is.

use super::shape::{Anchor, Pen, Text};
use super::svg::Short;
use super::{ColourRole, Figure, Shape};
use crate::math::network::Point;

/// The picture's width in points: about that of a page's text.
const WIDTH: f64 = 430.0;

/// XeLaTeX and LuaLaTeX begin with Unicode fonts, and under T1 they would drop letters such as Ł. pdfLaTeX needs T1.
const FONTS: &str = r"\usepackage{iftex}\iftutex\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi";

pub(crate) fn document(figure: &Figure) -> String {
    let mut writer = Writer { scale: WIDTH / figure.size.x, colour_roles: Vec::new() };
    let body = writer.shapes(&figure.shapes);
    let colours: String = writer
        .colour_roles
        .iter()
        .map(|colour_role| colour_role.name_and_hex())
        .map(|(name, hex)| format!("\\definecolor{{em-{name}}}{{HTML}}{{{}}}\n", hex.to_ascii_uppercase()))
        .collect();
    format!(
        "% {}\n% Names outside the Latin alphabets need XeLaTeX or LuaLaTeX, and a font that has them.\n\
         \\documentclass[tikz]{{standalone}}\n{FONTS}\n\\begin{{document}}\n\
         \\begin{{tikzpicture}}[x={scale:.4}pt, y=-{scale:.4}pt, inner sep=0pt]\n{colours}{body}\\end{{tikzpicture}}\n\\end{{document}}\n",
        tex_text(&figure.title),
        scale = writer.scale,
    )
}

/// Text that TeX will print and not obey.
fn tex_text(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            ' ' if escaped.is_empty() => escaped.push('~'),
            '\\' => escaped.push_str("\\textbackslash{}"),
            '~' => escaped.push_str("\\textasciitilde{}"),
            '^' => escaped.push_str("\\textasciicircum{}"),
            '"' => escaped.push_str("\\textquotedbl{}"),
            // These would join with a neighbour into a dash or a quotation mark.
            '-' | '<' | '>' | '`' | '\'' | ',' => escaped.extend([character, '{', '}']),
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

fn place(point: Point) -> String {
    format!("({},{})", Short(point.x), Short(point.y))
}

/// TeX reads a line at a time into a buffer of limited size, so a long path is broken over lines.
fn polyline(points: &[Point]) -> String {
    let line = |points: &[Point]| points.iter().map(|&point| place(point)).collect::<Vec<_>>().join("--");
    points.chunks(8).map(line).collect::<Vec<_>>().join("--\n")
}

struct Writer {
    scale: f64,
    colour_roles: Vec<ColourRole>,
}

impl Writer {
    fn shapes(&mut self, shapes: &[Shape]) -> String {
        shapes.iter().map(|shape| self.shape(shape)).collect()
    }

    fn shape(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Lines(curves, pen) => {
                let options = self.options(None, 1.0, Some(*pen));
                let piece = |curve: &super::curve::Curve| match curve.control {
                    None => format!("\\path[{options}] {} -- {};\n", place(curve.from), place(curve.to)),
                    Some(control) => {
                        let [first, second] = [curve.from, curve.to].map(|end| place(end.towards(control, 2.0 / 3.0)));
                        format!(
                            "\\path[{options}] {} .. controls {first} and {second} .. {};\n",
                            place(curve.from),
                            place(curve.to)
                        )
                    }
                };
                curves.iter().map(piece).collect()
            }
            Shape::Circle { at, radius, fill, pen } => {
                format!(
                    "\\path[{}] {} circle[radius={:.2}pt];\n",
                    self.options(*fill, 1.0, *pen),
                    place(*at),
                    radius * self.scale
                )
            }
            Shape::Polygon { corners, fill, opacity, pen } => {
                let path: String = corners.iter().map(|&corner| place(corner) + " -- ").collect();
                format!("\\path[{}] {path}cycle;\n", self.options(*fill, *opacity, *pen))
            }
            Shape::Regions(outlines, fill) => {
                let paths: String = outlines.iter().map(|outline| polyline(outline) + " -- cycle\n").collect();
                format!("\\path[{}, even odd rule]\n{paths};\n", self.options(Some(*fill), 1.0, None))
            }
            Shape::Polylines(lines, pen) => {
                let options = self.options(None, 1.0, Some(*pen));
                lines.iter().map(|line| format!("\\path[{options}, line join=round] {};\n", polyline(line))).collect()
            }
            Shape::Text(text) => self.text(text),
            Shape::Growing { shapes, .. } => self.shapes(shapes),
        }
    }

    fn colour_role(&mut self, colour_role: ColourRole) -> String {
        if !self.colour_roles.contains(&colour_role) {
            self.colour_roles.push(colour_role);
        }
        format!("em-{}", colour_role.name_and_hex().0)
    }

    fn options(&mut self, fill: Option<ColourRole>, opacity: f64, pen: Option<Pen>) -> String {
        let mut options: Vec<String> =
            fill.map(|fill| format!("fill={}", self.colour_role(fill))).into_iter().collect();
        if let Some(pen) = pen {
            options.push(format!(
                "draw={}, line width={:.2}pt",
                self.colour_role(pen.colour_role),
                pen.width * self.scale
            ));
            options.push(match pen.pattern() {
                Some((dash, gap)) => {
                    format!("dash pattern=on {:.2}pt off {:.2}pt", dash * self.scale, gap * self.scale)
                }
                None => "line cap=round".to_owned(),
            });
        }
        let opacity = pen.map_or(opacity, |pen| pen.opacity);
        options.extend((opacity < 1.0).then(|| format!("opacity={opacity:.2}")));
        options.join(", ")
    }

    fn text(&mut self, text: &Text) -> String {
        let anchor = match text.anchor {
            Anchor::Start => "west",
            Anchor::Middle => "center",
            Anchor::End => "east",
        };
        let (size, weight) = (text.size * self.scale, if text.bold { "\\bfseries" } else { "" });
        let spans: String = text
            .spans
            .iter()
            .map(|(colour_role, span)| {
                format!("\\textcolor{{{}}}{{{}}}", self.colour_role(*colour_role), tex_text(span))
            })
            .collect();
        format!(
            "\\node[anchor={anchor}, font=\\sffamily{weight}\\fontsize{{{size:.1}}}{{{size:.1}}}\\selectfont] at {} {{{spans}}};\n",
            place(text.at)
        )
    }
}
