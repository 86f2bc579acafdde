//! The reasons on the diagram, against the definition of an atom.

use antiatom::{NumberSet, Semigroup, families};
use antiatom_diagram::{Export, Marks, Reasons, Role, gpf, poset};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn example() -> Semigroup {
    Semigroup::from_generators([25, 29, 32, 45]).unwrap()
}

fn captions(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let is_caption = |node: &roxmltree::Node| {
        node.has_tag_name("text") && node.attribute("class") == Some("paper")
    };
    let text = |node: roxmltree::Node| {
        let pieces = node.descendants().filter(|piece| piece.is_text());
        pieces.filter_map(|piece| piece.text()).collect()
    };
    document
        .descendants()
        .filter(is_caption)
        .map(text)
        .collect()
}

#[test]
fn exports_can_hold_the_marks() {
    let s = example();
    let ideal = s.void().up_set(71);
    let plain = poset(&s, Default::default());
    let marked = plain.clone().with_reasons(&s, &ideal);
    assert!(plain.svg(&ideal, "").starts_with("<?xml version"));
    assert!(captions(&plain.svg(&ideal, "")).is_empty());
    assert_eq!(
        captions(&marked.svg(&ideal, "")),
        ["+71", "not in T", "F − 71"]
    );
    assert!(marked.tikz(&ideal, "").contains("\\fill[witness]"));
    assert!(
        marked
            .dot(&ideal, "")
            .contains("n71 -- n142 [constraint=false")
    );
    let graph = gpf(&s, None).with_reasons(&s, &ideal);
    assert_eq!(captions(&graph.svg(&ideal, "")), ["split"]);
}

#[test]
fn every_badge_of_algorithm_5_1_is_inside_the_picture() {
    let s = Semigroup::from_generators(6..12).unwrap();
    let mut export = Export::default();
    export.marks = Marks::Algorithm;
    for selection in s.sets().iter() {
        let mut svg = Vec::new();
        export.write(&s, &selection, None, &mut svg).unwrap();
        let svg = String::from_utf8(svg).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let number =
            |node: roxmltree::Node, name| -> f64 { node.attribute(name).unwrap().parse().unwrap() };
        let badges: Vec<_> = (document.descendants())
            .filter(|node| node.has_attribute("data-zone"))
            .filter_map(|node| node.first_element_child())
            .collect();
        assert_eq!(badges.len(), s.void().elements().len());
        for badge in badges {
            let right = number(badge, "x") + number(badge, "width");
            assert!(right <= number(document.root_element(), "width"));
            assert!(number(badge, "y") >= 0.0);
        }
    }
}

#[test]
fn no_tie_strikes_out_a_label() {
    let s = Semigroup::from_generators([10].into_iter().chain(101..110)).unwrap();
    let scene = poset(&s, Default::default());
    let screen = scene.screen();
    let mut parts = 0;
    for x in s.void().elements().iter() {
        let ideal = s.void().up_set(x);
        let svg = scene.clone().with_reasons(&s, &ideal).svg(&ideal, "");
        let document = roxmltree::Document::parse(&svg).unwrap();
        let is_tie = |node: &roxmltree::Node| node.attribute("class") == Some("tie");
        for tie in document.descendants().filter(is_tie) {
            let data = tie.attribute("d").unwrap()[1..].split([' ', 'C']);
            let controls: Vec<f64> = data.map(|number| number.parse().unwrap()).collect();
            for t in (0..=50).map(|step| f64::from(step) / 50.0) {
                let u = 1.0 - t;
                let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
                let along = |axis| (0..4).map(|i| weights[i] * controls[2 * i + axis]).sum();
                let (x, y): (f64, f64) = (along(0), along(1));
                for place in &screen.places {
                    let is_inside = (x - place.at.x).abs() < 0.7 * screen.half.x
                        && (y - place.at.y).abs() < 0.7 * screen.half.y;
                    assert!(!is_inside, "a tie crosses {}", place.label);
                }
            }
            parts += 1;
        }
    }
    assert!(parts > 60);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_mark_tells_the_truth(
        multiplicity in 8..20u32,
        generators in 3..8u32,
        seed: u64,
        picks in prop::collection::vec(0..30usize, 0..5),
        closed in prop::bool::weighted(0.8),
    ) {
        let s = families::random(multiplicity, generators, seed).unwrap();
        let void = s.void();
        let picked = picks.iter().filter_map(|&i| void.elements().iter().nth(i));
        let mut set: NumberSet = picked.collect();
        if closed {
            set = void.up_closure(&set);
        }
        let (t, verdict) = (s.with(&set), s.verdict(&set).unwrap());
        let atoms = t.atom_monoid();
        let reasons = Reasons::of(&s, &verdict);
        prop_assert_eq!(reasons.has(Role::Fails), atoms != *s.as_set());
        for mark in &reasons.marks {
            match mark.role {
                Role::Fails if verdict.ideal => prop_assert!(atoms.contains(mark.element.into())),
                Role::Excused if verdict.ideal => prop_assert!(atoms.contains(mark.element.into())),
                Role::Needed => prop_assert!(!set.contains(mark.element)),
                _ => {}
            }
        }
        for tie in &reasons.connectors {
            prop_assert!(set.contains(tie.from) && !set.contains(tie.to));
            match tie.role {
                Role::Fails => prop_assert!(s.generators().contains(&(tie.to - tie.from))),
                Role::Witness => prop_assert!(set.contains(tie.to - tie.from)),
                _ => prop_assert_eq!(i64::from(tie.from + tie.to), s.frobenius()),
            }
        }
    }
}
