//! An outside program written against release a8fadca. It names every public item of both libraries
//! with its type, so a break fails to compile. Add to it with each release; never change a line's meaning.

#![allow(deprecated)]

use antiatom::census::{Column, Filter, Query, Row, Semigroups, Summary, Sweep};
use antiatom::count::{AssociatedSets, Bounds, Progress, Stopped};
use antiatom::export::{Check, Dimacs, Everything, Gap, Info};
use antiatom::notation::{self, Notation, ParseError, Reading};
use antiatom::{
    Algorithm, Atoms, BigUint, Choices, Claim, Classes, Condition, Counter, Error, Form,
};
use antiatom::{Gpf, Halt, NumberSet, NumericalSet, Partition, PartitionSizes, Pins, Prediction};
use antiatom::{Repair, Semigroup, Share, Triangle, Verdict, VoidPoset, families};
use antiatom_diagram::{Edge, Node, Point, PosetOptions, Scene};
use serde_json::json;
use std::collections::{BTreeMap, HashSet};
use std::ops::{ControlFlow, Range};
use std::task::Poll;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn set(numbers: &[u32]) -> NumberSet {
    numbers.iter().copied().collect()
}

fn all<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect()
}

fn is_plain_data<T: Clone + std::fmt::Debug + PartialEq + Send + Sync + 'static>(_: &T) {}

#[test]
fn sets() -> Outcome {
    let mut numbers = NumberSet::new();
    numbers.insert(3);
    numbers.insert(5);
    numbers.remove(5);
    let facts: (bool, usize, bool, Option<u32>) = (
        numbers.contains(3),
        numbers.len(),
        numbers.is_empty(),
        numbers.last(),
    );
    assert_eq!(facts, (true, 1, false, Some(3)));
    let mixed = numbers
        .union(&set(&[1, 2]))
        .difference(&set(&[2]))
        .intersection(&set(&[1, 3]));
    assert_eq!(
        (mixed.to_string(), json!(mixed)),
        ("{1, 3}".into(), json!([1, 3]))
    );

    let t = NumericalSet::from_gaps([1u64, 5, 7])?;
    assert_eq!(NumericalSet::from_partition([5u64, 4, 1])?, t);
    assert_eq!(
        (t.contains(2i64), t.frobenius(), t.partition_size()),
        (true, 7i64, 10u64)
    );
    assert_eq!(
        (t.gaps().len(), t.small_elements().len(), t.dual().dual()),
        (3, 5, t.clone())
    );
    assert_eq!(t.atom_monoid_within(u64::MAX), Some(t.atom_monoid()));
    let partition: Partition = t.partition();
    assert_eq!(
        (partition.parts(), partition.hook_lengths()[0][0]),
        (&[5u32, 4, 1][..], 7u32)
    );
    assert_eq!(HashSet::from([(t.clone(), mixed)]).len(), 1);

    let s = Semigroup::from_generators([3u64, 5, 7])?;
    assert_eq!(Semigroup::from_set(s.as_set())?, s);
    assert_eq!(
        (s.generators(), s.multiplicity(), s.frobenius()),
        (&[3u32, 5, 7][..], 3u32, 4i64)
    );
    assert_eq!(
        (s.genus(), s.semigroup_type(), s.contains(4i64)),
        (3usize, 2usize, false)
    );
    assert_eq!(
        (s.gaps(), s.apery_set()),
        (&set(&[1, 2, 4]), set(&[0, 5, 7]))
    );
    assert_eq!(
        (s.pseudo_frobenius(), s.to_string()),
        (vec![2i64, 4], "⟨3, 5, 7⟩".into())
    );
    assert_eq!(s.with(&set(&[2])).to_string(), "{0, 2, 3, 5→}");
    is_plain_data(&(s, t, partition));

    assert_eq!(
        Semigroup::from_generators([4, 6]),
        Err(Error::CommonFactor(2u64))
    );
    is_plain_data(&[
        Error::NoGenerator,
        Error::FrobeniusLimit,
        Error::GeneratorLimit,
        Error::MissingZero,
    ]);
    is_plain_data(&[
        Error::WorkLimit(1u64),
        Error::NotClosed(1u32, 1u32),
        Error::NotInVoid(1u64),
    ]);
    is_plain_data(&Error::Parameter(String::new()));
    let _: (u32, usize) = (antiatom::MAX_FROBENIUS, antiatom::MAX_GENERATORS);
    Ok(())
}

#[test]
fn the_poset() -> Outcome {
    let s = Semigroup::from_generators([6, 25, 29])?;
    let void: VoidPoset<'_> = s.void();
    assert_eq!(
        (void.elements().len(), void.maximal()),
        (4, &void.subset([52u64])?)
    );
    assert_eq!(
        (void.conjugate(17u32), void.cover_count()),
        (Some(52u32), 4u64)
    );
    assert_eq!(
        (all(void.upper_covers(23)), all(void.lower_covers(23))),
        (vec![52u32], vec![17u32])
    );
    assert_eq!(void.covers().next(), void.broken_cover(&set(&[17])));
    assert_eq!(void.up_closure(&set(&[23])), void.up_set(23));
    assert_eq!(void.down_closure(&set(&[23])), void.down_set(23));
    assert_eq!(void.minimal_elements(&void.dual(&set(&[]))), set(&[17]));

    let s = Semigroup::from_generators(5..10)?;
    let triangle = Triangle {
        p: 1u32,
        x: 1u32,
        y: 2u32,
    };
    assert_eq!(
        (s.triangles().next(), s.triangles_at(1).next()),
        (Some(triangle), Some(triangle))
    );
    assert_eq!((s.triangle_count(), triangle.conjugate_y()), (3u64, 2u32));
    assert!(triangle.is_satisfied_by(&set(&[1])) && json!(triangle) == json!([1, 1, 2]));
    let gpf: Gpf = s.gpf();
    assert_eq!(
        (gpf.components(), gpf.kappa()),
        (&[vec![1u32, 3], vec![2]][..], 2usize)
    );
    assert_eq!(
        (all(s.gpf_edges()), s.gpf_edge_count()),
        (vec![(1u32, 3u32), (2, 2)], 2u64)
    );
    assert_eq!(
        (s.gpf_neighbours(1), s.self_dual_ideal(&[2])),
        (set(&[3]), set(&[2]))
    );
    let word = |share: &Share| match share {
        Share::Held => "held",
        Share::Missed => "missed",
        Share::Split => "split",
    };
    assert_eq!(
        all(gpf.shares(&set(&[1, 2])).iter().map(word)),
        ["split", "held"]
    );
    let Classes {
        symmetric,
        pseudo_symmetric,
        almost_symmetric,
        triangle_free,
        max_embedding_dimension,
        ..
    } = s.classes();
    assert!(
        almost_symmetric
            && max_embedding_dimension
            && !(symmetric || pseudo_symmetric || triangle_free)
    );
    assert_eq!(s.classes().names().len(), 2);
    Ok(())
}

#[test]
fn the_theorems() -> Outcome {
    let (s, three) = (Semigroup::from_generators(5..10)?, set(&[3]));
    let Verdict {
        ideal,
        self_dual,
        associated,
        broken_cover,
        unpaired,
        conditions,
        ..
    } = s.verdict(&three)?;
    assert_eq!((ideal, self_dual, associated), (true, false, false));
    assert_eq!((broken_cover, unpaired), (None::<(u32, u32)>, Some(3u32)));
    let Condition {
        p,
        conjugate_in_set,
        triangle,
        double_not_in_semigroup,
        ..
    } = conditions[0];
    assert_eq!((p, triangle), (3u32, None::<Triangle>));
    assert!(!(conjugate_in_set || double_not_in_semigroup || conditions[0].holds()));
    let Atoms {
        monoid,
        extra,
        lost,
        ..
    } = s.atoms(&three, u64::MAX).ok_or("no atoms")?;
    assert_eq!((monoid, &extra, lost), (s.with(&three), &three, set(&[])));
    for repair in s.repairs(3) {
        let (Repair::AddConjugate(x) | Repair::Remove(x) | Repair::Satisfy(Triangle { x, .. })) =
            repair;
        assert!(x > 0 && s.verdict(&repair.apply(&s, &three))?.associated);
    }
    let Choices {
        reasons,
        g,
        b1,
        b2,
        z,
        ..
    } = s.choices(&set(&[1])).ok_or("no choices")?;
    assert_eq!(
        (reasons.len(), [g, b1, b2, z].map(|part| part.len())),
        (1, [1, 1, 2, 0])
    );
    let mut algorithm: Algorithm<'_> = s.algorithm_5_1(Form::Recursive);
    assert_eq!(
        algorithm.poll_next(),
        Poll::Ready(s.algorithm_5_1(Form::Plain).next())
    );

    let six = BigUint::from(6u32);
    let Prediction {
        result,
        case,
        reason,
        claim,
        ..
    } = s.predictions().remove(0);
    assert_eq!(
        (result, case, claim),
        ("Corollary 1.2", None::<u8>, Claim::AtMostPower(3usize))
    );
    assert_eq!(
        reason,
        "Every associated set lies between S and S*, and |M| = 3."
    );
    let claims = [
        Claim::Exactly(6u32),
        Claim::AtLeastPower(2),
        Claim::AbovePower(2),
        Claim::Even,
    ];
    assert!(claims.iter().all(|claim| claim.holds_for(&six)) && !s.is_p_minimal(&six));
    assert_eq!(Claim::Power(2).to_string(), "P(S) = 2^2 = 4");
    let (digits, exponent): (f64, i64) = s.share(&six);
    assert!((digits - 7.5).abs() < 1e-6 && exponent == -1);

    assert_eq!(
        (families::n_f(4u32)?, families::n_d_f(&[] as &[u64], 4u32)?),
        (s.clone(), s)
    );
    let by_parameter: [fn(u32) -> Result<Semigroup, Error>; 3] = [
        families::proposition_7_1,
        families::proposition_8_1,
        families::example_8_3,
    ];
    assert_eq!(
        by_parameter.map(|family| family(3).map(|s| s.multiplicity())),
        [Ok(5), Ok(7), Ok(3)]
    );
    assert_eq!(families::random(12u32, 5u32, 1u64)?.generators().len(), 5);
    Ok(())
}

#[test]
fn counting() -> Outcome {
    let s = Semigroup::from_generators(5..10)?;
    // A watcher need not be `Send`.
    let seen = std::rc::Rc::new(std::cell::Cell::new((0u64, 0f64)));
    let watcher = |progress: &Progress| {
        let Bounds { lower, upper } = progress.bounds();
        seen.set((progress.steps(), progress.fraction()));
        assert!(lower <= upper);
        ControlFlow::Break(())
    };
    let mut counter = Counter::new()
        .threads(2usize)
        .memory(Counter::DEFAULT_MEMORY)
        .watch(watcher);
    let Stopped { halt, bounds, .. } = counter.count(&families::n_f(200)?).unwrap_err();
    assert!(
        halt == Halt::Asked
            && halt != Halt::OutOfMemory
            && bounds.to_string().starts_with("between")
    );

    let (mut counter, pins) = (Counter::default(), Pins::new(&s, &set(&[1]), &set(&[3]))?);
    assert_eq!(
        (s.count()?, counter.count_pinned(&s, &pins)?),
        (6u32.into(), 2u32.into())
    );
    assert_eq!(counter.nth(&s, &3u32.into())?, Some(set(&[1, 3])));
    assert_eq!(counter.index_of(&s, &set(&[1, 3]))?, Some(3u32.into()));
    assert!(s.verdict(&counter.random(&s, 7u64)?)?.associated);
    let mut sets: AssociatedSets = s.associated_sets();
    assert_eq!(
        sets.poll_next(),
        Poll::Ready(s.associated_sets_pinned(&Pins::default()).next())
    );
    assert_eq!(std::thread::spawn(|| sets.count()).join().ok(), Some(5));
    assert_eq!(
        s.associated_sets_from(&set(&[1, 2])).map(Iterator::count),
        Some(2)
    );
    let PartitionSizes {
        histogram,
        smallest,
        ..
    } = s.partition_sizes(|_: u64| ControlFlow::Continue(()))?;
    let _: BTreeMap<u64, u64> = histogram;
    assert_eq!(
        smallest.is_empty(),
        s.is_lambda_minimal(|_: u64| ControlFlow::Continue(()))?
    );
    Ok(())
}

#[test]
fn the_census() -> Outcome {
    let filter: Filter = "type = 2".parse().map_err(|error: Error| error)?;
    assert!(!filter.is_empty() && Filter::default().is_empty());
    is_plain_data(&filter);
    let query = Query::new(Sweep::Genus(2u32), filter, true)?;
    let semigroups: Semigroups = Sweep::Frobenius(5u32).semigroups()?;
    assert_eq!((semigroups.count(), query.semigroups().count()), (5, 2));
    let rows: Vec<Row> = query.rows().collect::<Result<_, Halt>>()?;
    let shard: Vec<Option<Row>> = query.shard(0usize, 2usize).collect::<Result<_, Halt>>()?;
    assert_eq!(
        (shard, all(rows[0].generators())),
        (vec![Some(rows[0])], vec![3u32, 4, 5])
    );
    assert_eq!(
        (rows[0].get(Column::Count), &json!(rows[0])["count"]),
        (Some(2i64), &json!("2"))
    );
    let mut csv = query.csv_header();
    rows[0].write_csv(&mut csv);
    assert!(csv.starts_with("generators,frobenius,") && csv.contains("\n\"<3,4,5>\",2,"));
    use Column::*;
    let numbers = [
        Frobenius,
        Genus,
        Multiplicity,
        EmbeddingDimension,
        Type,
        VoidSize,
        Kappa,
        TriangleCount,
        Count,
    ];
    let flags = [
        PMinimal,
        Symmetric,
        PseudoSymmetric,
        AlmostSymmetric,
        TriangleFree,
        MaxEmbeddingDimension,
        LambdaMinimal,
    ];
    assert_eq!(all(query.columns()), [&numbers[..], &flags].concat());
    assert!(Column::ALL.starts_with(&numbers) && PMinimal.is_flag() && Kappa.name() == "kappa");
    let mut summary = Summary::default();
    summary.add(&rows[0]);
    assert_eq!(
        (summary.semigroups, summary.count_sum, summary.largest),
        (1u64, 2u128, Some(rows[0]))
    );
    assert_eq!(summary.flags[&PMinimal], 1u64);
    Ok(())
}

#[test]
fn the_notation() -> Outcome {
    let Reading {
        semigroup,
        selection,
        notation,
        numbers,
        redundant,
        ..
    } = notation::parse("3,5,8")?;
    assert_eq!(
        (notation, numbers, redundant),
        (Notation::Generators, vec![3u64, 5, 8], vec![8u64])
    );
    assert_eq!(notation::link(&semigroup, &selection), "#g=3,5");
    is_plain_data(&[
        Notation::Elements,
        Notation::Gaps,
        Notation::Hooks,
        Notation::Partition,
    ]);
    let ParseError {
        cause,
        place,
        suggestions,
        ..
    } = notation::parse_within("{0,3,5}", 1u64 << 20).unwrap_err();
    assert_eq!(
        (&cause[..9], place, suggestions.len()),
        ("ambiguous", None::<Range<usize>>, 2)
    );
    assert_eq!(
        notation::parse_numbers(&notation::runs([1u32, 2, 3]))?,
        [1u64, 2, 3]
    );
    assert_eq!(notation::abridged(1..=20u32, 9usize), "1, 2, …, 20");
    let _: [usize; 2] = [notation::MAX_TEXT, notation::MAX_NUMBERS];
    Ok(())
}

#[test]
fn exports_and_figures() -> Outcome {
    let (s, link) = (&Semigroup::from_generators([6, 25, 29])?, "#g=6,25,29");
    let (selection, count) = (&set(&[52]), s.count()?);
    let sizes = s.partition_sizes(|_| ControlFlow::Continue(()))?;
    assert!(
        Dimacs { semigroup: s, link }
            .to_string()
            .contains("p cnf 4 5")
    );
    assert!(
        Gap {
            semigroup: s,
            selection,
            link
        }
        .to_string()
        .contains("NumericalSemigroup([6, 25, 29])")
    );
    let mut info = Info::new(s, selection);
    (info.count, info.sizes, info.longest_list) = (Some(&count), Some(&sizes), 100u64);
    let report = json!(Everything {
        link,
        info,
        check: Check::new(s, selection)?
    });
    assert_eq!(
        (&report["lambda_minimal"], &report["check"]["ideal"]),
        (&json!(true), &json!(true))
    );

    let mut options = PosetOptions::default();
    (options.by_value, options.colour_edges, options.around) = (true, true, Some(52u32));
    assert_eq!(options.link_keys(), "&height=value&edges=generator&at=52");
    let scene: Scene = antiatom_diagram::poset(s, options);
    let (
        Node {
            label,
            at: Point { x, y },
            ..
        },
        edge,
    ): (&Node, &Edge) = (&scene.nodes()[0], &scene.edges()[0]);
    assert_eq!(
        (*label, edge.ends, scene.note()),
        (17u32, (17u32, 23u32), None)
    );
    assert!(*x < scene.size().x && *y > scene.node_radius().y && edge.polyline().len() > 1);
    for text in [
        scene.svg(selection, link),
        scene.tikz(selection, link),
        scene.dot(selection, link),
    ] {
        assert!(text.contains(link));
    }
    assert!(
        antiatom_diagram::gpf_is_whole(s)
            && antiatom_diagram::gpf(s, None::<u32>).nodes().len() == 1
    );
    assert_eq!(
        antiatom_diagram::young(s.as_set()).nodes().len() as u64,
        s.as_set().partition_size()
    );
    use antiatom_diagram::{MAX_CELLS, MAX_COVERS, MAX_ELEMENTS, MAX_GPF_EDGES, MAX_GPF_VERTICES};
    let _: ([u64; 3], [usize; 2]) = (
        [MAX_CELLS, MAX_COVERS, MAX_GPF_EDGES],
        [MAX_ELEMENTS, MAX_GPF_VERTICES],
    );
    Ok(())
}
