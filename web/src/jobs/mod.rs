//! Long work, done in web workers.

mod drawing;
mod export;
mod hook;
mod message;
mod pool;
mod work;

pub use drawing::{Drawing, Figure};
pub use export::{Export, Format};
pub use hook::{Job, use_job};
pub use message::{Listed, Pick, Reply, Request, Work};
pub use pool::{Task, warm_up};

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// The worker's side: answers requests one at a time.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replies = scope.clone();
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let send = |reply: Reply| {
            replies
                .post_message(&encode(&reply))
                .expect("bytes can be posted")
        };
        send(decode(&event).map_or(Reply::Failed, |request| work::answer(request, &send)));
    });
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    scope
        .post_message(&JsValue::NULL)
        .expect("null can be posted");
}

fn encode(message: &impl serde::Serialize) -> Uint8Array {
    postcard::to_allocvec(message).expect("messages are plain data")[..].into()
}

fn decode<T: serde::de::DeserializeOwned>(event: &MessageEvent) -> Option<T> {
    postcard::from_bytes(&event.data().dyn_into::<Uint8Array>().ok()?.to_vec()).ok()
}
