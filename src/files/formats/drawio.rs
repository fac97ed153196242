//! draw.io diagrams: shapes are the nodes, and connectors that are attached at both ends are the links.

use std::io::Read;

use base64::Engine;
use hashbrown::{HashMap, HashSet};

use super::collect::{Collector, Direction, YAxis, one_line};
use super::entities::from_html;
use super::error::Cause;
use super::wording::counted;
use super::xml::{self, Element, Handler};

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "draw.io";
    // A connector's label is often its speed.
    out.measures.last_resort = Some("label".to_owned());
    let mut page = Page::default();
    xml::walk(text, &mut page, out)?;
    if let Some(packed) = page.packed.take() {
        let unpacked = unpack(&packed, out.limits.bytes)?;
        page.pages = 0;
        // The unpacked text has no lines of the file to blame.
        xml::walk(&unpacked, &mut page, out).inspect_err(|_| out.at = 0)?;
    }
    out.at = 0;
    if page.cells.is_empty() { Err(Cause::malformed("this diagram has no cells")) } else { page.report(out) }
}

/// Older versions save a page percent-encoded, deflated and in base64.
fn unpack(packed: &str, limit: usize) -> Result<String, Cause> {
    let deflated = base64::engine::general_purpose::STANDARD.decode(packed).map_err(|_| Cause::BadArchive)?;
    let mut encoded = Vec::new();
    flate2::bufread::DeflateDecoder::new(&deflated[..])
        .take(limit as u64 + 1)
        .read_to_end(&mut encoded)
        .map_err(|_| Cause::BadArchive)?;
    if encoded.len() > limit {
        return Err(Cause::UnpacksTooLarge(limit));
    }
    if encoded.starts_with(b"<") {
        return String::from_utf8(encoded).map_err(|_| Cause::BadArchive);
    }
    Ok(form_urlencoded::parse(&encoded).map(|(text, _)| text).collect())
}

#[derive(Default)]
struct Cell {
    id: String,
    label: String,
    parent: String,
    is_shape: bool,
    is_connector: bool,
    /// Whether it is a caption or a group by its style.
    is_decoration: bool,
    ends: [Option<String>; 2],
    /// The top left corner within its parent, then the width and the height.
    frame: [f64; 4],
    /// What Edit Data adds.
    data: Vec<(String, String)>,
}

/// The cells of the first page.
#[derive(Default)]
struct Page {
    pages: usize,
    packed: Option<String>,
    cells: Vec<Cell>,
}

impl Handler for Page {
    fn open(&mut self, element: &Element, out: &mut Collector) -> Result<(), Cause> {
        let text = |name| element.get(name).unwrap_or("").to_owned();
        let label = |name| one_line(&from_html(&text(name))).replace('\u{a0}', " ").trim().to_owned();
        self.pages += usize::from(element.name == "diagram");
        if self.pages > 1 {
            out.notice("The file has several pages; only the first was read.");
            return Ok(());
        }
        match (element.name, element.parent) {
            ("object" | "UserObject", _) => {
                let data = element.attributes().map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
                self.cells.push(Cell { id: text("id"), label: label("label"), data, ..Cell::default() });
            }
            ("mxCell", "root") => self.cells.push(Cell { id: text("id"), label: label("value"), ..Cell::default() }),
            _ => {}
        }
        match (element.name, self.cells.last_mut()) {
            ("mxCell", Some(cell)) => {
                [cell.is_shape, cell.is_connector] = ["vertex", "edge"].map(|kind| element.get(kind) == Some("1"));
                cell.is_decoration =
                    text("style").split(';').any(|style| matches!(style, "text" | "group" | "swimlane"));
                cell.parent = text("parent");
                cell.ends = ["source", "target"].map(|end| element.get(end).map(str::to_owned));
            }
            ("mxGeometry", Some(cell)) => {
                cell.frame = ["x", "y", "width", "height"].map(|name| text(name).parse().unwrap_or(0.0))
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, _: &mut Collector) -> Result<(), Cause> {
        if name == "diagram" && self.pages == 1 && !text.trim().is_empty() {
            self.packed = Some(text.split_whitespace().collect());
        }
        Ok(())
    }
}

impl Page {
    fn report(&self, out: &mut Collector) -> Result<(), Cause> {
        let by_id: HashMap<&str, &Cell> = self.cells.iter().map(|cell| (&*cell.id, cell)).collect();
        let parent = |cell: &Cell| by_id.get(&*cell.parent).copied();
        let shape = |end: &Option<String>| by_id.get(end.as_deref()?).copied().filter(|cell| cell.is_shape);
        let connectors = || self.cells.iter().filter(|cell| cell.is_connector);
        let links: Vec<(&Cell, [&Cell; 2])> =
            connectors().filter_map(|cell| Some((cell, [shape(&cell.ends[0])?, shape(&cell.ends[1])?]))).collect();
        let linked: HashSet<&str> = links.iter().flat_map(|(_, ends)| ends.map(|end| &*end.id)).collect();
        let containers: HashSet<&str> = self.cells.iter().map(|cell| &*cell.parent).collect();

        // An icon with no label is often grouped with its caption.
        let mut captions: HashMap<&str, Vec<&str>> = HashMap::new();
        for cell in self.cells.iter().filter(|cell| cell.is_shape && !cell.label.is_empty()) {
            captions.entry(&cell.parent).or_default().push(if linked.contains(&*cell.id) { "" } else { &cell.label });
        }
        let caption = |cell: &Cell| {
            let group = parent(cell).filter(|parent| parent.is_shape).map(|group| &*group.id);
            captions
                .get(&*cell.id)
                .or_else(|| captions.get(group?))
                .filter(|all| all.len() == 1)
                .map_or("", |all| all[0])
        };

        // A connector's further labels are shapes within it.
        let mut labels: HashMap<&str, Vec<&str>> = HashMap::new();
        let mut left_out = 0;
        for cell in self.cells.iter().filter(|cell| cell.is_shape) {
            let is_linked = linked.contains(&*cell.id);
            if !is_linked && parent(cell).is_some_and(|parent| parent.is_connector) {
                labels.entry(&cell.parent).or_default().push(&cell.label);
            } else if is_linked || !(cell.is_decoration || cell.label.is_empty() || containers.contains(&*cell.id)) {
                let node = out.declare(&cell.id)?;
                out.details.label(node, if cell.label.is_empty() { caption(cell) } else { &cell.label });
                let frames = std::iter::successors(Some(cell), |cell| parent(cell))
                    .take(out.limits.nesting)
                    .map(|cell| cell.frame);
                let [x, y] = [0, 1]
                    .map(|axis| frames.clone().map(|frame| frame[axis]).sum::<f64>() + cell.frame[axis + 2] / 2.0);
                out.details.place(node, &x.to_string(), &y.to_string(), YAxis::Down);
            } else {
                left_out += 1;
            }
        }
        for (cell, [a, b]) in &links {
            let (a, b) = (out.refer(&a.id)?, out.refer(&b.id)?);
            // Connectors get an arrowhead unasked, so it says nothing.
            out.link(a, b, Direction::Unstated)?;
            cell.data
                .iter()
                .filter(|(name, _)| name != "label")
                .for_each(|(name, value)| out.link_attribute(name, value));
            labels
                .get(&*cell.id)
                .into_iter()
                .flatten()
                .chain([&&*cell.label])
                .for_each(|label| out.link_attribute("label", label));
        }
        if left_out > 0 {
            out.notice(&format!(
                "Left out {} with no connector, such as captions and frames.",
                counted(left_out, "shape")
            ));
        }
        let loose = connectors().count() - links.len();
        if loose > 0 {
            out.notice(&format!("Left out {} not attached to a shape at both ends.", counted(loose, "connector")));
        }
        Ok(())
    }
}
