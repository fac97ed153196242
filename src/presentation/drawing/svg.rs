//! Marks as SVG.

use std::fmt::Write;

use super::shape::{Anchor, Dash, Pen, Text};
use super::{ColourRole, Figure, Shape};
use crate::files::export::xml_text;
use crate::math::network::Point;
use crate::presentation::text::text_width;

/// Where the SVG is going.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    /// Colours are the style sheet's variables, and follow the theme.
    Page,
    /// Colours are spelled out.
    File,
}

/// A standalone SVG document.
pub(crate) fn document(figure: &Figure) -> String {
    let (width, height) = (Short(figure.size.x), Short(figure.size.y));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<title>{}</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n{}</svg>\n",
        xml_text(&figure.title),
        fragment(&figure.shapes, Medium::File),
    )
}

/// The elements for some marks.
pub(crate) fn fragment(shapes: &[Shape], medium: Medium) -> String {
    let mut writer = Writer { out: String::new(), medium };
    writer.shapes(shapes).expect("writing to a string cannot fail");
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
    fn shapes(&mut self, shapes: &[Shape]) -> std::fmt::Result {
        for shape in shapes {
            self.shape(shape)?;
            if self.medium == Medium::File {
                self.out.push('\n');
            }
        }
        Ok(())
    }

    fn shape(&mut self, shape: &Shape) -> std::fmt::Result {
        match shape {
            Shape::Lines(curves, pen) => {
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
            Shape::Circle { at, radius, fill, pen } => {
                write!(self.out, "<circle cx=\"{}\" cy=\"{}\" r=\"{}\"", Short(at.x), Short(at.y), Short(*radius))?;
                self.finish(*fill, *pen)
            }
            Shape::Polygon { corners, fill, opacity, pen } => {
                self.out.push_str("<path d=\"");
                for (index, &corner) in corners.iter().enumerate() {
                    self.point(if index == 0 { 'M' } else { 'L' }, corner)?;
                }
                self.out.push_str("Z\"");
                self.opacity("fill", *opacity)?;
                self.finish(*fill, *pen)
            }
            Shape::Regions(outlines, fill) => {
                self.paths(outlines)?;
                self.out.push_str(" fill-rule=\"evenodd\"");
                self.finish(Some(*fill), None)
            }
            Shape::Polylines(lines, pen) => {
                self.paths(lines)?;
                self.out.push_str(" stroke-linejoin=\"round\"");
                self.finish(None, Some(*pen))
            }
            Shape::Text(text) => self.text(text),
            Shape::Growing { from, turn, shapes } => {
                let (x, y) = (Short(from.x), Short(from.y));
                write!(self.out, "<g transform=\"translate({x} {y})\"><g class=\"growing turn-{turn}\">")?;
                write!(self.out, "<g transform=\"translate({} {})\">", Short(-from.x), Short(-from.y))?;
                self.shapes(shapes)?;
                self.out.write_str("</g></g></g>")
            }
        }
    }

    /// Begins an element that passes through each list of points.
    fn paths(&mut self, paths: &[Vec<Point>]) -> std::fmt::Result {
        self.out.push_str("<path d=\"");
        for (index, &point) in paths.iter().flat_map(|path| path.iter().enumerate()) {
            self.point(if index == 0 { 'M' } else { 'L' }, point)?;
        }
        self.out.write_char('"')
    }

    fn point(&mut self, command: char, point: Point) -> std::fmt::Result {
        write!(self.out, "{command}{} {}", Short(point.x), Short(point.y))
    }

    fn colour_role(&mut self, attribute: &str, colour_role: ColourRole) -> std::fmt::Result {
        match self.medium {
            Medium::Page => write!(self.out, " {attribute}=\"{}\"", colour_role.css()),
            Medium::File => write!(self.out, " {attribute}=\"#{}\"", colour_role.name_and_hex().1),
        }
    }

    fn opacity(&mut self, of: &str, opacity: f64) -> std::fmt::Result {
        if opacity < 1.0 { write!(self.out, " {of}-opacity=\"0.{:02}\"", (opacity * 100.0) as u32) } else { Ok(()) }
    }

    fn finish(&mut self, fill: Option<ColourRole>, pen: Option<Pen>) -> std::fmt::Result {
        match fill {
            Some(fill) => self.colour_role("fill", fill)?,
            None => self.out.push_str(" fill=\"none\""),
        }
        if let Some(pen) = pen {
            self.colour_role("stroke", pen.colour_role)?;
            write!(self.out, " stroke-width=\"{}\"", Short(pen.width))?;
            self.opacity("stroke", pen.opacity)?;
            if let Some((dash, gap)) = pen.pattern() {
                write!(self.out, " stroke-dasharray=\"{} {}\"", Short(dash), Short(gap))?;
            }
        }
        self.out.write_str("/>")
    }

    fn text(&mut self, text: &Text) -> std::fmt::Result {
        const OUTLINE: &str = " stroke-width=\"3\" stroke-linejoin=\"round\"";
        let whole: String = text.spans.iter().map(|(_, span)| xml_text(span)).collect();
        // Programs that do not know `paint-order` would paint an outline over its text, so in a file it is a copy beneath.
        if text.outlined && self.medium == Medium::File {
            self.begin_text(text)?;
            self.colour_role("stroke", ColourRole::Card)?;
            writeln!(self.out, "{OUTLINE} fill=\"none\" aria-hidden=\"true\">{whole}</text>")?;
        }
        self.begin_text(text)?;
        if text.outlined && self.medium == Medium::Page {
            self.colour_role("stroke", ColourRole::Paper)?;
            write!(self.out, "{OUTLINE} paint-order=\"stroke\"")?;
        }
        if let [(colour_role, _)] = text.spans[..] {
            self.colour_role("fill", colour_role)?;
            return write!(self.out, ">{whole}</text>");
        }
        self.out.push('>');
        for (colour_role, span) in &text.spans {
            self.out.push_str("<tspan");
            self.colour_role("fill", *colour_role)?;
            write!(self.out, ">{}</tspan>", xml_text(span))?;
        }
        self.out.write_str("</text>")
    }

    fn begin_text(&mut self, text: &Text) -> std::fmt::Result {
        // Some programs anchor each span apart, so in a file a text of several colours is placed by its left end.
        let is_by_left_end = self.medium == Medium::File && text.spans.len() > 1;
        let width = || text.spans.iter().map(|(_, span)| text_width(span, text.size)).sum::<f64>();
        let (left, anchor) = match text.anchor {
            Anchor::Start => (0.0, ""),
            Anchor::Middle if is_by_left_end => (width() * 0.5, ""),
            Anchor::End if is_by_left_end => (width(), ""),
            Anchor::Middle => (0.0, " text-anchor=\"middle\""),
            Anchor::End => (0.0, " text-anchor=\"end\""),
        };
        // Not every program knows `dominant-baseline` either, so the baseline is worked out here.
        let (x, y) = (Short(text.at.x - left), Short(text.at.y + text.size * 0.35));
        write!(self.out, "<text x=\"{x}\" y=\"{y}\" font-size=\"{}\"{anchor}", Short(text.size))?;
        self.out.write_str(if text.bold { " font-weight=\"600\"" } else { "" })
    }
}
