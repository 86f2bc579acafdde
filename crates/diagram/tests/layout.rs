mod common;
mod geometry;

use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::{PosetOptions, gpf, gpf_within, poset, young};
use geometry::{assert_is_the_poset, assert_legible, room};

fn semigroup(text: &str) -> Semigroup {
    antiatom::notation::parse(text).unwrap().semigroup
}

fn options(by_value: bool) -> PosetOptions {
    let mut options = PosetOptions::default();
    (options.by_value, options.colour_edges) = (by_value, true);
    options
}

#[test]
fn posets_are_complete_legible_and_symmetric() {
    for s in common::reference_semigroups() {
        for by_value in [false, true] {
            let scene = poset(&s, options(by_value));
            assert_legible(&scene, &format!("{s}, by value: {by_value}"));
            if scene.note().is_none() {
                assert_is_the_poset(&scene, &s);
            }
            assert!(!by_value || scene.nodes().is_sorted_by(|a, b| a.at.y > b.at.y));
        }
    }
}

#[test]
fn layouts_repeat() {
    let s = semigroup("271,309,352,422");
    assert_eq!(poset(&s, options(false)), poset(&s, options(false)));
}

#[test]
fn an_antichain_is_a_row() {
    let scene = poset(&semigroup("5..9"), options(false));
    assert!(
        scene
            .nodes()
            .iter()
            .all(|node| node.at.y == scene.nodes()[0].at.y)
    );
}

#[test]
fn graphs_are_complete_and_legible() {
    let large = (1..=45).map(|n| antiatom::families::proposition_8_1(n).unwrap());
    for s in common::reference_semigroups()
        .into_iter()
        .chain(large)
        .chain([semigroup("{0,200→}")])
    {
        for scene in [gpf(&s, None), gpf_within(&s, None, room(200, 700))] {
            assert_legible(&scene, &s.to_string());
            let ends = scene.edges().iter().map(|edge| edge.ends);
            assert!(scene.note().is_some() || ends.eq(s.gpf_edges()), "{s}");
        }
    }
}

#[test]
fn past_the_limits_a_neighbourhood_is_drawn() {
    for text in ["4,180738,234949,253363", "[20000..21000]", "{0,7000→}"] {
        let s = semigroup(text);
        let centre = s.void().elements().iter().nth(3000).unwrap();
        for by_value in [false, true] {
            let mut options = options(by_value);
            options.around = Some(centre);
            let scene = poset(&s, options);
            assert!(scene.note().unwrap().contains(&format!("around {centre}")));
            assert!(scene.nodes().iter().any(|node| node.label == centre));
            assert_legible(&scene, text);
        }
        assert_legible(&gpf(&s, Some(centre)), text);
    }
    assert_eq!(
        poset(&semigroup("{0,5002→}"), options(false)).nodes().len(),
        5000
    );
}

#[test]
fn young_diagrams_hold_the_hook_lengths() {
    let s = semigroup("9..13");
    let scene = young(s.as_set());
    assert_eq!(scene.nodes().len(), 32);
    assert_eq!(
        &scene
            .nodes()
            .iter()
            .map(|node| node.label)
            .collect::<NumberSet>(),
        s.gaps()
    );
    assert!(
        young(semigroup("333,555,757").as_set())
            .note()
            .unwrap()
            .contains("outline")
    );
}

#[test]
fn a_hostile_link_stays_in_its_comment() {
    let s = semigroup("25,29,32,45");
    let (scene, selection) = (poset(&s, options(false)), s.void().up_set(13));
    let link = "http://localhost/a---b--><script>\n\\input{x}#g=25,29,32,45&i=13";
    let svg = scene.svg(&selection, link);
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(
        document
            .descendants()
            .filter(|node| node.attribute("fill") == Some("#1D4ED8"))
            .count(),
        selection.len()
    );
    assert!(!svg.contains("<script"));
    for text in [scene.tikz(&selection, link), scene.dot(&selection, link)] {
        assert!(
            text.lines()
                .next()
                .unwrap()
                .ends_with("#g=25,29,32,45&i=13")
        );
    }
}
