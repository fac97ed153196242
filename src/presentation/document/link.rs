//! A session in a URL's fragment.
//!
//! The whole form is `doc=` and the saved JSON, in zlib and then base64url; zlib's checksum shows if it was cut
//! short. The short form names a sample: `sample=paper-fig1&algorithm=cost-e&root=5`. Pairs can follow either.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::{OpenError, Session, gallery, saved, state};
use crate::files::formats::Limits;

/// Browsers take far more, but mail and chat programs break longer links.
const MOST_CHARACTERS: usize = 30_000;

/// The whole form, if it is short enough to pass around.
pub(crate) fn whole(session: &Session) -> Option<String> {
    let network = &session.document.network;
    // No node or link packs into less than a character, so there is no need to try.
    if network.node_count() + network.link_count() > MOST_CHARACTERS / 2 {
        return None;
    }
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(saved::write(session).as_bytes(), 6);
    Some(format!("doc={}", URL_SAFE_NO_PAD.encode(packed))).filter(|fragment| fragment.len() <= MOST_CHARACTERS)
}

/// The short form, if the network is a sample as it came.
pub(crate) fn short(session: &Session) -> Option<String> {
    let (id, sample) = gallery::source_of(&session.document)?;
    let root = session.document.root.filter(|&root| Some(root) != sample.root);
    let mut fragment = form_urlencoded::Serializer::new(String::new());
    fragment.append_pair("sample", id);
    fragment.extend_pairs(root.map(|root| ("root", sample.network.name(root))));
    Some(fragment.extend_pairs(state::write(session)).finish())
}

/// The short form if there is one, and else the whole form.
pub(crate) fn shortest(session: &Session) -> Option<String> {
    short(session).or_else(|| whole(session))
}

/// Reads a fragment. One that names no network applies to `current`.
pub(crate) fn read(fragment: &str, current: &Session) -> Result<Session, OpenError> {
    let pairs: state::Pairs =
        form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes()).into_owned().collect();
    let session = match pairs.iter().find(|(key, _)| key == "doc" || key == "sample") {
        Some((key, packed)) if key == "doc" => unpack(packed)?,
        Some((_, id)) => gallery::open(id).ok_or_else(|| OpenError::Unknown("sample", id.clone()))?.into(),
        None if pairs.iter().all(|(_, value)| value.is_empty()) => return Err(OpenError::CutShort),
        None => current.document.clone().into(),
    };
    state::read(session, &pairs)
}

fn unpack(packed: &str) -> Result<Session, OpenError> {
    // A sentence's full stop or bracket often sticks to a pasted link.
    let bytes =
        URL_SAFE_NO_PAD.decode(packed.trim_end_matches(['.', ',', ')', '>', ' '])).map_err(|_| OpenError::CutShort)?;
    let json = decompress_to_vec_zlib_with_limit(&bytes, Limits::PAGE.bytes).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => OpenError::TooLarge(Limits::PAGE.bytes, "bytes"),
        _ => OpenError::CutShort,
    })?;
    saved::read(&String::from_utf8_lossy(&json), Limits::PAGE)
}
