//! Crossings over the reference semigroups, ours beside those of Graphviz `dot`, both counted from
//! the drawn geometry.

#[path = "../tests/common/mod.rs"]
mod common;

use antiatom_diagram::{Edge, Point, Scene, poset};
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

struct Line {
    ends: (u32, u32),
    points: Vec<Point>,
}

/// Pairs of pieces that cross, on edges with no common end.
fn crossings(lines: &[Line]) -> usize {
    // The tiny shear keeps a crossing that falls on a bend from being missed.
    let nudged = |i: usize, p: Point| Point {
        x: p.x + 1e-7 * i as f64,
        y: p.y + 1.7e-7 * i as f64,
    };
    let mut pieces = Vec::new();
    for (i, line) in lines.iter().enumerate() {
        for piece in line.points.windows(2) {
            let (a, b) = (nudged(i, piece[0]), nudged(i, piece[1]));
            pieces.push(if a.y < b.y {
                (a, b, line.ends)
            } else {
                (b, a, line.ends)
            });
        }
    }
    pieces.sort_by(|p, q| p.0.y.total_cmp(&q.0.y));
    let left = |a: Point, b: Point, p: Point| (b.x - a.x) * (p.y - a.y) > (b.y - a.y) * (p.x - a.x);
    let crossed = |(i, &(a, b, (x, y))): (usize, &(Point, Point, (u32, u32)))| {
        let later = pieces[i + 1..].iter().take_while(|piece| piece.0.y <= b.y);
        let apart = later.filter(|(.., (u, v))| ![x, y].contains(u) && ![x, y].contains(v));
        apart
            .filter(|&&(c, d, _)| left(a, b, c) != left(a, b, d) && left(c, d, a) != left(c, d, b))
            .count()
    };
    pieces.iter().enumerate().map(crossed).sum()
}

fn by_dot(scene: &Scene) -> Vec<Line> {
    let mut dot = Command::new("dot")
        .arg("-Tplain")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("Graphviz is installed");
    let edges: String = scene
        .edges()
        .iter()
        .map(|edge| format!("{} -> {};", edge.ends.0, edge.ends.1))
        .collect();
    write!(
        dot.stdin.take().unwrap(),
        "digraph {{ rankdir=BT; edge [dir=none]; {edges} }}"
    )
    .unwrap();
    let output = String::from_utf8(dot.wait_with_output().unwrap().stdout)
        .unwrap()
        .replace("\\\n", "");
    let line = |line: &str| {
        let numbers: Vec<f64> = line
            .strip_prefix("edge ")?
            .split_whitespace()
            .map_while(|word| word.parse().ok())
            .collect();
        let controls: Vec<&[f64]> = numbers[3..].chunks(2).collect();
        let on_curve = |c: &[&[f64]], t: f64| {
            let weights = [
                (1.0 - t).powi(3),
                3.0 * t * (1.0 - t).powi(2),
                3.0 * t * t * (1.0 - t),
                t.powi(3),
            ];
            let sum = |axis: usize| {
                72.0 * c
                    .iter()
                    .zip(weights)
                    .map(|(point, weight)| point[axis] * weight)
                    .sum::<f64>()
            };
            Point {
                x: sum(0),
                y: sum(1),
            }
        };
        let points = controls
            .windows(4)
            .step_by(3)
            .flat_map(|c| (0..=4).map(move |t| on_curve(c, f64::from(t) / 4.0)));
        Some(Line {
            ends: (numbers[0] as u32, numbers[1] as u32),
            points: points.collect(),
        })
    };
    output.lines().filter_map(line).collect()
}

fn main() {
    let (mut ours, mut theirs, mut drawn, mut worse) = (0, 0, 0, 0);
    let (mut our_time, mut their_time) = (Duration::ZERO, Duration::ZERO);
    let semigroups = common::reference_semigroups();
    for s in &semigroups {
        let start = Instant::now();
        let scene = poset(s, Default::default());
        if scene.note().is_some() {
            continue;
        }
        our_time += start.elapsed();
        let line = |edge: &Edge| Line {
            ends: edge.ends,
            points: edge.polyline(),
        };
        let a = crossings(&scene.edges().iter().map(line).collect::<Vec<_>>());
        let start = Instant::now();
        let lines = by_dot(&scene);
        their_time += start.elapsed();
        let b = crossings(&lines);
        if a.max(b) >= 500 {
            println!("{s:.8}: {a} against {b}");
        }
        (ours, theirs, drawn, worse) =
            (ours + a, theirs + b, drawn + 1, worse + usize::from(a > b));
    }
    println!(
        "{drawn} of {} posets are drawn whole; {worse} have more crossings than with dot",
        semigroups.len()
    );
    println!(
        "crossings: {ours} against dot's {theirs}, a ratio of {:.2}",
        ours as f64 / theirs as f64
    );
    println!("time: {our_time:.1?} against dot's {their_time:.1?}");
}
