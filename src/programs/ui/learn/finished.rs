//! Which lessons have been finished in this browser. Where nothing can be stored, none is ticked.

use leptos::prelude::window;

use crate::presentation::lesson::Lesson;

fn key(lesson: &Lesson) -> String {
    format!("earmark.finished.{}", lesson.id)
}

pub fn is_finished(lesson: &Lesson) -> bool {
    window().local_storage().ok().flatten().is_some_and(|storage| matches!(storage.get_item(&key(lesson)), Ok(Some(_))))
}

pub fn finish(lesson: &Lesson) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(&key(lesson), "1");
    }
}
