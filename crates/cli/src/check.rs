//! `antiatom check`.

use crate::info::{SHOWN, braces, row};
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::{Out, failure::Failure, input::Subject, write_json};
use antiatom::export::Check;
use antiatom::notation::abridged;
use antiatom::{Condition, NumberSet, Semigroup, Share, Verdict};
use std::io::{self, Write};

/// Check whether T = S ∪ I is associated to S, for a subset I of the void, and say why
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom check 25,29,32,45 --set 13,38
  antiatom check 5..9 --set 1,2 --index --json
  antiatom check '{0,3,5,7->}'

The exit status is 0 whether or not T is associated to S.

JSON keys:
  generators, selection              S and I, where T is S with I added
  ideal, self_dual, associated       the verdict; only an ideal is called self-dual
  broken_cover, unpaired             a cover that leaves I, and an x in I without F - x; or null
  conditions                         for each pseudo-Frobenius number in I: p, conjugate_in_set,
                                     triangle and double_not_in_semigroup
  gpf_shares                         held, missed or split, for each component of GPF(S)
  extra_atoms, lost_atoms            A(T) minus S and S minus A(T), from the definition
  dual, partition, partition_size    T* minus S, and the partition of T
  choices                            reasons, g, b1, b2 and z of Algorithm 5.1, if T is associated
  index                              with --index: the index of T in the list")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// The subset I. It is not closed upward for you [default: T∖S if S was written as a set T, else empty]
    #[arg(long, value_name = "LIST")]
    set: Option<String>,
    /// Also find the position of T in the output of `list`, from 0. This can take as long as a count
    #[arg(long)]
    index: bool,
    #[command(flatten)]
    limits: LimitOptions,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    check: Check<'a>,
    index: Option<String>,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let (s, set) = arguments.subject.read_with(arguments.set.as_deref())?;
    let progress_line = ProgressLine::new();
    let index = if arguments.index {
        crate::signals::catch_interrupts();
        let mut counter = arguments.limits.counter(&progress_line);
        s.sets().using(&mut counter).index_of(&set)?
    } else {
        None
    };
    drop(progress_line);
    if arguments.json {
        return Ok(write_json(
            out,
            &Record {
                check: Check::new(&s, &set)?,
                index: index.map(|index| index.to_string()),
            },
        )?);
    }
    let verdict = s.verdict(&set)?;
    writeln!(
        out,
        "T = S ∪ I is {}associated to S = {s:.SHOWN$}.\n",
        if verdict.associated { "" } else { "not " }
    )?;
    row(out, "I", braces(set.iter()))?;
    write_theorems(out, &s, &set, &verdict)?;
    write_sets(out, &s, &set)?;
    Ok(index.map_or(Ok(()), |index| row(out, "index", index))?)
}

fn explain(s: &Semigroup, condition: &Condition) -> String {
    let (p, conjugate) = (condition.p, s.frobenius() - i64::from(condition.p));
    let all = [
        condition
            .conjugate_in_set
            .then(|| format!("F − P = {conjugate} ∈ I")),
        condition
            .triangle
            .map(|triangle| format!("the triangle {triangle} is satisfied")),
        condition
            .double_not_in_semigroup
            .then(|| format!("2P = {} ∉ S", 2 * p)),
    ];
    if condition.holds() {
        return format!(
            "holds: {}",
            all.into_iter().flatten().collect::<Vec<_>>().join("; ")
        );
    }
    let triangle = s
        .triangles_at(p)
        .next()
        .map(|t| format!(", or satisfy a triangle such as {t}"))
        .unwrap_or_default();
    format!(
        "fails: F − P ∉ I, no triangle is satisfied and 2P ∈ S. To repair it, add {conjugate} or remove {p}{triangle}"
    )
}

fn write_theorems(
    out: &mut Out,
    s: &Semigroup,
    set: &NumberSet,
    verdict: &Verdict,
) -> io::Result<()> {
    writeln!(out, "\nTheorem 3.9")?;
    let broken = |(x, y)| format!("no: {x} ≺ {y}, with {x} ∈ I and {y} ∉ I");
    row(
        out,
        "  order ideal",
        verdict.broken_cover.map_or("yes".into(), broken),
    )?;
    let mut conditions = verdict.conditions.clone();
    if conditions.len() > SHOWN {
        conditions.sort_by_key(Condition::holds);
        row(
            out,
            "  conditions",
            format_args!(
                "{SHOWN} of {} follow, those that fail first",
                conditions.len()
            ),
        )?;
    }
    conditions.iter().take(SHOWN).try_for_each(|condition| {
        row(
            out,
            &format!("  P = {}", condition.p),
            explain(s, condition),
        )
    })?;

    writeln!(out, "\nTheorem 3.6")?;
    let self_dual = match verdict.unpaired {
        _ if !verdict.ideal => "no: I is not an order ideal".into(),
        Some(x) => format!(
            "no: {x} ∈ I, but F − {x} = {} ∉ I",
            s.frobenius() - i64::from(x)
        ),
        None => "yes".into(),
    };
    row(out, "  self-dual", self_dual)?;
    let shares = s.gpf().shares(set);
    let [held, missed, split] = [Share::Held, Share::Missed, Share::Split]
        .map(|kind| shares.iter().filter(|&&share| share == kind).count());
    row(
        out,
        "  components",
        format_args!(
            "{held} held, {missed} missed, {split} split, of κ = {}",
            shares.len()
        ),
    )?;

    let Some(choices) = s.choices(set) else {
        return Ok(());
    };
    writeln!(out, "\nAlgorithm 5.1")?;
    row(
        out,
        "  A",
        braces(choices.reasons.iter().map(|reason| reason.p)),
    )?;
    choices
        .reasons
        .iter()
        .take(SHOWN)
        .try_for_each(|reason| row(out, &format!("  a for {}", reason.p), reason))?;
    let parts = [
        ("  G", &choices.g),
        ("  B₁", &choices.b1),
        ("  B₂", &choices.b2),
        ("  Z", &choices.z),
    ];
    parts
        .into_iter()
        .try_for_each(|(name, part)| row(out, name, braces(part.iter())))
}

fn write_sets(out: &mut Out, s: &Semigroup, set: &NumberSet) -> io::Result<()> {
    let t = s.with(set);
    writeln!(out)?;
    row(out, "T", format_args!("{t:.SHOWN$}"))?;
    row(out, "T*", format_args!("{:.SHOWN$}", t.dual()))?;
    if let Some(atoms) = s.atoms(set, u64::MAX) {
        row(out, "A(T)", format_args!("{:.SHOWN$}", atoms.monoid))?;
        row(
            out,
            "A(T)∖S",
            format_args!(
                "{}, the gaps of S that are no hook length",
                braces(atoms.extra.iter())
            ),
        )?;
        row(out, "S∖A(T)", braces(atoms.lost.iter()))?;
    }
    let parts = abridged(t.partition().parts().iter().copied(), SHOWN);
    row(
        out,
        "partition",
        format_args!("({parts}), of size {}", t.partition_size()),
    )
}
