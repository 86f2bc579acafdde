//! For each semigroup among the arguments, prints its count and the milliseconds from its
//! generators to that count: the median of fresh runs on one thread, over about a second.

use antiatom::Semigroup;
use std::time::{Duration, Instant};

fn main() {
    for text in std::env::args()
        .skip(1)
        .filter(|argument| argument != "--bench")
    {
        let generators = antiatom::notation::parse(&text)
            .unwrap()
            .semigroup
            .generators()
            .to_vec();
        let (mut times, mut count) = (Vec::new(), Default::default());
        while times.len() < 25 && times.iter().sum::<Duration>() < Duration::from_secs(1) {
            let start = Instant::now();
            count = Semigroup::from_generators(generators.iter().map(|&g| g.into()))
                .unwrap()
                .count()
                .unwrap();
            times.push(start.elapsed());
        }
        times.sort();
        println!("{count} {}", 1e3 * times[times.len() / 2].as_secs_f64());
    }
}
