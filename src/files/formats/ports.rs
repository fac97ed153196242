//! The names of devices' ports, such as `eth1` and `Gi0/1`.

use super::text::is_among;

const PREFIXES: &str = "eth ether ethernet et gi gig ge gigabitethernet fa fe fastethernet te ten tengige \
    tengigabitethernet twe fo fortygige hu hundredgige xe swp ens eno enp port po ae se serial mgmt sfp";

/// The letters that a port's name starts with, and the rest.
fn parts(port: &str) -> (&str, &str) {
    let rest = port.trim_start_matches(|character: char| character.is_ascii_alphabetic());
    (&port[..port.len() - rest.len()], rest.trim_start_matches(['-', ' ']))
}

/// Whether a text can hardly be anything but a port.
pub(super) fn is_port(text: &str) -> bool {
    let (prefix, number) = parts(text);
    let is_path =
        prefix.len() <= 1 && number.contains('/') && number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'/');
    number.starts_with(|first: char| first.is_ascii_digit()) && (is_among(prefix, PREFIXES) || is_path)
}

/// One spelling for `Gi0/1` and `GigabitEthernet0/1`, since a device and its neighbour seldom agree.
pub(super) fn canonical(port: &str) -> String {
    let (prefix, number) = parts(port.trim());
    let prefix = if number.is_empty() { prefix } else { &prefix[..prefix.len().min(2)] };
    if is_among(port.trim(), "- ? n/a na none null unknown") {
        String::new()
    } else {
        format!("{prefix}{number}").to_lowercase()
    }
}

/// The device and the port in `ash:eth1`. After a mark other than a colon, the port must look like one.
pub(super) fn split_port(end: &str) -> Option<(&str, &str)> {
    let by_colon = end.split_once(':').filter(|(_, port)| !port.contains(':') || is_port(port));
    let by_other = || {
        let mut marks = end.match_indices([' ', '-', '.', '_', '/', '[', '(']).take(20);
        marks.find_map(|(at, _)| {
            Some((&end[..at], end[at + 1..].trim_end_matches([']', ')']))).filter(|(_, port)| is_port(port))
        })
    };
    // `Gi0/1 birch`, at the far end of a cable.
    let port_first = || end.split_once(' ').filter(|(port, _)| is_port(port)).map(|(port, device)| (device, port));
    let (device, port) = by_colon.or_else(by_other).or_else(port_first)?;
    Some((device.trim(), port.trim())).filter(|(device, port)| !device.is_empty() && !port.is_empty())
}
