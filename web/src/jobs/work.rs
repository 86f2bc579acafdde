//! What a worker does with each request. The page stops it by terminating it, so whatever should
//! outlast a stop is sent as progress.

use super::{Listed, Pick, Reply, Request, Work};
use crate::state::census::Question;
use antiatom::count::Progress;
use antiatom::{BigUint, Counter, Halt, NumberSet, Pins, Semigroup, families};
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

/// With the five other counts that can run beside the main one, these make 512 MB.
const MAIN_MEMORY: usize = 192 << 20;
const SIDE_MEMORY: usize = 64 << 20;

/// Up to this index, walking the list is quick even where counting is hopeless.
const WALKED: u32 = 20_000;

type Send<'a> = &'a dyn Fn(Reply);

/// Says yes at once, and then about seven times a second.
fn pace() -> impl FnMut() -> bool {
    let mut due = 0.0;
    move || {
        let now = js_sys::Date::now();
        let is_due = now >= due;
        due = if is_due { now + 150.0 } else { due };
        is_due
    }
}

fn for_a_moment() -> impl FnMut(&Progress) -> ControlFlow<()> {
    let end = js_sys::Date::now() + 60.0;
    move |_| {
        if js_sys::Date::now() < end {
            Continue(())
        } else {
            Break(())
        }
    }
}

pub fn answer(request: Request, send: Send) -> Reply {
    let reply = match request {
        Request::On(generators, work) => {
            match Semigroup::from_generators(generators.iter().map(|&g| g.into())) {
                Ok(s) => work_on(&s, work, send),
                Err(error) => Ok(Reply::Refused(error.to_string())),
            }
        }
        Request::Shares(last) => shares(last, send),
        Request::Census {
            question,
            shard,
            shards,
        } => census(&question, shard, shards, send),
    };
    reply.unwrap_or_else(|halt| Reply::Refused(format!("The work was {halt}.")))
}

fn work_on(s: &Semigroup, work: Work, send: Send) -> Result<Reply, Halt> {
    let ideal_of = |minimal: &[u32]| s.void().up_closure(&minimal.iter().copied().collect());
    let minimal_of = |set: &NumberSet| s.void().minimal_elements(set).iter().collect::<Vec<_>>();
    let containing = |minimal: &[u32]| {
        Pins::new(s, &ideal_of(minimal), &NumberSet::new()).expect("a closure lies in the void")
    };
    let mut counter = Counter::new().memory(SIDE_MEMORY);
    Ok(match work {
        Work::Count => count(s, &Pins::default(), MAIN_MEMORY, send),
        Work::CountContaining {
            ideal,
            patient: true,
        } => count(s, &containing(&ideal), SIDE_MEMORY, send),
        Work::CountContaining {
            ideal,
            patient: false,
        } => counter
            .watch(for_a_moment())
            .count_pinned(s, &containing(&ideal))
            .map_or(Reply::Done, |count| Reply::Number(count.to_string())),
        Work::IndexOf { ideal, patient } => {
            let mut counter = if patient {
                counter
            } else {
                counter.watch(for_a_moment())
            };
            counter
                .index_of(s, &ideal_of(&ideal))?
                .map_or(Reply::Done, |index| Reply::Number(index.to_string()))
        }
        Work::Page { first, length } => {
            let sets =
                nth(s, &first, &mut counter)?.and_then(|first| s.associated_sets_from(&first));
            let listed = |set: NumberSet| Listed {
                minimal: minimal_of(&set),
                text: format!("{set:.12}"),
                self_dual: s.verdict(&set).is_ok_and(|verdict| verdict.self_dual),
            };
            Reply::Page(
                sets.into_iter()
                    .flatten()
                    .take(length as usize)
                    .map(listed)
                    .collect(),
            )
        }
        Work::Pick(pick) => {
            let set = match pick {
                Pick::Index(index) => nth(s, &index, &mut counter)?,
                Pick::After(minimal) => s
                    .associated_sets_from(&ideal_of(&minimal))
                    .and_then(|mut sets| sets.nth(1)),
                Pick::Random(seed) => Some(counter.random(s, seed)?),
                Pick::Completion(minimal) => s.associated_sets_pinned(&containing(&minimal)).next(),
            };
            set.map_or(
                Reply::Refused("The list of associated sets ends before that.".into()),
                |set| Reply::Picked(minimal_of(&set)),
            )
        }
        Work::Sizes => {
            let mut due = pace();
            let sizes = s.partition_sizes(|seen| {
                if due() {
                    send(Reply::Seen(seen));
                }
                Continue(())
            })?;
            Reply::Sizes {
                smallest: minimal_of(&sizes.smallest),
                histogram: sizes.histogram.into_iter().collect(),
            }
        }
        Work::Draw(figure) => Reply::Drawn(Rc::new(figure.scene(s).into())),
        Work::Export(export) => export.text(s).map_or_else(Reply::Refused, Reply::Text),
    })
}

fn count(s: &Semigroup, pins: &Pins, memory: usize, send: Send) -> Reply {
    let mut due = pace();
    // A count that ends within a few reports has no use for bounds.
    let mut reports = 0u64;
    let watch = |progress: &Progress| {
        reports += 1;
        if reports > 8 && due() {
            send(Reply::Counting {
                fraction: progress.fraction(),
                steps: progress.steps(),
                bounds: progress.bounds().to_string(),
            });
        }
        Continue(())
    };
    match Counter::new()
        .memory(memory)
        .watch(watch)
        .count_pinned(s, pins)
    {
        Ok(count) => Reply::Number(count.to_string()),
        Err(stopped) => Reply::OutOfMemory {
            bounds: stopped.bounds.to_string(),
        },
    }
}

fn nth(s: &Semigroup, index: &str, counter: &mut Counter) -> Result<Option<NumberSet>, Halt> {
    let Ok(index) = index.parse::<BigUint>() else {
        return Ok(None);
    };
    match u32::try_from(&index) {
        Ok(small) if small <= WALKED && i64::from(small) * s.frobenius() < 20_000_000 => {
            Ok(s.associated_sets().nth(small as usize))
        }
        _ => counter.nth(s, &index),
    }
}

fn shares(last: u32, send: Send) -> Result<Reply, Halt> {
    let (mut counter, mut shares) = (Counter::new().memory(SIDE_MEMORY), Vec::new());
    for s in (1..=last).filter_map(|f| families::n_f(f).ok()) {
        let (digits, exponent) = s.share(&counter.count(&s)?);
        shares.push(digits * 10f64.powi(exponent as i32));
        send(Reply::SharesSoFar(shares.clone()));
    }
    Ok(Reply::Shares(shares))
}

fn census(question: &Question, shard: u32, shards: u32, send: Send) -> Result<Reply, Halt> {
    let Ok(query) = question.query() else {
        return Ok(Reply::Failed);
    };
    if shard == 0 {
        send(Reply::SweepSize(query.semigroups().count() as u32));
    }
    let (mut bytes, mut swept, mut due) = (Vec::new(), 0, pace());
    for (row, place) in query
        .shard(shard as usize, shards as usize)
        .zip((shard..).step_by(shards as usize))
    {
        bytes.extend(
            row?.into_iter()
                .flat_map(|row| place.to_le_bytes().into_iter().chain(row.to_bytes())),
        );
        swept += 1;
        if swept % 64 == 0 && due() {
            send(Reply::Rows {
                bytes: std::mem::take(&mut bytes),
                swept: std::mem::take(&mut swept),
            });
        }
    }
    send(Reply::Rows { bytes, swept });
    Ok(Reply::Done)
}
