//! Marks as SVG.

use std::fmt::Write;

use super::mark::{Anchor, Dash, Pen, Text};
use super::{Ink, Mark, Sheet};
use crate::files::export::xml_text;
use crate::math::network::Point;

/// Where the SVG is going.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    /// Colours are the style sheet's variables, and follow the theme.
    Page,
    /// Colours are spelled out.
    File,
}

/// A standalone SVG document.
pub(crate) fn document(sheet: &Sheet) -> String {
    let (width, height) = (Short(sheet.size.x), Short(sheet.size.y));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<title>{}</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n{}</svg>\n",
        xml_text(&sheet.title),
        fragment(&sheet.marks, Medium::File),
    )
}

/// The elements for some marks.
pub(crate) fn fragment(marks: &[Mark], medium: Medium) -> String {
    let mut writer = Writer { out: String::new(), medium };
    writer.marks(marks).expect("writing to a string cannot fail");
    writer.out
}

/// A number to a tenth. The standard float formatting would take most of the time of a redraw.
pub(crate) struct Short(pub f64);

impl std::fmt::Display for Short {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let tenths = (self.0.abs() * 10.0 + 0.5) as u32;
        if self.0 < 0.0 && tenths > 0 {
            out.write_char('-')?;
        }
        (tenths / 10).fmt(out)?;
        if let Some(digit) = char::from_digit(tenths % 10, 10).filter(|&digit| digit != '0') {
            out.write_char('.')?;
            out.write_char(digit)?;
        }
        Ok(())
    }
}

struct Writer {
    out: String,
    medium: Medium,
}

impl Writer {
    fn marks(&mut self, marks: &[Mark]) -> std::fmt::Result {
        for mark in marks {
            self.mark(mark)?;
            if self.medium == Medium::File {
                self.out.push('\n');
            }
        }
        Ok(())
    }

    fn mark(&mut self, mark: &Mark) -> std::fmt::Result {
        match mark {
            Mark::Lines(curves, pen) => {
                self.out.push_str("<path d=\"");
                for curve in curves {
                    self.point('M', curve.from)?;
                    curve.control.map_or(Ok(()), |control| self.point('Q', control))?;
                    self.point(if curve.control.is_some() { ' ' } else { 'L' }, curve.to)?;
                }
                self.out.push('"');
                if pen.dash == Dash::Solid && pen.width > 5.0 {
                    self.out.push_str(" stroke-linecap=\"round\"");
                }
                self.finish(None, Some(*pen))
            }
            Mark::Circle { at, radius, fill, pen } => {
                write!(self.out, "<circle cx=\"{}\" cy=\"{}\" r=\"{}\"", Short(at.x), Short(at.y), Short(*radius))?;
                self.finish(*fill, *pen)
            }
            Mark::Polygon { corners, fill, opacity, pen } => {
                self.out.push_str("<path d=\"");
                for (index, &corner) in corners.iter().enumerate() {
                    self.point(if index == 0 { 'M' } else { 'L' }, corner)?;
                }
                self.out.push_str("Z\"");
                self.opacity("fill", *opacity)?;
                self.finish(*fill, *pen)
            }
            Mark::Text(text) => self.text(text),
            Mark::Growing { from, turn, marks } => {
                let (x, y) = (Short(from.x), Short(from.y));
                write!(self.out, "<g transform=\"translate({x} {y})\"><g class=\"growing turn-{turn}\">")?;
                write!(self.out, "<g transform=\"translate({} {})\">", Short(-from.x), Short(-from.y))?;
                self.marks(marks)?;
                self.out.write_str("</g></g></g>")
            }
        }
    }

    fn point(&mut self, command: char, point: Point) -> std::fmt::Result {
        write!(self.out, "{command}{} {}", Short(point.x), Short(point.y))
    }

    fn ink(&mut self, attribute: &str, ink: Ink) -> std::fmt::Result {
        let (name, hex) = ink.name_and_hex();
        match self.medium {
            Medium::Page => write!(self.out, " {attribute}=\"var(--{name})\""),
            Medium::File => write!(self.out, " {attribute}=\"#{hex}\""),
        }
    }

    fn opacity(&mut self, of: &str, opacity: f64) -> std::fmt::Result {
        if opacity < 1.0 { write!(self.out, " {of}-opacity=\"0.{:02}\"", (opacity * 100.0) as u32) } else { Ok(()) }
    }

    fn finish(&mut self, fill: Option<Ink>, pen: Option<Pen>) -> std::fmt::Result {
        match fill {
            Some(fill) => self.ink("fill", fill)?,
            None => self.out.push_str(" fill=\"none\""),
        }
        if let Some(pen) = pen {
            self.ink("stroke", pen.ink)?;
            write!(self.out, " stroke-width=\"{}\"", Short(pen.width))?;
            self.opacity("stroke", pen.opacity)?;
            if let Some((dash, gap)) = pen.pattern() {
                write!(self.out, " stroke-dasharray=\"{} {}\"", Short(dash), Short(gap))?;
            }
        }
        self.out.write_str("/>")
    }

    fn text(&mut self, text: &Text) -> std::fmt::Result {
        // Not every program that shows SVG knows `dominant-baseline`, so the baseline is worked out here.
        let (x, y) = (Short(text.at.x), Short(text.at.y + text.size * 0.35));
        write!(self.out, "<text x=\"{x}\" y=\"{y}\" font-size=\"{}\"", Short(text.size))?;
        self.out.push_str(match text.anchor {
            Anchor::Start => "",
            Anchor::Middle => " text-anchor=\"middle\"",
            Anchor::End => " text-anchor=\"end\"",
        });
        if text.bold {
            self.out.push_str(" font-weight=\"600\"");
        }
        if text.outlined {
            self.ink("stroke", if self.medium == Medium::Page { Ink::Paper } else { Ink::Card })?;
            self.out.push_str(" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"");
        }
        self.out.push('>');
        for (ink, span) in &text.spans {
            self.out.push_str("<tspan");
            self.ink("fill", *ink)?;
            write!(self.out, ">{}</tspan>", xml_text(span))?;
        }
        self.out.write_str("</text>")
    }
}
