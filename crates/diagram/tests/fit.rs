//! The poset in a given room.

mod common;
mod geometry;

use antiatom::{NumberSet, Semigroup, families, notation::parse};
use antiatom_diagram::{Point, Scene, poset_within, tikz_room};
use geometry::{assert_is_the_poset, assert_legible, assert_nodes_are_apart, room};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn fitted(s: &Semigroup, room: Point) -> Scene {
    let scene = poset_within(s, Default::default(), room);
    let name = format!("{s} in {room:?}");
    // Only dense edges may pass behind a node.
    if scene.edges().len() < 60 || s.void().elements().len() > 400 {
        assert_legible(&scene, &name);
    } else {
        assert_nodes_are_apart(&scene, &name);
    }
    if scene.note().is_none() {
        assert_is_the_poset(&scene, s);
    }
    scene
}

#[test]
fn two_hundred_labels_are_legible_in_the_explorers_pane() {
    // At this scale the explorer's labels are 10 pixels high.
    const LEGIBLE: f64 = 0.68;
    let pane = room(720, 680);
    let shapes = [
        "50-75",
        "N_200",
        "200-300",
        "3,301,302",
        "3,601,602",
        "5,251-254",
        "10,201-209",
        "100-133",
        "20,201-219",
        "60-72",
    ];
    let shapes = shapes.map(|text| parse(text).unwrap().semigroup);
    let mut too_small = Vec::new();
    for s in shapes.into_iter().chain(common::reference_semigroups()) {
        if (1..=200).contains(&s.void().elements().len()) {
            let size = fitted(&s, pane).size();
            let scale = (pane.x / size.x).min(pane.y / size.y);
            if scale < LEGIBLE {
                too_small.push(format!("{s}: {scale:.2}"));
            }
        }
    }
    assert_eq!(too_small, Vec::<String>::new());
}

#[test]
fn tikz_fits_the_width_that_is_asked() {
    let s = parse("50..75").unwrap().semigroup;
    let scene = fitted(&s, tikz_room(12.0));
    let size = scene.tikz_size(12.0);
    assert!((9.0..12.001).contains(&size.x), "{size:?}");
    let text = scene.tikz_within(&NumberSet::new(), "", 12.0);
    assert!(text.contains(&format!("% Size: {:.1} cm by {:.1} cm.", size.x, size.y)));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_room_keeps_the_order_and_the_symmetry(
        multiplicity in 8..60u32,
        generators in 3..8u32,
        seed: u64,
        width in 60..1500u32,
        height in 60..1000u32,
    ) {
        let s = families::random(multiplicity, generators, seed).unwrap();
        fitted(&s, room(width, height));
    }
}
