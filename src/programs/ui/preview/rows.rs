//! A table's first rows, under what each column was taken for.

use leptos::prelude::*;

use crate::files::formats::{Preview, Reading};

/// What a column of a list of links was taken for, and the class that colours it.
fn role(table: &Preview, reading: Option<&Reading>, column: usize) -> (&'static str, &'static str) {
    let is = |taken: Option<&String>| taken.is_some_and(|name| name.eq_ignore_ascii_case(&table.columns[column]));
    match (
        is(reading.and_then(|reading| reading.bandwidth.as_ref())),
        is(reading.and_then(|reading| reading.length.as_ref())),
    ) {
        _ if table.ends == Some([column; 2]) => ("both ends", "end"),
        _ if table.ends.is_some_and(|ends| ends[0] == column) => ("one end", "end"),
        _ if table.ends.is_some_and(|ends| ends[1] == column) => ("other end", "end"),
        (true, true) => ("bandwidth, length", "measure"),
        (true, false) => ("bandwidth", "measure"),
        (false, true) => ("length", "measure"),
        _ if table.ports.contains(&Some(column)) => ("port", ""),
        _ => ("left out", "unused"),
    }
}

pub fn first_rows(table: &Preview, reading: Option<&Reading>) -> AnyView {
    let columns = 0..table.columns.len();
    let roles: Vec<_> =
        columns.clone().filter(|_| table.ends.is_some()).map(|column| role(table, reading, column)).collect();
    let heads = roles.iter().map(|&(role, class)| view! { <th scope="col" class=class>{role}</th> }).collect_view();
    let row = |(index, cells): (usize, &Vec<String>)| {
        let cell = |column: usize| {
            let class = roles.get(column).map_or("", |role| role.1);
            view! { <td class=class dir="auto">{cells.get(column).cloned()}</td> }
        };
        view! { <tr class:above={index < table.above}>{columns.clone().map(cell).collect_view()}</tr> }
    };
    view! {
        <div class="first-rows" role="group" aria-label="The first rows" tabindex="0">
            <table>
                <thead><tr>{heads}</tr></thead>
                <tbody>{table.rows.iter().enumerate().map(row).collect_view()}</tbody>
            </table>
        </div>
        {table.has_more.then(|| view! { <p class="aside">"These are the first rows. The counts and the picture are of the whole table."</p> })}
    }
    .into_any()
}
