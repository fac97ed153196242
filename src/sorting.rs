//! A sort that is compiled once.
//!
//! Each use of the standard sorts adds some kilobytes to the page's download. Code that the page runs, and that is not
//! hot, sorts with this.

/// Sorts by a number, least first. Items with equal numbers keep their order.
pub(crate) fn sort_by<T>(items: &mut [T], key: impl Fn(&T) -> f64) {
    let mut sources = order(items.iter().map(key).collect());
    // Follows each cycle of the permutation, and marks the places that are done.
    for start in 0..items.len() {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            items.swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[inline(never)]
fn order(keys: Vec<f64>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}

#[test]
fn it_agrees_with_the_standard_stable_sort() {
    let mut random = crate::math::network::Random::new(1);
    for length in 0..60 {
        let mut items: Vec<(f64, usize)> =
            (0..length).map(|place| ((random.fraction() * 9.0).floor(), place)).collect();
        let mut expected = items.clone();
        expected.sort_by(|a, b| a.0.total_cmp(&b.0));
        sort_by(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
