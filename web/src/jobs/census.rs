//! One worker's part of a census.

use super::job::{Job, Pace, Setback};
use crate::state::census::Question;
use antiatom::census::{Query, Unanswered};
use serde::{Deserialize, Serialize};
use std::mem::take;

/// The clock is read once in this many semigroups, as a row takes less time than reading it.
const CLOCK_INTERVAL: u32 = 64;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CensusShard {
    pub question: Question,
    pub shard: u32,
    pub shards: u32,
}

#[derive(Serialize, Deserialize)]
pub enum Sweeping {
    /// The size of the whole sweep, which the first shard tells.
    Size(u32),
    /// Rows with their places in the sweep, and the number of semigroups swept for them.
    Rows {
        places: Vec<u32>,
        bytes: Vec<u8>,
        swept: u32,
    },
}

impl From<Unanswered> for Setback {
    fn from(unanswered: Unanswered) -> Self {
        match unanswered {
            Unanswered::Stopped(reason) => reason.into(),
            Unanswered::Undefined(cause) => Self::Refused(format!("Not finished: {cause}.")),
        }
    }
}

impl Job for CensusShard {
    type Progress = Sweeping;
    type Output = ();

    fn run(self, report: &dyn Fn(Sweeping)) -> Result<(), Setback> {
        let query = self.question.query().map_err(|_| Setback::Failed)?;
        if self.shard == 0 {
            report(Sweeping::Size(query.semigroups().count() as u32));
        }
        let (first, step) = (self.shard as usize, self.shards as usize);
        let semigroups = query.semigroups().skip(first).step_by(step);
        let (mut places, mut bytes, mut swept) = (Vec::new(), Vec::new(), 0);
        let (mut counter, mut pace) = (Query::counter(), Pace::default());
        for (s, place) in semigroups.zip((self.shard..).step_by(step)) {
            if let Some(row) = query.row(&s, &mut counter)? {
                places.push(place);
                bytes.extend(row.to_bytes());
            }
            swept += 1;
            if swept % CLOCK_INTERVAL == 0 && pace.is_due() {
                report(Sweeping::Rows {
                    places: take(&mut places),
                    bytes: take(&mut bytes),
                    swept: take(&mut swept),
                });
            }
        }
        report(Sweeping::Rows {
            places,
            bytes,
            swept,
        });
        Ok(())
    }
}
