//! Splitting the poset into groups, each of which conjugation maps to itself.

use antiatom::Semigroup;
use std::collections::BTreeSet;

/// The most elements in a neighbourhood.
const NEIGHBOURHOOD: usize = 60;

/// A neighbourhood stops growing at this many covers, since more could not be read. It follows at
/// most `FAN` covers up, and as many down, from one element.
const NEIGHBOURHOOD_COVERS: usize = 100;
const FAN: usize = 4;

/// A graph with an involution that reverses its covers.
#[derive(Default)]
pub(super) struct Group {
    /// `None` for a placeholder vertex, which keeps the layout symmetric but is not drawn.
    pub labels: Vec<Option<u32>>,
    /// (lower, upper), sorted so that the covers into a vertex come before those out of it.
    pub covers: Vec<(usize, usize)>,
    /// The *mate* of each vertex, which is its conjugate.
    pub mates: Vec<usize>,
    /// If the group has two components, whether each vertex is in the second.
    pub second: Vec<bool>,
}

pub(super) fn whole(s: &Semigroup) -> Vec<Group> {
    let elements: Vec<u32> = s.void().elements().iter().collect();
    let conjugate = |x| s.void().conjugate(x);
    let mut drawn = BTreeSet::new();
    let mut groups = Vec::new();
    for component in components(&elements, s.void().covers()) {
        let labels = &component.0;
        if drawn.contains(&labels[0]) {
            continue;
        }
        let mirror_least = conjugate(labels[labels.len() - 1]);
        drawn.extend(mirror_least);
        groups.push(if mirror_least == Some(labels[0]) {
            self_conjugate(component)
        } else {
            with_partner(component, conjugate)
        });
    }
    groups
}

/// The components of the elements near `centre`, each paired with a mirror image that is not drawn.
pub(super) fn neighbourhood(s: &Semigroup, centre: u32) -> Vec<Group> {
    let chosen = elements_near(s, centre);
    let mut covers = Vec::new();
    for (i, &x) in chosen.iter().enumerate() {
        let above = chosen[i + 1..].iter().filter(|&&y| is_cover(s, x, y));
        covers.extend(above.map(|&y| (x, y)));
    }
    components(&chosen, covers.into_iter())
        .into_iter()
        .map(|component| with_partner(component, |_| None))
        .collect()
}

fn is_cover(s: &Semigroup, x: u32, y: u32) -> bool {
    s.generators().binary_search(&x.abs_diff(y)).is_ok()
}

/// The elements nearest to `centre`, by breadth-first search along covers. If that finds too few,
/// the search goes on from the elements nearest in value.
fn elements_near(s: &Semigroup, centre: u32) -> Vec<u32> {
    let void = s.void();
    let place = void.elements().iter().take_while(|&x| x < centre).count();
    let from_below = (void.elements().iter()).skip(place.saturating_sub(NEIGHBOURHOOD));
    let mut seeds: Vec<u32> = from_below.take(2 * NEIGHBOURHOOD).collect();
    seeds.sort_by_key(|x| x.abs_diff(centre));
    let mut seeds = seeds.into_iter();

    let mut chosen: Vec<u32> = Vec::new();
    let (mut visited, mut covers) = (0, 0);
    while chosen.len() < NEIGHBOURHOOD && covers < NEIGHBOURHOOD_COVERS {
        let found: Vec<u32> = if let Some(&x) = chosen.get(visited) {
            visited += 1;
            let above = void.upper_covers(x).take(FAN);
            above.chain(void.lower_covers(x).take(FAN)).collect()
        } else if let Some(seed) = seeds.next() {
            vec![seed]
        } else {
            break;
        };
        for x in found {
            if chosen.len() < NEIGHBOURHOOD && !chosen.contains(&x) {
                covers += chosen.iter().filter(|&&y| is_cover(s, x, y)).count();
                chosen.push(x);
            }
        }
    }
    chosen.sort_unstable();
    chosen
}

/// Increasing labels, and sorted covers between their indices.
type Component = (Vec<u32>, Vec<(usize, usize)>);

/// The connected components, found by union–find, in the order of their least elements.
fn components(elements: &[u32], covers: impl Iterator<Item = (u32, u32)>) -> Vec<Component> {
    let index = |x| elements.partition_point(|&y| y < x);
    let covers: Vec<_> = covers.map(|(x, y)| (index(x), index(y))).collect();
    let mut parents: Vec<usize> = (0..elements.len()).collect();
    let root = |parents: &mut [usize], mut v: usize| {
        while parents[v] != v {
            parents[v] = parents[parents[v]];
            v = parents[v];
        }
        v
    };
    for &(x, y) in &covers {
        let (x, y) = (root(&mut parents, x), root(&mut parents, y));
        parents[x.max(y)] = x.min(y);
    }
    let mut components = vec![Component::default(); elements.len()];
    let mut places = Vec::new();
    for (v, &x) in elements.iter().enumerate() {
        let labels = &mut components[root(&mut parents, v)].0;
        places.push(labels.len());
        labels.push(x);
    }
    for (x, y) in covers {
        let (_, covers) = &mut components[root(&mut parents, x)];
        covers.push((places[x], places[y]));
    }
    components.retain(|(labels, _)| !labels.is_empty());
    components
}

fn self_conjugate((labels, covers): Component) -> Group {
    let n = labels.len();
    Group {
        labels: labels.into_iter().map(Some).collect(),
        covers,
        mates: (0..n).rev().collect(),
        second: vec![false; n],
    }
}

/// The component beside its mirror image, whose labels `conjugate` gives.
fn with_partner((labels, mut covers): Component, conjugate: impl Fn(u32) -> Option<u32>) -> Group {
    let n = labels.len();
    let mirrored: Vec<_> = covers
        .iter()
        .map(|&(x, y)| (2 * n - 1 - y, 2 * n - 1 - x))
        .collect();
    covers.extend(mirrored);
    covers.sort_unstable();
    Group {
        labels: labels
            .iter()
            .map(|&x| Some(x))
            .chain(labels.iter().rev().map(|&x| conjugate(x)))
            .collect(),
        covers,
        mates: (0..2 * n).rev().collect(),
        second: (0..2 * n).map(|v| v >= n).collect(),
    }
}
