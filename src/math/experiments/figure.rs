//! Which algorithms meet on which networks.

use serde::{Deserialize, Serialize};

use crate::math::network::{Network, generate};
use crate::math::search::Protection;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum PaperFigure {
    /// The paper's Fig. 4.
    Random,
    /// Its Fig. 5.
    Degree,
    /// Its Fig. 6.
    Size,
    /// Its Fig. 7.
    Scale,
    /// Ours: everything against the bounds.
    Optimisers,
}

/// The networks at one point of a chart.
pub(super) struct Size {
    pub nodes: usize,
    pub links: usize,
    pub x: f64,
    pub label: String,
}

/// Three algorithms with one goal.
#[derive(Clone, Copy)]
pub(super) struct Contest {
    pub measure: Measure,
    pub protection: Protection,
    pub entrants: [Entrant; 3],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Measure {
    Ears,
    Links,
}

#[derive(Clone, Copy)]
pub(super) struct Entrant {
    pub id: &'static str,
    /// As the paper calls it.
    pub name: &'static str,
}

impl Contest {
    pub const PAPERS: usize = 0;
    pub const XCT: usize = 1;
    /// MFBG, or in [`PaperFigure::Optimisers`] the optimiser.
    pub const THIRD: usize = 2;
}

impl PaperFigure {
    pub const ALL: [Self; 5] = [Self::Random, Self::Degree, Self::Size, Self::Scale, Self::Optimisers];

    /// Its name on the command line and in links.
    pub fn id(self) -> &'static str {
        match self {
            Self::Random => "fig4",
            Self::Degree => "fig5",
            Self::Size => "fig6",
            Self::Scale => "fig7",
            Self::Optimisers => "optimisers",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Random => "Fig. 4: random networks",
            Self::Degree => "Fig. 5: denser networks",
            Self::Size => "Fig. 6: larger networks",
            Self::Scale => "Fig. 7: time at scale",
            Self::Optimisers => "Beyond the paper: how near to optimal",
        }
    }

    pub fn about(self) -> &'static str {
        match self {
            Self::Random => {
                "Ears, links and time on random 2-connected networks of six sizes. XCT and MFBG are reconstructions."
            }
            Self::Degree => {
                "Ears, links and time on Waxman networks of 100 nodes with mean degree 5 to 10. \
                 XCT and MFBG are reconstructions."
            }
            Self::Size => {
                "Ears, links and time on Waxman networks of 100 to 600 nodes with n log₂ n links. \
                 XCT and MFBG are reconstructions."
            }
            Self::Scale => {
                "Time on Waxman networks of up to 4,000 nodes with n log₂ n links. \
                 XCT and MFBG are reconstructions, and each stops once it takes over 20 ms."
            }
            Self::Optimisers => {
                "Ears and links against proven bounds, on the networks of Fig. 4, for the paper's algorithms, \
                 the reconstructed XCT and Earmark's optimisers."
            }
        }
    }

    pub(super) fn x_label(self) -> &'static str {
        match self {
            Self::Random | Self::Optimisers => "nodes × links",
            Self::Degree => "mean degree",
            Self::Size | Self::Scale => "nodes",
        }
    }

    pub(super) fn sizes(self) -> Vec<Size> {
        let n_log_n = |nodes: usize| (nodes as f64 * libm::log2(nodes as f64)).round() as usize;
        let by_nodes = |nodes: usize| Size { nodes, links: n_log_n(nodes), x: nodes as f64, label: nodes.to_string() };
        let hundreds = (100..=600).step_by(100);
        match self {
            Self::Random | Self::Optimisers => {
                let sizes = [50, 100, 200].into_iter().flat_map(|nodes| [(nodes, 3 * nodes), (nodes, n_log_n(nodes))]);
                let size =
                    |(x, (nodes, links))| Size { nodes, links, x: f64::from(x), label: format!("{nodes}×{links}") };
                (1_u32..).zip(sizes).map(size).collect()
            }
            Self::Degree => (5..=10)
                .map(|degree| Size { nodes: 100, links: 50 * degree, x: degree as f64, label: degree.to_string() })
                .collect(),
            Self::Size => hundreds.map(by_nodes).collect(),
            Self::Scale => hundreds.chain((1000..=4000).step_by(500)).map(by_nodes).collect(),
        }
    }

    pub(super) fn network(self, size: &Size, seed: u64) -> Network {
        match self {
            Self::Random | Self::Optimisers => generate::biconnected(size.nodes, size.links, seed).into(),
            Self::Degree | Self::Size | Self::Scale => generate::waxman(size.nodes, size.links, seed).into(),
        }
    }

    pub(super) fn contests(self) -> [Contest; 3] {
        let contest = |measure, protection, [papers, xct, mfbg, optimiser]: [(&'static str, &'static str); 4]| {
            let third = if self == Self::Optimisers { optimiser } else { mfbg };
            Contest { measure, protection, entrants: [papers, xct, third].map(|(id, name)| Entrant { id, name }) }
        };
        let (mfbg_e, mfbg_v) = (("mfbg-e", "MFBG-E"), ("mfbg-v", "MFBG-V"));
        [
            contest(
                Measure::Ears,
                Protection::Links,
                [("qop", "Algorithm 2"), ("xct-qop", "XCT-QoP"), mfbg_e, ("best-qop", "best-qop")],
            ),
            contest(
                Measure::Links,
                Protection::Links,
                [("cost-e", "Algorithm 3"), ("xct-cost-e", "XCT-CostE"), mfbg_e, ("best-cost-e", "best-cost-e")],
            ),
            contest(
                Measure::Links,
                Protection::Nodes,
                [("cost-v", "Algorithm 4"), ("xct-cost-v", "XCT-CostV"), mfbg_v, ("best-cost-v", "best-cost-v")],
            ),
        ]
    }
}
