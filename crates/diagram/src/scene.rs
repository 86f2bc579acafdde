//! A figure as geometry: what every layout makes and every format is written from.

/// A place in CSS pixels, with y growing downward.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub(crate) fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }

    /// The point at the share `t` of the way to `other`.
    pub(crate) fn toward(self, other: Self, t: f64) -> Self {
        Self::new(
            self.x + t * (other.x - self.x),
            self.y + t * (other.y - self.y),
        )
    }

    pub(crate) fn distance(self, other: Self) -> f64 {
        ((self.x - other.x).powi(2) + (self.y - other.y).powi(2)).sqrt()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Element,
    PseudoFrobenius,
    Cell,
}

/// A number in its place: an element of the void, or the hook length of a cell.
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
    /// Its entry in the legend.
    pub(crate) style: Option<usize>,
}

impl Edge {
    /// The edge as drawn, with a curve cut into short pieces.
    pub fn polyline(&self) -> Vec<Point> {
        let on_curve = |step: u32| {
            let mut points = self.points.clone();
            while points.len() > 1 {
                points = points
                    .windows(2)
                    .map(|pair| pair[0].toward(pair[1], f64::from(step) / 16.0))
                    .collect();
            }
            points[0]
        };
        if self.curved {
            (0..=16).map(on_curve).collect()
        } else {
            self.points.clone()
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
    pub(crate) legend: Vec<String>,
}

/// The size of labels in pixels.
pub(crate) const FONT: f64 = 13.0;

/// Half the size of a node that holds labels up to `largest`, in any common font.
pub(crate) fn half_size(largest: u32) -> Point {
    Point::new(
        (4.2 * f64::from(largest.max(1).ilog10() + 1) + 5.0)
            .ceil()
            .max(15.0),
        15.0,
    )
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

    pub(crate) fn shift(&mut self, by: Point) {
        let nodes = self.nodes.iter_mut().map(|node| &mut node.at);
        let edges = self.edges.iter_mut().flat_map(|edge| &mut edge.points);
        let frames = self.frames.iter_mut().map(|frame| &mut frame.corner);
        nodes
            .chain(edges)
            .chain(frames)
            .chain(&mut self.outline)
            .for_each(|point| *point = point.plus(by));
    }

    /// Sets the size to fit the nodes and edges with this margin, and moves them into it.
    pub(crate) fn enclose(&mut self, margin: f64) {
        let corners = |node: &Node| {
            [-1.0, 1.0].map(|side| {
                node.at
                    .plus(Point::new(side * self.half.x, side * self.half.y))
            })
        };
        let points = self
            .nodes
            .iter()
            .flat_map(corners)
            .chain(self.edges.iter().flat_map(Edge::polyline));
        let (mut low, mut high) = (
            Point::new(f64::MAX, f64::MAX),
            Point::new(f64::MIN, f64::MIN),
        );
        for point in points {
            low = Point::new(low.x.min(point.x.floor()), low.y.min(point.y.floor()));
            high = Point::new(high.x.max(point.x.ceil()), high.y.max(point.y.ceil()));
        }
        self.size = Point::new(
            (high.x - low.x).max(0.0) + 2.0 * margin,
            (high.y - low.y).max(0.0) + 2.0 * margin,
        );
        self.shift(Point::new(margin - low.x, margin - low.y));
    }

    /// Takes in the content of `part`, with its corner at `corner`.
    pub(crate) fn absorb(&mut self, mut part: Self, corner: Point) {
        part.shift(corner);
        self.nodes.append(&mut part.nodes);
        self.edges.append(&mut part.edges);
        self.frames.append(&mut part.frames);
    }
}
