//! An outside program that uses everything that release ec04353 added to the libraries. It names each
//! item with its type, so a break fails to compile. Never change a line's meaning.

#![allow(deprecated)]

use antiatom::census::{Cell, Column, ExpressionError, Heading, Mark, Number, Source};
use antiatom::census::{Table, TableRow};
use antiatom::count::{Assignment, AssociatedSets, Bounds, Checkpoint, Part, PartError, Stopped};
use antiatom::export::Info;
use antiatom::notation::{self, Entry, Notation, OtherReading, ParseError, Reader, Reading};
use antiatom::{BigUint, Counter, ElementCounts, Halt, NumberSet, Pins, Restriction};
use antiatom::{Semigroup, Smallest, families};
use antiatom_diagram::{Point, Scene};
use serde_json::json;
use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn set(numbers: &[u32]) -> NumberSet {
    numbers.iter().copied().collect()
}

fn is_plain_data<T: Clone + std::fmt::Debug + Eq + Send + Sync + 'static>(_: &T) {}

fn stopping_at_once() -> Counter<'static> {
    Counter::new().watch(|_| ControlFlow::Break(()))
}

#[test]
fn restricted_counts() -> Outcome {
    let (s, mut counter) = (Semigroup::from_generators(6..12)?, Counter::new());
    let pinned: Restriction = Pins::new(&s, &set(&[1]), &set(&[]))?.into();
    let narrow: Restriction = pinned.clone().self_conjugate().max_size(20u64);
    is_plain_data(&narrow);
    let count: Result<BigUint, Stopped> = counter.count_within(&s, &narrow);
    let sets: AssociatedSets = s.associated_sets_within(&narrow);
    assert_eq!(count?, sets.count().into());

    let counts: Result<ElementCounts, Stopped> = counter.count_each(&s, &Restriction::default());
    let ElementCounts { total, each, .. } = counts?;
    let each: BTreeMap<u32, BigUint> = each;
    assert_eq!(total, 10u32.into());
    assert_eq!(each[&1], counter.count_within(&s, &pinned)?);

    let hopeless = Restriction::default().self_conjugate();
    let stopped = stopping_at_once().count_within(&families::n_f(201)?, &hopeless);
    assert_eq!(stopped.unwrap_err().halt, Halt::Asked);
    let bounds = Bounds {
        lower: 1234u32.into(),
        upper: 1250u32.into(),
    };
    assert_eq!(bounds.certain_digits(), Some(("12".to_string(), 2usize)));
    is_plain_data(&[Halt::OutOfMemory, Halt::Undefined]);
    Ok(())
}

#[test]
fn the_smallest_partition() -> Outcome {
    let s = Semigroup::from_generators(9..14)?;
    let best: Smallest = Counter::new().smallest(&s);
    is_plain_data(&best);
    let fields: (u64, u64, Option<Halt>, &NumberSet) =
        (best.size, best.lower, best.halt, &best.selection);
    assert_eq!(fields, (31, 31, None, &set(&[1, 14, 16])));
    let nothing = NumberSet::new();
    let mut info = Info::new(&s, &nothing);
    info.smallest = Some(&best);
    assert!(best.is_exact() && json!(info)["smallest_partition_size"] == 31);

    let stopped = stopping_at_once().smallest(&Semigroup::from_generators(401..602)?);
    assert!(!stopped.is_exact() && stopped.halt == Some(Halt::Asked));
    Ok(())
}

#[test]
fn a_count_in_parts() -> Outcome {
    let s = families::n_f(44)?;
    let assignment = |part: u32| Assignment::new(&s, Pins::default(), part, 2u32);
    let mut saved: Option<Checkpoint> = None;
    let mut counter = Counter::new().watch(|progress| {
        saved = progress.checkpoint();
        match saved {
            Some(_) => ControlFlow::Break(()),
            None => ControlFlow::Continue(()),
        }
    });
    let stopped: Stopped = counter.count_part(&assignment(1)?).unwrap_err();
    drop(counter);
    let checkpoint: Checkpoint = saved.unwrap().to_string().parse::<Checkpoint>()?;
    is_plain_data(&checkpoint);

    let first: Part = Counter::new().count_part(&assignment(1)?.resume(checkpoint)?)?;
    let second: Part = Counter::new().count_part(&assignment(2)?)?;
    let parts: [Part; 2] = [first.to_string().parse()?, second];
    let total: Result<BigUint, PartError> = Part::merge(parts.iter().enumerate());
    assert_eq!((total?, stopped.halt), (s.count()?, Halt::Asked));
    assert_eq!(first.generators(), s.generators());
    is_plain_data(&Checkpoint::from(first));

    let error: PartError = Part::merge([("a.json", &parts[0])]).unwrap_err();
    is_plain_data(&error);
    let _: (Box<dyn std::error::Error>, u32) = (error.into(), Assignment::MAX_PARTS);
    Ok(())
}

#[test]
fn tables() -> Outcome {
    let table: Table = Table::new("<a..a+3>", "a=5..7")?
        .filter("a > 5")?
        .columns("count, symmetric, generators, count / 2")?;
    let (headings, parameters): (&[Heading], &[String]) = (table.headings(), table.parameters());
    assert_eq!(
        (headings[0].name(), headings[0].column()),
        ("count", Some(Column::Count))
    );
    assert!(headings[0].is_numeric() && parameters == ["a"] && table.size() < Table::MAX_ROWS);
    assert_eq!(Table::recognise("N_n"), Some(vec!["n".to_string()]));

    let rows: Vec<TableRow> = table.clone().rows().collect();
    assert!(table.rows_with(Counter::new).eq(rows.clone()));
    let row: TableRow = serde_json::from_value(json!(rows[1]))?;
    is_plain_data(&row);
    assert_eq!(
        (row.parameters, row.generators, row.mark),
        (vec![7i64], vec![7u32, 8, 9, 10], None::<Mark>)
    );
    let three = Number::from(3i64);
    let expected = [
        Cell::Number(three.clone()),
        Cell::Flag(false),
        Cell::Generators,
    ];
    assert_eq!(row.cells[..3], expected);
    let half: &Number = row.cells[3].number().unwrap();
    assert_eq!(
        (half.to_string(), half.to_f64(), half.to_i64()),
        ("1.5".into(), 1.5, None::<i64>)
    );
    assert!(Number::from(three.to_integer().unwrap()) > *half);

    let mut stopped = Table::new("N_n", "n=0,200")?
        .columns("count")?
        .rows_with(stopping_at_once);
    assert!(matches!(
        stopped.next().unwrap().mark,
        Some(Mark::NoSemigroup(_))
    ));
    let row = stopped.next().unwrap();
    assert!(matches!(&row.cells[0], Cell::Between(lower, upper) if lower < upper));
    assert!(matches!(row.mark, Some(Mark::Limit(note)) if note.contains("time limit")));
    assert_eq!(Mark::Undefined("why".to_string()).to_string(), "why");
    is_plain_data(&Cell::Empty);

    let error: ExpressionError = Table::new("N_n", "n=1..3")?.filter("kapa = 1").unwrap_err();
    is_plain_data(&error);
    let (place, source): (Option<Range<usize>>, Source) = (error.place.clone(), error.source);
    assert_eq!((place, source), (Some(0..4), Source::Filter));
    assert!(error.cause.contains("kapa") && error.suggestion == Some("kappa".to_string()));
    let _: antiatom::Error = error.into();
    is_plain_data(&[Source::Family, Source::Ranges, Source::Columns].map(|each| each.to_string()));
    Ok(())
}

#[test]
fn readers_and_files() -> Outcome {
    let reader: Reader = Reader::default().max_work(1u64 << 20);
    let gaps: Reading = reader.bare(Notation::Gaps).read("1,2,4")?;
    assert_eq!(gaps.semigroup.generators(), [3, 5, 7]);
    let others: Vec<OtherReading> = reader.read("1,2,4")?.other_readings;
    assert_eq!(json!(others[0])["generators"], json!([3, 5, 7]));
    assert_eq!(
        notation::parse(&others[0].text)?.semigroup.generators(),
        others[0].generators
    );

    let text: String = notation::decode(b"3,5\n\n4,6\n")?;
    let entries: Vec<Entry<'_>> = reader.entries(&text)?;
    assert_eq!((entries[1].line(), entries[1].text()), (3usize, "4,6"));
    let (first, second): (Reading, ParseError) =
        (entries[0].read()?, entries[1].read().unwrap_err());
    assert!(first.selection.is_empty() && !second.several);
    assert!(notation::parse("<3,5>\n<4,7>").unwrap_err().several);

    let bare: [(&str, Notation); 7] = Notation::BARE;
    assert_eq!(Notation::named(bare[0].0), Some(Notation::Generators));
    use Notation::{Apery, Combination, FundamentalGaps, Kunz, Modular, Truncated};
    is_plain_data(&[
        Apery,
        Kunz,
        FundamentalGaps,
        Truncated,
        Modular,
        Combination,
    ]);
    let _: usize = notation::MAX_DEPTH;
    Ok(())
}

#[test]
fn figures() -> Outcome {
    let (s, selection) = (Semigroup::from_generators([6, 25, 29])?, set(&[23]));
    let plain: Scene = antiatom_diagram::poset(&s, Default::default());
    let marked: Scene = plain.clone().with_reasons(&s, &selection);
    assert_ne!(marked.svg(&selection, ""), plain.svg(&selection, ""));
    let (tikz, size): (String, Point) = (
        marked.tikz_within(&selection, "#g=6,25,29", 2.0),
        marked.tikz_size(2.0),
    );
    assert!(tikz.contains("#g=6,25,29") && size.x <= 2.0);
    Ok(())
}
