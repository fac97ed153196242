//! The layers of docs/architecture.md, checked against every path that the source names.

use std::collections::BTreeMap;
use std::path::Path;

use petgraph::graphmap::DiGraphMap;
use syn::visit::Visit;

/// A module may use only its own layer and those before it.
const LAYERS: [&str; 4] = ["math", "files", "presentation", "programs"];

/// The paths that one file names, outside its tests.
#[derive(Default)]
struct Paths(Vec<Vec<String>>);

impl Paths {
    fn add_tree(&mut self, mut prefix: Vec<String>, tree: &syn::UseTree) {
        match tree {
            syn::UseTree::Path(path) => {
                prefix.push(path.ident.to_string());
                self.add_tree(prefix, &path.tree);
            }
            syn::UseTree::Name(syn::UseName { ident }) | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
                self.0.push([prefix, vec![ident.to_string()]].concat());
            }
            syn::UseTree::Glob(_) => self.0.push(prefix),
            syn::UseTree::Group(group) => group.items.iter().for_each(|tree| self.add_tree(prefix.clone(), tree)),
        }
    }
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(Vec::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    /// `pub(in some::module)` names a module without using it.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            syn::visit::visit_item_mod(self, item);
        }
    }
}

fn read_modules(path: &Path, name: &str, modules: &mut BTreeMap<String, Paths>) {
    if path.is_file() {
        let mut paths = Paths::default();
        paths.visit_file(&syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap());
        modules.insert(name.to_owned(), paths);
        return;
    }
    for inner in path.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        match inner.file_stem().unwrap().to_str().unwrap() {
            "tests" => {}
            "mod" => read_modules(&inner, name, modules),
            stem if inner.is_dir() || inner.extension().is_some_and(|it| it == "rs") => {
                read_modules(&inner, &format!("{name}::{stem}"), modules);
            }
            _ => {}
        }
    }
}

/// Each pair of files of which the first uses the second, as module paths such as `math::ears::chains`.
fn uses() -> Vec<(String, String)> {
    let mut modules = BTreeMap::new();
    LAYERS.iter().for_each(|layer| read_modules(&Path::new("src").join(layer), layer, &mut modules));
    let mut uses = Vec::new();
    for (user, paths) in &modules {
        for path in &paths.0 {
            let mut full: Vec<&str> = user.split("::").collect();
            for segment in path {
                match segment.as_str() {
                    "crate" => full.clear(),
                    "super" => _ = full.pop(),
                    "self" => {}
                    name => full.push(name),
                }
            }
            // What the crate's root offers by these names comes from the readers. The rest is from `math`.
            if matches!(full[..], ["read" | "read_with_notices" | "ReadError", ..]) {
                full = vec!["files"];
            }
            let used =
                (1..=full.len()).rev().map(|length| full[..length].join("::")).find(|it| modules.contains_key(it));
            uses.extend(used.filter(|used| used != user).map(|used| (user.clone(), used)));
        }
    }
    uses
}

#[test]
fn no_layer_uses_a_later_one() {
    let layer = |module: &str| LAYERS.iter().position(|layer| module.starts_with(layer));
    let (downward, upward): (Vec<_>, Vec<_>) = uses().into_iter().partition(|(user, used)| layer(used) <= layer(user));
    assert!(downward.contains(&("programs::cli::ears".to_owned(), "presentation::homework".to_owned())));
    assert_eq!(upward, []);
}

#[test]
fn no_files_of_the_page_or_the_readers_use_each_other_in_a_circle() {
    let uses = uses();
    for folder in ["programs::ui", "files::formats"] {
        let within = uses.iter().filter(|(user, used)| user.starts_with(folder) && used.starts_with(folder));
        let graph: DiGraphMap<&str, ()> = within.map(|(user, used)| (user.as_str(), used.as_str())).collect();
        assert!(graph.node_count() > 20);
        let circles: Vec<_> = petgraph::algo::tarjan_scc(&graph).into_iter().filter(|files| files.len() > 1).collect();
        assert!(circles.is_empty(), "{circles:#?}");
    }
}

#[test]
fn the_canvas_and_the_exports_know_no_mode_and_the_exports_no_canvas() {
    let is_in = |module: &str, folders: &[&str]| {
        module.strip_prefix("programs::ui::").is_some_and(|rest| folders.contains(&rest.split("::").next().unwrap()))
    };
    let is_barred = |(user, used): &(String, String)| {
        is_in(user, &["canvas", "exports", "stores", "widgets"])
            && is_in(used, &["edit", "step", "fail", "compare", "learn"])
            || is_in(user, &["exports"]) && is_in(used, &["canvas"])
    };
    assert_eq!(uses().into_iter().filter(is_barred).collect::<Vec<_>>(), []);
}
