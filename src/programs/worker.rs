//! The Web Worker, and the messages between it and the page.
//!
//! They cross as JavaScript objects, by serde-wasm-bindgen. Jobs and replies ride inside as postcard bytes:
//! a large network as objects would hold the page up for most of a second.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::programs::jobs;

/// A worker reports its progress at most this often, in milliseconds.
const REPORT_EVERY: f64 = 120.0;

#[derive(Serialize, Deserialize)]
pub(crate) enum Message {
    /// A worker has started. It would have lost anything sent sooner.
    Ready,
    Job(ByteBuf),
    Progress(f64, Option<ByteBuf>),
    Done(ByteBuf),
}

impl Message {
    pub fn of(event: &MessageEvent) -> Option<Self> {
        serde_wasm_bindgen::from_value(event.data()).ok()
    }

    pub fn value(&self) -> JsValue {
        serde_wasm_bindgen::to_value(self).unwrap_or_default()
    }
}

pub(crate) fn pack(value: &impl Serialize) -> ByteBuf {
    postcard::to_allocvec(value).unwrap_or_default().into()
}

/// Milliseconds since some moment. It works in the page too.
pub(crate) fn clock() -> impl Fn() -> f64 {
    let performance: web_sys::Performance =
        js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_or_default().unchecked_into();
    move || performance.now()
}

/// Runs in a worker: does each job that arrives.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let send = {
        let scope = scope.clone();
        move |message: Message| _ = scope.post_message(&message.value())
    };
    send(Message::Ready);
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event| {
        let Some(Message::Job(job)) = Message::of(&event) else { return };
        let job = postcard::from_bytes(&job).expect("the page and the worker are built together");
        let clock = clock();
        let mut reported = clock();
        let reply = jobs::perform(job, &clock, &mut |share, so_far| {
            if clock() - reported > REPORT_EVERY {
                send(Message::Progress(share, so_far.map(|so_far| pack(&so_far()))));
                reported = clock();
            }
        });
        send(Message::Done(pack(&reply)));
    });
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}
