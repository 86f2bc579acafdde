//! The share P(N_F)/2^(F−1) for each F from 1 on.

use super::job::{self, Job, JobError};
use antiatom::families;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Shares {
    /// The largest F.
    pub last: u32,
}

impl Job for Shares {
    /// The shares so far.
    type Progress = Vec<f64>;
    type Output = Vec<f64>;

    fn run(self, report: &dyn Fn(Vec<f64>)) -> Result<Vec<f64>, JobError> {
        let mut counter = job::counter(None);
        let mut shares = Vec::new();
        for f in 1..=self.last {
            let s = families::n_f(f)?;
            let count = counter.count(&s)?;
            let (digits, exponent) = s.share(&count);
            shares.push(digits * 10f64.powi(exponent as i32));
            report(shares.clone());
        }
        Ok(shares)
    }
}
