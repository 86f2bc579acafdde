//! For each semigroup among the arguments, prints its count and the milliseconds of CPU time from
//! its generators to that count: the median of fresh runs on one thread, over about a second.
//!
//! With `--bounds` the count has a watcher, and so spends time on its bounds as the command does.

use antiatom::{BigUint, Counter, Semigroup};
use cpu_time::ProcessTime;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

fn count(generators: &[u32], with_bounds: bool) -> BigUint {
    let s = Semigroup::from_generators(generators.iter().map(|&g| g.into())).unwrap();
    let mut counter = Counter::new();
    if with_bounds {
        counter = counter.watch(|_| ControlFlow::Continue(()));
    }
    counter.count(&s).unwrap()
}

fn main() {
    let (flags, texts): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|argument| argument.starts_with("--"));
    let with_bounds = flags.iter().any(|flag| flag == "--bounds");
    for text in texts {
        let s = antiatom::notation::parse(&text).unwrap().semigroup;
        let (mut times, mut total) = (Vec::new(), BigUint::ZERO);
        while times.len() < 25 && times.iter().sum::<Duration>() < Duration::from_secs(1) {
            let (cpu, wall) = (ProcessTime::now(), Instant::now());
            total = count(s.generators(), with_bounds);
            // Reading the CPU clock takes as long as the shortest counts, which the wall clock times better.
            times.push(wall.elapsed().min(cpu.elapsed()));
        }
        times.sort();
        println!("{total} {}", 1e3 * times[times.len() / 2].as_secs_f64());
    }
}
