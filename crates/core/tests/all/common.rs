//! The definitions, written as plainly as possible, and the reference data.

use antiatom::census::Sweep;
use antiatom::{Counter, Limits, NumberSet, Semigroup};
use oorandom::Rand32;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

/// The same cases on every run, so that a failure in CI can be repeated.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2211),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn reference(name: &str) -> String {
    std::fs::read_to_string(format!(
        "{}/../../tests/reference/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

pub fn json_lines(name: &str) -> Vec<Value> {
    reference(name)
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// (index, term) for one of the published sequences.
pub fn sequence(name: &str) -> Vec<(u32, u64)> {
    let all: Value = serde_json::from_str(&reference("sequences.json")).unwrap();
    (all[name]["first"].as_u64().unwrap() as u32..)
        .zip(numbers(&all[name]["terms"]))
        .collect()
}

pub fn numbers(list: &Value) -> Vec<u64> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|n| n.as_u64().unwrap())
        .collect()
}

pub fn semigroup(text: &str) -> Semigroup {
    antiatom::notation::parse(text).unwrap().semigroup
}

pub fn up_to_frobenius(f: u32) -> impl Iterator<Item = Semigroup> {
    (1..=f)
        .flat_map(|f| Sweep::Frobenius(f).semigroups().unwrap())
        .chain([semigroup("1")])
}

/// Every subset of the void, in the documented order of the list.
pub fn subsets(s: &Semigroup) -> impl Iterator<Item = NumberSet> + use<> {
    let void: Vec<u32> = s.void().elements().iter().collect();
    (0..1u64 << void.len()).map(move |mask| {
        void.iter()
            .rev()
            .enumerate()
            .filter(|(i, _)| mask >> i & 1 == 1)
            .map(|(_, &x)| x)
            .collect()
    })
}

/// The x ≤ F with x + T ⊆ T, for T = S ∪ `set`.
pub fn atoms(s: &Semigroup, set: &NumberSet) -> Vec<i64> {
    let f = s.frobenius();
    let in_t = |n: i64| s.contains(n) || set.contains(n as u32);
    (0..=f)
        .filter(|&x| (0..=f).all(|t| !in_t(t) || in_t(x + t)))
        .collect()
}

pub fn is_associated(s: &Semigroup, set: &NumberSet) -> bool {
    atoms(s, set)
        .into_iter()
        .eq((0..=s.frobenius()).filter(|&n| s.contains(n)))
}

pub fn is_ideal(s: &Semigroup, set: &NumberSet) -> bool {
    set.iter().all(|x| {
        s.void()
            .elements()
            .iter()
            .all(|y| !s.contains(i64::from(y) - i64::from(x)) || set.contains(y))
    })
}

/// Every associated set that holds `inside` and misses `outside`, in order; `None` if there are
/// more than `most` ideals to try.
pub fn brute_force(
    s: &Semigroup,
    inside: &NumberSet,
    outside: &NumberSet,
    most: usize,
) -> Option<Vec<NumberSet>> {
    let void: Vec<u32> = s.void().elements().iter().collect();
    let related = |x: u32, y: u32| s.contains(i64::from(y) - i64::from(x));
    let mut ideals = vec![NumberSet::new()];
    for &x in &void {
        let (must, must_not) = (
            inside.iter().any(|y| related(y, x)),
            outside.iter().any(|y| related(x, y)),
        );
        let extend = |set: NumberSet| {
            let forced = must || set.iter().any(|y| related(y, x));
            let with = (!must_not).then(|| set.union(&[x].into_iter().collect()));
            (!forced).then_some(set).into_iter().chain(with)
        };
        ideals = ideals.into_iter().flat_map(extend).collect();
        if ideals.len() > most {
            return None;
        }
    }
    ideals.retain(|set| is_associated(s, set));
    Some(ideals)
}

/// A semigroup with Frobenius number `f`: adds random generators until the void has at most `size` elements.
pub fn random_semigroup(f: u32, size: usize, random: &mut Rand32) -> Semigroup {
    let mut s = Semigroup::from_generators(u64::from(f) + 1..2 * u64::from(f) + 2).unwrap();
    let least = random.rand_range(3..f / 2 + 4);
    while s.void().elements().len() > size {
        let void: Vec<u32> = s
            .void()
            .elements()
            .iter()
            .filter(|&x| x >= least.min(f / 2))
            .collect();
        let extra = void[random.rand_range(0..void.len() as u32) as usize];
        let larger =
            Semigroup::from_generators(s.generators().iter().chain([&extra]).map(|&g| g.into()))
                .unwrap();
        if larger.frobenius() == i64::from(f) {
            s = larger;
        }
    }
    s
}

pub fn random_subset(s: &Semigroup, one_in: u32, random: &mut Rand32) -> NumberSet {
    s.void()
        .elements()
        .iter()
        .filter(|_| random.rand_range(0..one_in) == 0)
        .collect()
}

pub fn on_threads<'a>(threads: usize) -> Counter<'a> {
    Counter::with_limits(Limits::new().with_threads(threads))
}

pub fn with_memory<'a>(bytes: usize) -> Counter<'a> {
    Counter::with_limits(Limits::new().with_memory(bytes))
}
