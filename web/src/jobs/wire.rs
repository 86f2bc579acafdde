//! The bytes between the page and a worker, in postcard's encoding.
//!
//! A request is the job's name and then the job. Each answer is a [`Reply`].

use super::job::{Job, JobError};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Any number of `Progress`, and then one `End`.
#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub enum Reply<J: Job> {
    Progress(J::Progress),
    End(Result<J::Output, JobError>),
}

/// The first byte of a [`Reply::Progress`], whatever its job.
const PROGRESS: u8 = 0;

pub fn is_last(reply: &[u8]) -> bool {
    reply.first() != Some(&PROGRESS)
}

pub fn request<J: Job>(job: &J) -> Uint8Array {
    encode(&(J::NAME, job))
}

/// No bytes, as from a dead worker, read as a failure.
pub fn reply<J: Job>(bytes: &[u8]) -> Reply<J> {
    postcard::from_bytes(bytes).unwrap_or(Reply::End(Err(JobError::Failed)))
}

pub fn bytes_of(event: &MessageEvent) -> Vec<u8> {
    let array = event.data().dyn_into::<Uint8Array>();
    array.map(|array| array.to_vec()).unwrap_or_default()
}

fn encode(message: &impl Serialize) -> Uint8Array {
    let bytes = postcard::to_allocvec(message).expect("messages are plain data");
    bytes.as_slice().into()
}

/// A job as the worker knows it.
pub struct Entry {
    name: &'static str,
    answer: fn(&[u8]),
}

impl Entry {
    pub const fn of<J: Job>() -> Self {
        Self {
            name: J::NAME,
            answer: answer::<J>,
        }
    }
}

fn answer<J: Job>(request: &[u8]) {
    let report = |progress| post(&encode(&Reply::<J>::Progress(progress)));
    let result = match postcard::from_bytes::<J>(request) {
        Ok(job) => job.run(&report),
        Err(_) => Err(JobError::Failed),
    };
    post(&encode(&Reply::<J>::End(result)));
}

fn dispatch(jobs: &[Entry], request: &[u8]) {
    let (name, job) = postcard::take_from_bytes::<&str>(request).unwrap_or_default();
    match jobs.iter().find(|entry| entry.name == name) {
        Some(entry) => (entry.answer)(job),
        None => post(&Uint8Array::new_with_length(0)),
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: &JsValue) {
    scope()
        .post_message(message)
        .expect("bytes and null can be posted");
}

/// Listens for requests, and posts `null` to say that it does.
pub fn serve(jobs: &'static [Entry]) {
    let on_message =
        Closure::<dyn Fn(MessageEvent)>::new(move |event| dispatch(jobs, &bytes_of(&event)));
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&JsValue::NULL);
}
