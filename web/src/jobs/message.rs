//! What passes between the page and a worker. An ideal travels as its minimal elements, and a big
//! number as its decimal digits.

use super::{Drawing, Export, Figure};
use crate::state::{Subject, census::Question};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Work on the semigroup with these generators.
    On(Rc<[u32]>, Work),
    /// P(N_F)/2^(F−1) for each F up to this one.
    Shares(u32),
    Census {
        question: Question,
        shard: u32,
        shards: u32,
    },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Work {
    Count,
    /// Unless `patient`, this and the next give up after a moment.
    CountContaining {
        ideal: Rc<[u32]>,
        patient: bool,
    },
    IndexOf {
        ideal: Rc<[u32]>,
        patient: bool,
    },
    Page {
        first: String,
        length: u32,
    },
    Pick(Pick),
    Sizes,
    Draw(Figure),
    Export(Export),
}

impl Request {
    pub fn follows_clicks(&self) -> bool {
        matches!(
            self,
            Self::On(
                _,
                Work::CountContaining { .. } | Work::IndexOf { .. } | Work::Export(_)
            )
        )
    }
}

impl Work {
    pub fn on(self, subject: &Subject) -> Request {
        Request::On(subject.generators.clone(), self)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Pick {
    Index(String),
    Random(u64),
    /// The set after this one, which takes no counting.
    After(Rc<[u32]>),
    /// The first associated set that holds this ideal.
    Completion(Rc<[u32]>),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub minimal: Vec<u32>,
    pub text: String,
    pub self_dual: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Counting {
        fraction: f64,
        steps: u64,
        bounds: String,
    },
    Seen(u64),
    SharesSoFar(Vec<f64>),
    /// Census rows, each after its place in the sweep, and the semigroups swept for them.
    Rows {
        bytes: Vec<u8>,
        swept: u32,
    },
    /// The size of the whole sweep.
    SweepSize(u32),

    Number(String),
    OutOfMemory {
        bounds: String,
    },
    Page(Vec<Listed>),
    Picked(Vec<u32>),
    Sizes {
        histogram: Vec<(u64, u64)>,
        smallest: Vec<u32>,
    },
    Shares(Vec<f64>),
    Drawn(Rc<Drawing>),
    Text(String),
    /// No answer, for this reason.
    Refused(String),
    /// The end, with nothing more to tell.
    Done,
    /// The worker died, or never started.
    Failed,
}

impl Reply {
    pub fn is_last(&self) -> bool {
        !matches!(
            self,
            Self::Counting { .. }
                | Self::Seen(_)
                | Self::SharesSoFar(_)
                | Self::Rows { .. }
                | Self::SweepSize(_)
        )
    }
}
