//! From bytes to a network: unpack, decode, tell the format, and call its reader.

use super::collect::Collector;
use super::error::{Cause, ReadError};
use super::guesses::Guesses;
use super::limits::Limits;
use super::reading::Reading;
use super::{detect, encoding};
use crate::math::network::Network;

/// Reads a network in any format that the command line reads, within the same limits. The content
/// decides the format and the encoding.
///
/// ```
/// let triangle = earmark::read(b"a b\nb c\nc a\n")?;
/// assert_eq!((triangle.node_count(), triangle.link_count()), (3, 3));
/// # Ok::<(), earmark::ReadError>(())
/// ```
pub fn read(bytes: &[u8]) -> Result<Network, ReadError> {
    Ok(read_with(bytes, "", &Guesses::default(), Limits::COMMAND_LINE)?.network)
}

/// Reads a network as [`read`] does, and also gives the reader's notices: a sentence for each thing that it assumed
/// or left out, as the command line prints them. Their wording may change from one release to the next.
///
/// It takes time in proportion to the size of the file, and does not panic.
///
/// ```
/// // a ── b ── c ─╮
/// //           ╰──╯
/// let (path, notices) = earmark::read_with_notices(b"a b\nb c\nc c\n")?;
/// assert_eq!(path.link_count(), 2);
/// assert!(notices[0].starts_with("Dropped 1 self-loop"));
/// # Ok::<(), earmark::ReadError>(())
/// ```
pub fn read_with_notices(bytes: &[u8]) -> Result<(Network, Vec<String>), ReadError> {
    let Reading { network, notices, .. } = read_with(bytes, "", &Guesses::default(), Limits::COMMAND_LINE)?;
    Ok((network, notices))
}

/// Reads a network. The file's name only breaks ties between formats.
pub(crate) fn read_with(
    bytes: &[u8],
    file_name: &str,
    guesses: &Guesses,
    limits: Limits,
) -> Result<Reading, ReadError> {
    limits.check_size(bytes.len() as u64)?;
    let bytes = encoding::unpack(bytes, limits.bytes)?;
    let (text, assumed) = encoding::decode_noting(&bytes)?;
    let text = without_fence(&text);
    if text.trim().is_empty() {
        return Err(Cause::malformed("the file is empty").into());
    }
    let mut out = Collector::new(text, guesses, limits);
    out.notices.extend(assumed);
    detect::read(text, file_name, &mut out).map_err(|cause| ReadError::at(text, out.at, cause))?;
    out.finish()
}

/// What a Markdown code fence holds, if the text was copied with one. Lines keep their numbers.
fn without_fence(text: &str) -> &str {
    let inner = || Some(text[text.find('\n')?..].trim_end().trim_end_matches('`'));
    text.starts_with("```").then(inner).flatten().unwrap_or(text)
}
