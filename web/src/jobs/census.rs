//! One worker's part of a census.

use super::job::{Job, Pace, Setback};
use crate::state::census::Question;
use serde::{Deserialize, Serialize};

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
    /// Rows, each after its place in the sweep, and the semigroups swept for them.
    Rows { bytes: Vec<u8>, swept: u32 },
}

impl Job for CensusShard {
    type Progress = Sweeping;
    type Output = ();

    fn run(self, report: &dyn Fn(Sweeping)) -> Result<(), Setback> {
        let query = self.question.query().map_err(|_| Setback::Failed)?;
        if self.shard == 0 {
            report(Sweeping::Size(query.semigroups().count() as u32));
        }
        let rows = query.shard(self.shard as usize, self.shards as usize);
        let places = (self.shard..).step_by(self.shards as usize);
        let (mut bytes, mut swept) = (Vec::new(), 0);
        let mut pace = Pace::default();
        for (row, place) in rows.zip(places) {
            if let Some(row) = row? {
                bytes.extend(place.to_le_bytes());
                bytes.extend(row.to_bytes());
            }
            swept += 1;
            if swept % CLOCK_INTERVAL == 0 && pace.is_due() {
                report(Sweeping::Rows {
                    bytes: std::mem::take(&mut bytes),
                    swept: std::mem::take(&mut swept),
                });
            }
        }
        report(Sweeping::Rows { bytes, swept });
        Ok(())
    }
}
