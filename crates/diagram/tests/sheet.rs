//! The sheet of the partitions of the associated sets.

use antiatom::{NumberSet, Semigroup, Sets};
use antiatom_diagram::{Export, ExportError, Figure, Format, paired_tiles};

fn sheet(sets: &Sets, format: Format) -> Result<String, ExportError> {
    let mut export = Export::default();
    (export.format, export.figure) = (format, Figure::Sets);
    export.text_narrowed(sets, &NumberSet::new())
}

/// The area of each outline, by the shoelace formula.
fn areas(svg: &str) -> Vec<f64> {
    let area = |group: &str| {
        let data = group
            .split("d=\"")
            .nth(1)
            .unwrap()
            .split('Z')
            .next()
            .unwrap();
        let numbers = data[1..].split(['L', ' ']).map(|n| n.parse().unwrap());
        let numbers: Vec<f64> = numbers.collect();
        let corners: Vec<_> = numbers.chunks(2).collect();
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        sides.map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>() / 2.0
    };
    svg.split("class=\"partition\"").skip(1).map(area).collect()
}

#[test]
fn each_set_is_drawn_once_beside_its_conjugate() {
    let s = Semigroup::from_generators(8..16).unwrap();
    for sets in [s.sets(), s.sets().with([1]), s.sets().up_to_conjugation()] {
        let all = Vec::from_iter(&sets);
        let (mut places, mut cells) = (Vec::new(), Vec::new());
        for pair in paired_tiles(&sets, sets.iter()) {
            let at = Vec::from_iter(pair.iter().map(|tile| tile.place.unwrap()));
            let (first, dual) = (s.with(&all[at[0]]), s.with(&all[at[0]]).dual());
            let conjugate = all.iter().position(|set| s.with(set) == dual);
            assert_eq!(at.get(1).copied(), conjugate.filter(|_| dual != first));
            cells.extend(at.iter().map(|_| first.partition_size() as f64));
            places.extend(at);
        }
        places.sort_unstable();
        assert!(places.into_iter().eq(0..all.len()));
        let areas = areas(&sheet(&sets, Format::Svg).unwrap());
        assert_eq!(Vec::from_iter(areas.iter().map(|area| area / 144.0)), cells);
    }
}

#[test]
fn too_many_sets_are_refused_without_a_count_and_a_filter_helps() {
    let s: Semigroup = "N_200".parse().unwrap();
    let refused = sheet(&s.sets(), Format::Svg);
    assert!(matches!(refused, Err(ExportError::TooManySets)));
    let s: Semigroup = "N_12".parse().unwrap();
    let few = s.sets().max_size(12).without([3, 4]);
    let text = sheet(&few, Format::Tikz).unwrap();
    assert!(text.contains("#g=13-25&max-size=12&without=3,4&as=gallery"));
    assert_eq!(text.matches("draw[partition]").count(), few.iter().count());
    assert!(matches!(
        sheet(&few, Format::Dot),
        Err(ExportError::NotAGraph)
    ));
    let none = sheet(&few.max_size(3), Format::Svg).unwrap();
    assert!(none.contains("No set matches."));
}
