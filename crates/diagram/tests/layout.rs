mod common;

use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::{Point, PosetOptions, Scene, gpf, poset, young};
use std::collections::{BTreeMap, BTreeSet};

fn semigroup(text: &str) -> Semigroup {
    antiatom::notation::parse(text).unwrap().semigroup
}

fn options(by_value: bool) -> PosetOptions {
    let mut options = PosetOptions::default();
    (options.by_value, options.colour_edges) = (by_value, true);
    options
}

/// Nodes are apart and in the picture, and edges join their ends and touch no other node.
fn assert_legible(scene: &Scene, name: &str) {
    let half = scene.node_radius();
    let mut nodes = scene.nodes().to_vec();
    nodes.sort_by(|a, b| a.at.y.total_cmp(&b.at.y));
    let between = |low: f64, high: f64| {
        &nodes[nodes.partition_point(|n| n.at.y <= low)..nodes.partition_point(|n| n.at.y < high)]
    };
    let inside =
        |p: Point| (0.0..=scene.size().x).contains(&p.x) && (0.0..=scene.size().y).contains(&p.y);
    for node in &nodes {
        let near = between(node.at.y - 2.0 * half.y, node.at.y + 2.0 * half.y);
        assert!(inside(node.at));
        assert_eq!(
            near.iter()
                .filter(|other| (other.at.x - node.at.x).abs() < 2.0 * half.x)
                .count(),
            1,
            "{name}: {node:?}"
        );
    }
    let places: BTreeMap<u32, Point> = nodes.iter().map(|node| (node.label, node.at)).collect();
    for edge in scene.edges() {
        let line = edge.polyline();
        let apart = |a: Point, b: Point| (a.x - b.x).abs() + (a.y - b.y).abs();
        assert!(
            apart(line[0], places[&edge.ends.0])
                + apart(line[line.len() - 1], places[&edge.ends.1])
                < 1e-6
        );
        for piece in line.windows(2) {
            let (a, b) = (piece[0], piece[1]);
            assert!(inside(a), "{name}");
            for node in between(a.y.min(b.y) - half.y, a.y.max(b.y) + half.y) {
                // Separating axes: x, and the normal of the piece.
                let (dx, dy) = (b.x - a.x, b.y - a.y);
                let beside =
                    node.at.x + half.x <= a.x.min(b.x) || node.at.x - half.x >= a.x.max(b.x);
                let off_line = (dx * (node.at.y - a.y) - dy * (node.at.x - a.x)).abs()
                    >= half.x * dy.abs() + half.y * dx.abs();
                let is_end = node.label == edge.ends.0 || node.label == edge.ends.1;
                assert!(
                    beside || off_line || is_end,
                    "{name}: {:?} runs through {}",
                    edge.ends,
                    node.label
                );
            }
        }
    }
}

#[test]
fn posets_are_complete_legible_and_symmetric() {
    for s in common::reference_semigroups() {
        for by_value in [false, true] {
            let scene = poset(&s, options(by_value));
            assert_legible(&scene, &format!("{s}, by value: {by_value}"));
            if scene.note().is_some() {
                continue;
            }
            let places: BTreeMap<u32, Point> = scene
                .nodes()
                .iter()
                .map(|node| (node.label, node.at))
                .collect();
            assert!(places.keys().copied().eq(s.void().elements().iter()));
            assert!(
                scene
                    .edges()
                    .iter()
                    .map(|edge| edge.ends)
                    .collect::<BTreeSet<_>>()
                    .into_iter()
                    .eq(s.void().covers())
            );
            let centre = |x: u32| (places[&x], places[&s.void().conjugate(x).unwrap()]);
            for (x, y) in s.void().covers() {
                assert!(places[&y].y < places[&x].y);
                let ((a, b), (c, d)) = (centre(x), centre(y));
                assert!(
                    (a.x + b.x - c.x - d.x).abs() + (a.y + b.y - c.y - d.y).abs() < 1e-6,
                    "{s}: {x} and {y} turn about different centres"
                );
            }
            assert!(!by_value || places.values().is_sorted_by(|a, b| a.y > b.y));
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
        let scene = gpf(&s, None);
        assert_legible(&scene, &s.to_string());
        assert!(
            scene.note().is_some() || scene.edges().iter().map(|edge| edge.ends).eq(s.gpf_edges()),
            "{s}"
        );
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
