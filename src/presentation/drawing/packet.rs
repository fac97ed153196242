//! The packet that runs along a route.

use std::fmt::Write;

use super::curve::Curve;
use super::svg::Short;
use super::{ColourRole, Packet, ScreenLayout};
use crate::math::trees::Colour;

const PIXELS_A_SECOND: f64 = 260.0;
/// The share of each round for which the packet rests at the end of its route.
const REST: f64 = 0.2;

impl ScreenLayout {
    /// SVG for the page that moves by itself. It is empty if the route is, or if it does not fit this network.
    pub fn packet_markup(&self, packet: &Packet) -> String {
        let Some(legs) = self.legs(packet).filter(|legs| !legs.is_empty()) else { return String::new() };
        let length = |curve: Curve| curve.from.distance(curve.at(0.5)) + curve.at(0.5).distance(curve.to);
        let total = legs.iter().map(|&(curve, _)| length(curve)).sum::<f64>().max(1.0);
        let timing = format!(
            "dur=\"{}s\" repeatCount=\"indefinite\"",
            Short((total / PIXELS_A_SECOND).clamp(1.2, 8.0) / (1.0 - REST))
        );
        let mut path = format!("M{} {}", Short(legs[0].0.from.x), Short(legs[0].0.from.y));
        for (curve, _) in &legs {
            let control = curve.control.unwrap_or(curve.at(0.5));
            let _ =
                write!(path, "Q{} {} {} {}", Short(control.x), Short(control.y), Short(curve.to.x), Short(curve.to.y));
        }
        let mut markup = format!(
            "<g class=\"packet\"><animateMotion path=\"{path}\" calcMode=\"linear\" keyPoints=\"0;1;1\" \
             keyTimes=\"0;{};1\" {timing}/>",
            1.0 - REST
        );
        // One disc for each stretch of one colour. Each covers the last from the moment that its stretch begins.
        let mut travelled = 0.0;
        for stretch in legs.chunk_by(|a, b| a.1 == b.1) {
            let fill = stretch[0].1.map_or(ColourRole::Text, ColourRole::of).css();
            let radius = Short((self.radius * 0.5).clamp(6.0, 9.0));
            let _ = write!(markup, "<circle r=\"{radius}\" fill=\"{fill}\" stroke=\"var(--card)\" stroke-width=\"2\">");
            if travelled > 0.0 {
                let _ = write!(
                    markup,
                    "<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"0;1\" keyTimes=\"0;{:.3}\" {timing}/>",
                    travelled / total * (1.0 - REST)
                );
            }
            markup.push_str("</circle>");
            travelled += stretch.iter().map(|&(curve, _)| length(curve)).sum::<f64>();
        }
        markup + "</g>"
    }

    /// Each link of the route, the way that the packet goes.
    fn legs(&self, packet: &Packet) -> Option<Vec<(Curve, Option<Colour>)>> {
        let mut at = packet.start;
        let leg = |&(link, colour): &(crate::math::network::LinkId, Option<Colour>)| {
            let ends = (link.index() < self.network.link_count()).then(|| self.network.ends(link))?;
            let side = ends.iter().position(|&end| end == at)?;
            at = ends[1 - side];
            Some((if side == 0 { self.curve(link) } else { self.curve(link).reversed() }, colour))
        };
        packet.hops.iter().map(leg).collect()
    }
}
