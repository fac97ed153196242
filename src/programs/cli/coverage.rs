//! The part of `earmark survey` that sets ears beside loop-free alternates.

use serde_json::{Value, json};

use super::output::row;
use crate::Network;
use crate::math::routes::Coverage;
use crate::presentation::words::{number, out_of, percent};

/// How many routers the summary lists.
const SHOWN: usize = 5;

pub(super) fn lines(network: &Network, coverage: &Coverage) -> Vec<String> {
    let &Coverage { tried, total, loop_free, ears, ref unprotected } = coverage;
    if total == 0 {
        return vec!["There is no pair of routers to protect".to_owned()];
    }
    let share = |part| format!("{} ({})", out_of(part, tried), percent(part, tried));
    let sample = if tried < total { format!(" (a sample of the {})", number(total)) } else { String::new() };
    let bridges = if ears < tried { "; the others start over a bridge" } else { "" };
    let mut lines = vec![
        format!("Pairs of a router and a destination with a way round their first link{sample}"),
        row("  With ears", &format!("{}, by RFC 7811{bridges}", share(ears))),
        row("  Without", &format!("{}, by the loop-free alternates of RFC 5286", share(loop_free))),
    ];
    if !unprotected.is_empty() {
        let worst =
            unprotected.iter().take(SHOWN).map(|&(router, count)| format!("{} ({count})", network.name(router)));
        lines.push(format!("  Routers with most destinations that lack one: {}", worst.collect::<Vec<_>>().join(", ")));
    }
    lines
}

pub(super) fn json(Coverage { tried, total, loop_free, ears, unprotected }: &Coverage) -> Value {
    let routers = unprotected.iter().map(|(router, count)| json!({"router": router, "destinations": count}));
    json!({
        "tried": tried, "total": total, "loop_free": loop_free, "ears": ears,
        "unprotected": routers.collect::<Vec<_>>(),
    })
}
