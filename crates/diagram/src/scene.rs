//! A figure as plain geometry. Every layout produces a [`Scene`], and every format is written from
//! one.

use crate::geometry::{Point, Rect, on_curve};
use crate::marks::{Canvas, Overlay, Reasons, Zone};
use antiatom::{Choices, NumberSet, Semigroup, Share};

/// The size of labels in pixels.
pub(crate) const FONT: f64 = 13.0;

/// The empty border of a figure.
pub(crate) const MARGIN: f64 = 12.0;

/// Half the width of a digit in the widest common font.
pub(crate) const HALF_DIGIT: f64 = 4.2;

/// A graph is dense if it has at least `DENSE_EDGES` edges, and `DENSE_DEGREE` for each node.
const DENSE_EDGES: usize = 60;
const DENSE_DEGREE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Element,
    PseudoFrobenius,
    Cell,
}

/// A labelled node: an element of the void, or a cell of a Young diagram with its hook length.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// The number.
    pub label: u32,
    /// Its centre.
    pub at: Point,
    pub(crate) shape: Shape,
}

/// A cover, from the lower element to the upper, or an edge of GPF(S).
#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    /// The labels of its ends.
    pub ends: (u32, u32),
    /// From centre to centre: a polyline, or the four points of a cubic curve.
    pub(crate) points: Vec<Point>,
    pub(crate) curved: bool,
    /// The index of its entry in the legend.
    pub(crate) style: Option<usize>,
}

impl Edge {
    /// The edge as drawn, with a curve cut into short pieces.
    pub fn polyline(&self) -> Vec<Point> {
        const PIECES: u32 = 16;
        if !self.curved {
            return self.points.clone();
        }
        let point = |step| on_curve(&self.points, f64::from(step) / f64::from(PIECES));
        (0..=PIECES).map(point).collect()
    }

    pub(crate) fn along(ends: (u32, u32), points: Vec<Point>) -> Self {
        Self {
            ends,
            points,
            curved: false,
            style: None,
        }
    }
}

/// A box round one component of GPF(S).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Frame {
    pub component: usize,
    pub corner: Point,
    pub size: Point,
    /// The vertices drawn in it.
    pub vertices: Vec<u32>,
    /// Whether it is marked as split by the selection.
    pub is_split: bool,
}

impl Frame {
    pub fn rect(&self) -> Rect {
        let half = self.size.times(0.5);
        Rect::new(self.corner.plus(half), half)
    }
}

/// A small Young diagram without its hook lengths.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sketch {
    pub outline: Vec<Point>,
    /// The lines between its cells.
    pub rules: Vec<[Point; 2]>,
}

/// A laid-out figure.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub(crate) title: String,
    pub(crate) note: Option<String>,
    pub(crate) size: Point,
    /// Half the width and height of every node.
    pub(crate) half: Point,
    pub(crate) nodes: Vec<Node>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) frames: Vec<Frame>,
    pub(crate) outline: Vec<Point>,
    pub(crate) sketches: Vec<Sketch>,
    /// Plain words, each with the middle of its left edge.
    pub(crate) captions: Vec<(Point, String)>,
    pub(crate) legend: Vec<String>,
    /// Whether edges run straight, behind any node in their way.
    pub(crate) edges_pass_behind: bool,
    pub(crate) reasons: Reasons,
    /// The shapes that show `reasons`.
    pub(crate) overlays: Vec<Overlay>,
    /// The zone of each node, if Algorithm 5.1 is shown.
    pub(crate) zones: Vec<Zone>,
}

pub(crate) fn digits(number: u32) -> f64 {
    f64::from(number.max(1).ilog10() + 1)
}

/// Half the size of a node that holds labels up to `largest`, in any common font.
pub(crate) fn half_size(largest: u32) -> Point {
    const HALF_HEIGHT: f64 = 15.0;
    const PADDING: f64 = 5.0;
    let half_width = (HALF_DIGIT * digits(largest) + PADDING).ceil();
    Point::new(half_width.max(HALF_HEIGHT), HALF_HEIGHT)
}

pub(crate) fn is_dense(nodes: usize, edges: usize) -> bool {
    edges >= DENSE_EDGES && edges >= DENSE_DEGREE * nodes
}

impl Scene {
    /// The width and height.
    pub fn size(&self) -> Point {
        self.size
    }

    /// Half the width and height of every node.
    pub fn node_radius(&self) -> Point {
        self.half
    }

    /// The nodes.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The edges.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// If the figure is too large to draw whole, a sentence on what is drawn instead.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// The figure with the reasons for the verdict on `selection` marked, as the explorer marks them.
    ///
    /// The poset shows a broken cover, or each failing P and what would repair it, or the
    /// witnesses; and an x without F − x. GPF(S) shows its split components. A Young diagram has no marks.
    #[must_use]
    pub fn with_reasons(mut self, s: &Semigroup, selection: &NumberSet) -> Self {
        let Ok(verdict) = s.verdict(&selection.intersection(s.void().elements())) else {
            return self;
        };
        let graph = self.nodes.iter().filter(|node| node.shape != Shape::Cell);
        let canvas = Canvas {
            nodes: graph.map(|node| (node.label, node.at)).collect(),
            is_square: &|x| s.void().maximal().contains(x),
            half: self.half,
            window: Rect::between(Point::default(), self.size),
            unit: 1.0,
        };
        if self.frames.is_empty() {
            self.reasons = Reasons::of(s, &verdict);
            self.overlays = canvas.draw(&self.reasons);
        } else {
            let shares = s.gpf().shares(selection);
            for frame in &mut self.frames {
                frame.is_split = shares[frame.component] == Share::Split;
            }
            let split = self.frames.iter().filter(|frame| frame.is_split);
            self.overlays = split
                .flat_map(|frame| Overlay::split(frame.rect()))
                .collect();
        }
        self
    }

    /// The poset with a badge on each element: G, B₁, B₂ or Z.
    pub(crate) fn with_zones(mut self, choices: &Choices) -> Self {
        let zone = |node: &Node| Zone::of(choices, node.label);
        self.zones = self.nodes.iter().map(zone).collect();
        self
    }

    pub(crate) fn is_dense(&self) -> bool {
        is_dense(self.nodes.len(), self.edges.len())
    }

    /// Moves every point. Nodes and frames keep their size.
    pub(crate) fn map_points(&mut self, change: impl Fn(Point) -> Point) {
        let nodes = self.nodes.iter_mut().map(|node| &mut node.at);
        let edges = self.edges.iter_mut().flat_map(|edge| &mut edge.points);
        let frames = self.frames.iter_mut().map(|frame| &mut frame.corner);
        for point in nodes.chain(edges).chain(frames).chain(&mut self.outline) {
            *point = change(*point);
        }
    }

    pub(crate) fn shift(&mut self, by: Point) {
        self.map_points(|point| point.plus(by));
    }

    /// Puts the nodes in the order of their labels, and the edges in that of their ends.
    pub(crate) fn sort(&mut self) {
        self.nodes.sort_by_key(|node| node.label);
        self.edges.sort_by_key(|edge| edge.ends);
    }

    /// Sets the size to fit the nodes and edges with this margin, and moves them into it.
    pub(crate) fn enclose(&mut self, margin: f64) {
        let corners = |node: &Node| [node.at.minus(self.half), node.at.plus(self.half)];
        let of_nodes = self.nodes.iter().flat_map(corners);
        let of_edges = self.edges.iter().flat_map(Edge::polyline);
        let bounds = Rect::around(of_nodes.chain(of_edges));
        let low = bounds.low().map(|length| length.floor() - margin);
        let high = bounds.high().map(|length| length.ceil() + margin);
        self.size = high.minus(low);
        self.shift(low.times(-1.0));
    }

    /// Adds the content of `part`, with its top left corner at `corner`.
    pub(crate) fn absorb(&mut self, mut part: Self, corner: Point) {
        part.shift(corner);
        self.nodes.append(&mut part.nodes);
        self.edges.append(&mut part.edges);
        self.frames.append(&mut part.frames);
    }
}
