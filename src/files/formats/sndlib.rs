//! SNDlib's networks, native and XML. Demands and paths are passed over.
//!
//! A network file does not say whether its links are directed, and the directed instances list each both ways.

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::limits::MOST_ATTRIBUTES;
use super::number::number;
use super::text::{after, lines};
use super::xml::{self, Element, Handler};
use crate::math::network::NodeId;

pub(super) fn is_native(first_line: &str) -> bool {
    after(first_line, "?SNDlib").is_some()
        || matches!(first_line.strip_suffix('(').map(str::trim_end), Some("NODES" | "META"))
}

pub(super) fn read_native(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "SNDlib";
    text.lines().take(5).find_map(|line| line.strip_prefix("# network ")).inspect(|name| out.offer_title(name));
    let (mut section, mut depth, mut has_links) = ("", 0, false);
    for line in lines(text, "#?") {
        out.seek(line);
        let line = line.split_once(" #").map_or(line, |(before, _)| before);
        let words: Vec<&str> = line
            .split(|c: char| c.is_whitespace() || "(),".contains(c))
            .filter(|word| !word.is_empty())
            .take(MOST_ATTRIBUTES)
            .collect();
        match (depth, section, &words[..]) {
            (_, _, []) => {}
            (0, _, &[name]) => section = name,
            (0, ..) => return Err(Cause::expected("a section such as \"LINKS (\"", line)),
            (_, "NODES", &[id]) => drop(out.declare(id)?),
            (_, "NODES", &[id, longitude, latitude]) => {
                let node = out.declare(id)?;
                out.details.attribute(node, "longitude", longitude, YAxis::Up);
                out.details.attribute(node, "latitude", latitude, YAxis::Up);
            }
            (_, "NODES", _) => return Err(Cause::expected("a node as \"name ( longitude latitude )\"", line)),
            (_, "LINKS", &[_, source, target, ref rest @ ..]) => {
                let installed = rest.first().copied().unwrap_or("");
                let modules = rest.iter().skip(4).step_by(2).filter_map(|capacity| number(capacity));
                add_link(source, target, installed, modules.reduce(f64::max), out)?;
            }
            (_, "LINKS", _) => return Err(Cause::expected("a link as \"name ( source target )\"", line)),
            _ => {}
        }
        has_links |= section == "LINKS" && line.contains('(');
        depth = (depth + line.matches('(').count()).saturating_sub(line.matches(')').count());
        if depth > out.limits.nesting {
            return Err(Cause::TooDeep(out.limits.nesting));
        }
    }
    match (depth, has_links) {
        (0, true) => Ok(()),
        (0, false) => Err(Cause::malformed("this SNDlib file has no LINKS section: it is no network, or is cut short")),
        _ => Err(Cause::cut_short("its last section is closed")),
    }
}

/// The bandwidth is the capacity that is installed. Where no link has any, the file gives no bandwidths.
fn add_link(
    source: &str,
    target: &str,
    installed: &str,
    largest_module: Option<f64>,
    out: &mut Collector,
) -> Result<(), Cause> {
    let (source, target) = (out.refer(source)?, out.refer(target)?);
    out.link(source, target, Direction::Unstated)?;
    out.measures.default = Some(("capacity", 0.0));
    if number(installed) != Some(0.0) {
        out.link_attribute("capacity", installed);
    }
    largest_module.inspect(|capacity| out.link_attribute("largest module", &capacity.to_string()));
    Ok(())
}

pub(super) fn read_xml(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "SNDlib XML";
    let mut reader = Reader::default();
    xml::walk(text, &mut reader, out)?;
    if reader.has_structure {
        Ok(())
    } else {
        Err(Cause::Foreign("XML with a <network> but not SNDlib's <networkStructure>".to_owned()))
    }
}

#[derive(Default)]
struct Reader {
    has_structure: bool,
    has_pixels: bool,
    node: Option<NodeId>,
    link: Option<Link>,
}

#[derive(Default)]
struct Link {
    source: Option<String>,
    target: Option<String>,
    installed: String,
    is_in_installed: bool,
    largest_module: Option<f64>,
}

impl Handler for Reader {
    fn open(&mut self, element: &Element, out: &mut Collector) -> Result<(), Cause> {
        match (element.name, &mut self.link) {
            ("networkStructure", _) => self.has_structure = true,
            _ if !self.has_structure => {}
            ("nodes", _) => self.has_pixels = element.get("coordinatesType") == Some("pixel"),
            ("node", _) => self.node = Some(out.declare(element.require("id")?)?),
            ("link", _) => self.link = Some(Link::default()),
            ("capacity", Some(link)) => link.is_in_installed = element.parent == "preInstalledModule",
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, out: &mut Collector) -> Result<(), Cause> {
        match (name, self.node, &mut self.link) {
            ("x" | "y", Some(node), _) if self.has_pixels => out.details.attribute(node, name, text, YAxis::Down),
            ("x", Some(node), _) => out.details.attribute(node, "longitude", text, YAxis::Up),
            ("y", Some(node), _) => out.details.attribute(node, "latitude", text, YAxis::Up),
            ("node", ..) => self.node = None,
            ("source", _, Some(link)) => link.source = Some(text.trim().to_owned()),
            ("target", _, Some(link)) => link.target = Some(text.trim().to_owned()),
            ("capacity", _, Some(link)) if link.is_in_installed => link.installed = text.to_owned(),
            ("capacity", _, Some(link)) => {
                link.largest_module = link.largest_module.into_iter().chain(number(text)).reduce(f64::max)
            }
            ("link", _, Some(link)) => {
                let (Some(source), Some(target)) = (&link.source, &link.target) else {
                    return Err(Cause::malformed("this <link> lacks a <source> or a <target>"));
                };
                add_link(source, target, &link.installed, link.largest_module, out)?;
                self.link = None;
            }
            _ => {}
        }
        Ok(())
    }
}
