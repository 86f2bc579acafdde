//! The shapes that are drawn over a diagram to explain a verdict: a ring and a sign for each mark,
//! a curve for each connector, and captions where they hide nothing. Lengths are in pixels of the
//! screen, so marks keep their size when zoomed out.

use super::reasons::{Connector, Mark, Reasons, Role};
use crate::geometry::{Point, Rect, on_curve, part_of_curve};

/// From a node to its ring.
const RING_GAP: f64 = 4.0;
const SIGN_RADIUS: f64 = 7.0;
const ARROWHEAD: f64 = 10.0;

const CAPTION_HALF_HEIGHT: f64 = 9.0;
const CAPTION_HALF_LETTER: f64 = 3.3;
const CAPTION_HALF_NARROW_LETTER: f64 = 1.7;
const CAPTION_PADDING: f64 = 6.5;

/// The curvatures to try for a connector, in order of preference. Each is a sideways offset as a
/// fraction of its length.
const BOWS: [f64; 9] = [0.0, 0.2, -0.2, 0.4, -0.4, 0.65, -0.65, 1.0, -1.0];

/// A shorter connector curves as if it had this length, so that it shows between two close nodes.
const SHORTEST_CONNECTOR: f64 = 160.0;

/// The number of points at which a curve is tested against the nodes.
const SAMPLES: u32 = 24;

/// The most marks that are drawn. More could not be read one by one.
const MAX_DRAWN: usize = 120;

/// To find where a connector passes behind a node, it is cut into steps of about `STEP` pixels, and
/// at most `MAX_STEPS` of them.
const STEP: f64 = 3.0;
const MAX_STEPS: f64 = 400.0;

/// When zoomed out beyond this factor, labels are not shown and marks may cover nodes.
const MAX_LABELLED_ZOOM: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Overlay {
    pub role: Role,
    pub primitive: Primitive,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Primitive {
    Ring {
        rect: Rect,
        rounding: f64,
    },
    /// A cubic curve.
    Curve([Point; 4]),
    Arrowhead([Point; 3]),
    /// A disc with white strokes on it.
    Sign {
        disc: Rect,
        strokes: Vec<[Point; 2]>,
    },
    Caption {
        rect: Rect,
        text: String,
    },
}

impl Overlay {
    /// The marks on a component of GPF(S) that I splits.
    pub fn split(frame: Rect) -> [Self; 2] {
        let top = Point::new(frame.centre.x, frame.low().y);
        let ring = Primitive::Ring {
            rect: frame,
            rounding: 10.0,
        };
        let caption = Primitive::Caption {
            rect: Rect::new(top, caption_half("split")),
            text: "split".into(),
        };
        let role = Role::Unpaired;
        [ring, caption].map(|primitive| Self { role, primitive })
    }
}

/// The drawing that the marks are placed on.
pub(crate) struct Canvas<'a> {
    /// By increasing label.
    pub nodes: Vec<(u32, Point)>,
    pub is_square: &'a dyn Fn(u32) -> bool,
    pub half: Point,
    /// The part that can be seen.
    pub window: Rect,
    /// The length of one screen pixel, in the units of the drawing.
    pub unit: f64,
}

/// The shapes so far, and the places that a caption must leave free.
#[derive(Default)]
struct Placed {
    overlays: Vec<Overlay>,
    taken: Vec<Rect>,
    captions: Vec<Rect>,
    /// The nodes whose labels can be seen.
    nodes: Vec<Rect>,
    rings: Vec<Rect>,
    /// Points along the connectors.
    connectors: Vec<Point>,
    /// The arrowheads and signs, which nothing may cover.
    symbols: Vec<Rect>,
}

impl Placed {
    fn add(&mut self, role: Role, primitive: Primitive) {
        self.overlays.push(Overlay { role, primitive });
    }

    fn hides_a_node(&self, rect: Rect) -> bool {
        self.nodes.iter().any(|node| node.meets(rect))
    }

    fn hides_a_symbol(&self, rect: Rect) -> bool {
        self.symbols.iter().any(|symbol| symbol.meets(rect))
    }
}

impl Canvas<'_> {
    /// The shapes for the reasons. Marks and connectors on elements that are not drawn are left
    /// out.
    pub fn draw(&self, reasons: &Reasons) -> Vec<Overlay> {
        let boxes = self.nodes.iter().map(|&(_, at)| Rect::new(at, self.half));
        let is_seen = |node: &Rect| self.unit <= MAX_LABELLED_ZOOM && self.window.meets(*node);
        let mut placed = Placed {
            nodes: boxes.filter(is_seen).collect(),
            ..Placed::default()
        };
        let marks: Vec<_> = (reasons.marks.iter())
            .filter_map(|mark| Some((mark, self.ring_of(mark.element)?)))
            .take(MAX_DRAWN)
            .collect();
        placed.rings.extend(marks.iter().map(|&(_, ring)| ring));
        placed.taken.extend(&placed.rings);
        let curves: Vec<_> = (reasons.connectors.iter())
            .filter_map(|connector| Some((connector, self.add_connector(&mut placed, connector)?)))
            .collect();
        for &(mark, ring) in &marks {
            self.add_ring(&mut placed, mark, ring);
        }
        for (connector, curve) in curves {
            if let Some(text) = &connector.caption {
                let spot = self.free_spot_along(&curve, text, &placed);
                self.add_caption(&mut placed, connector.role, text, spot);
            }
        }
        for &(mark, ring) in &marks {
            if let Some(text) = &mark.caption {
                let spot = self.free_spot_beside(ring, text, &placed);
                self.add_caption(&mut placed, mark.role, text, spot);
            }
        }
        placed.overlays
    }

    fn ring_of(&self, element: u32) -> Option<Rect> {
        let index = self.nodes.binary_search_by_key(&element, |node| node.0);
        let centre = self.nodes[index.ok()?].1;
        Some(Rect::new(centre, self.half).grown(RING_GAP * self.unit))
    }

    fn add_ring(&self, placed: &mut Placed, mark: &Mark, rect: Rect) {
        let is_square = (self.is_square)(mark.element);
        let rounding = if is_square {
            (RING_GAP + 2.0) * self.unit
        } else {
            rect.half.y
        };
        placed.add(mark.role, Primitive::Ring { rect, rounding });
        let radius = SIGN_RADIUS * self.unit;
        let inset = if is_square { 0.0 } else { 0.2 * rounding };
        let reach = rect.half.map(|half| half - inset);
        // On the upper right corner, unless an arrow arrives there.
        let discs = [(1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| {
            let corner = rect.centre.plus(Point::new(x * reach.x, y * reach.y));
            Rect::new(corner, Point::new(radius, radius))
        });
        let free = discs.iter().find(|&&disc| !placed.hides_a_symbol(disc));
        let disc = *free.unwrap_or(&discs[0]);
        let at = |(x, y)| disc.centre.plus(Point::new(x, y).times(radius));
        let strokes: Vec<_> = sign(mark.role).iter().map(|ends| ends.map(at)).collect();
        if !strokes.is_empty() {
            placed.symbols.push(disc);
            placed.add(mark.role, Primitive::Sign { disc, strokes });
        }
    }

    /// Adds the straightest of the curves that cross the fewest nodes.
    fn add_connector(&self, placed: &mut Placed, connector: &Connector) -> Option<[Point; 4]> {
        let (from, to) = (self.ring_of(connector.from)?, self.ring_of(connector.to)?);
        // Only a broken cover is straight, so that no other connector is mistaken for a cover.
        let bows = &BOWS[usize::from(connector.role != Role::Fails)..];
        let curves = bows.iter().map(|&bow| bowed(from, to, bow));
        let curve = curves.min_by_key(|curve| self.obstructions(curve, [from, to], placed))?;
        for part in self.visible_parts(&curve, placed) {
            placed.add(connector.role, Primitive::Curve(part));
        }
        if connector.role == Role::Witness {
            let head = arrowhead(curve[2], curve[3], ARROWHEAD * self.unit);
            placed.symbols.push(Rect::around(head));
            placed.add(connector.role, Primitive::Arrowhead(head));
        }
        let dot = |point| Rect::new(point, Point::default());
        placed.taken.extend(samples(&curve).map(dot));
        placed.connectors.extend(samples(&curve));
        Some(curve)
    }

    fn obstructions(&self, curve: &[Point; 4], ends: [Rect; 2], placed: &Placed) -> usize {
        let is_blocked = |&point: &Point| {
            let dot = Rect::new(point, Point::default()).grown(RING_GAP * self.unit - 0.5);
            let mut other_rings = placed.rings.iter().filter(|ring| !ends.contains(ring));
            !self.window.contains(point)
                || placed.hides_a_node(dot)
                || other_rings.any(|ring| ring.meets(dot))
                || placed.connectors.iter().any(|&point| dot.contains(point))
        };
        samples(curve).filter(is_blocked).count()
    }

    /// The visible parts of a connector. It passes behind the nodes that it cannot avoid, so that
    /// it strikes out no label.
    fn visible_parts(&self, curve: &[Point; 4], placed: &Placed) -> Vec<[Point; 4]> {
        let length = curve[0].distance(curve[3]).max(SHORTEST_CONNECTOR);
        let steps = (length / (STEP * self.unit)).ceil().min(MAX_STEPS);
        let is_open = |step: u32| {
            let middle = on_curve(curve, (f64::from(step) + 0.5) / steps);
            !placed.hides_a_node(Rect::new(middle, Point::default()))
        };
        let openness: Vec<bool> = (0..steps as u32).map(is_open).collect();
        let (mut parts, mut start) = (Vec::new(), 0.0);
        for run in openness.chunk_by(|a, b| a == b) {
            let end = start + run.len() as f64;
            if run[0] {
                parts.push(part_of_curve(curve, start / steps, end / steps));
            }
            start = end;
        }
        parts
    }

    /// A free spot for a caption on the connector, or else just above or below its middle.
    fn free_spot_along(&self, curve: &[Point; 4], text: &str, placed: &Placed) -> Option<Rect> {
        let half = caption_half(text).times(self.unit);
        let on_it = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map(|t| on_curve(curve, t));
        let beside =
            [-1.0, 1.0, -2.0, 2.0].map(|steps| Point::new(0.0, steps * half.y).plus(on_it[0]));
        let mut spots = on_it
            .into_iter()
            .chain(beside)
            .map(|at| Rect::new(at, half));
        spots.find(|&spot| {
            let mut others = placed.captions.iter().chain(&placed.rings);
            !placed.hides_a_node(spot)
                && !placed.hides_a_symbol(spot)
                && !others.any(|other| other.meets(spot))
        })
    }

    /// A free spot for a caption beside, above or below the ring. At a corner it could seem to
    /// belong to another node.
    fn free_spot_beside(&self, ring: Rect, text: &str, placed: &Placed) -> Option<Rect> {
        let half = caption_half(text).times(self.unit);
        let reach = ring.grown(SIGN_RADIUS * self.unit).half.plus(half);
        let slide = (half.x - ring.half.x).max(0.0);
        let level = [(reach.x, 0.0), (-reach.x, 0.0)];
        let upright = [0.0, slide, -slide].map(|x| [(x, -reach.y), (x, reach.y)]);
        let spot = |(x, y)| Rect::new(ring.centre.plus(Point::new(x, y)), half);
        let offsets = level.into_iter().chain(upright.into_iter().flatten());
        offsets.map(spot).find(|&spot| {
            self.window.holds(spot)
                && !placed.hides_a_node(spot)
                && !placed.hides_a_symbol(spot)
                && !placed.taken.iter().any(|taken| taken.meets(spot))
        })
    }

    /// A caption that has no free spot is left out.
    fn add_caption(&self, placed: &mut Placed, role: Role, text: &str, spot: Option<Rect>) {
        if let Some(rect) = spot {
            let text = text.to_owned();
            placed.add(role, Primitive::Caption { rect, text });
            placed.taken.push(rect);
            placed.captions.push(rect);
        }
    }
}

/// The strokes of a cross, a plus, a tick or a dash, in a disc of radius 1.
fn sign(role: Role) -> &'static [[(f64, f64); 2]] {
    match role {
        Role::Fails => &[
            [(-0.38, -0.38), (0.38, 0.38)],
            [(-0.38, 0.38), (0.38, -0.38)],
        ],
        Role::Needed => &[[(-0.5, 0.0), (0.5, 0.0)], [(0.0, -0.5), (0.0, 0.5)]],
        Role::Witness => &[
            [(-0.45, 0.05), (-0.12, 0.38)],
            [(-0.12, 0.38), (0.45, -0.32)],
        ],
        Role::Excused => &[[(-0.5, 0.0), (0.5, 0.0)]],
        Role::Unpaired => &[],
    }
}

fn caption_half(text: &str) -> Point {
    let half_letter = |letter| match letter {
        '$' => 0.0,
        ' ' | 'i' | 'l' | 'r' | 't' => CAPTION_HALF_NARROW_LETTER,
        _ => CAPTION_HALF_LETTER,
    };
    let half_width = text.chars().map(half_letter).sum::<f64>() + CAPTION_PADDING;
    Point::new(half_width, CAPTION_HALF_HEIGHT)
}

/// A parabola from the border of one ring to that of the other, as a cubic curve.
fn bowed(from: Rect, to: Rect, bow: f64) -> [Point; 4] {
    let lengthening = (SHORTEST_CONNECTOR / from.centre.distance(to.centre)).max(1.0);
    let sideways = to
        .centre
        .minus(from.centre)
        .turned()
        .times(bow * lengthening);
    let apex = from.centre.toward(to.centre, 0.5).plus(sideways);
    let (start, end) = (from.border_toward(apex), to.border_toward(apex));
    let control = |end: Point| end.toward(apex, 2.0 / 3.0);
    [start, control(start), control(end), end]
}

fn samples(curve: &[Point; 4]) -> impl Iterator<Item = Point> {
    (1..SAMPLES).map(|step| on_curve(curve, f64::from(step) / f64::from(SAMPLES)))
}

fn arrowhead(from: Point, tip: Point, length: f64) -> [Point; 3] {
    let back = from.minus(tip).times(length / from.distance(tip).max(0.1));
    let (base, across) = (tip.plus(back), back.turned().times(0.45));
    [tip, base.plus(across), base.minus(across)]
}
