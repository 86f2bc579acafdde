//! Routing edges around nodes.

use crate::geometry::Point;

/// The least distance between an edge and the box of a node. Boxes are more than twice this apart.
const CLEARANCE: f64 = 3.0;

/// Boxes are shrunk by this much for the test, so that a path along a border is outside.
const TOLERANCE: f64 = 0.01;

/// One shortcut in a path skips at most this many points, which bounds the time.
const MAX_SHORTCUT: usize = 8;

/// The boxes of the nodes, sorted into horizontal strips.
pub(crate) struct Obstacles {
    half: Point,
    top: f64,
    strips: Vec<Vec<Point>>,
}

impl Obstacles {
    pub fn new(centres: impl Iterator<Item = Point> + Clone, half: Point) -> Self {
        let top = centres
            .clone()
            .map(|centre| centre.y)
            .fold(f64::MAX, f64::min);
        let mut all = Self {
            half: half.plus(Point::new(CLEARANCE, CLEARANCE)),
            top,
            strips: Vec::new(),
        };
        for centre in centres {
            let strip = all.strip(centre.y);
            all.strips
                .resize(all.strips.len().max(strip + 1), Vec::new());
            all.strips[strip].push(centre);
        }
        for strip in &mut all.strips {
            strip.sort_by(|a, b| a.x.total_cmp(&b.x));
        }
        all
    }

    fn strip(&self, y: f64) -> usize {
        ((y - self.top) / self.half.y) as usize
    }

    /// The centres in one strip whose boxes the segment might enter.
    fn near(&self, index: usize, a: Point, b: Point) -> &[Point] {
        let Some(strip) = self.strips.get(index).filter(|strip| !strip.is_empty()) else {
            return &[];
        };
        let half = self.half;
        let middle = self.top + (index as f64 + 0.5) * half.y;
        let (from, to) = within(a.y, b.y, middle, 1.5 * half.y + 1.0);
        let (x, other_x) = (a.toward(b, from.min(1.0)).x, a.toward(b, to.max(0.0)).x);
        let start = strip.partition_point(|centre| centre.x < x.min(other_x) - half.x);
        let end = strip.partition_point(|centre| centre.x <= x.max(other_x) + half.x);
        &strip[start..end]
    }

    /// The boxes that the segment enters, other than those centred at `ends`. Each is given as the
    /// fraction of the segment before the entry, and its centre.
    fn hits(&self, a: Point, b: Point, ends: [Point; 2]) -> impl Iterator<Item = (f64, Point)> {
        let first = self.strip(a.y.min(b.y) - self.half.y);
        let last = self.strip(a.y.max(b.y) + self.half.y);
        let half = self.half.map(|length| length - TOLERANCE);
        (first..=last)
            .flat_map(move |index| self.near(index, a, b))
            .filter(move |centre| !ends.contains(centre))
            .filter_map(move |&centre| {
                let (entry, exit) = crossing(a, b, centre, half);
                (entry < exit).then_some((entry, centre))
            })
    }

    /// Whether the segment misses every node but those at `ends`.
    pub fn is_clear(&self, a: Point, b: Point, ends: [Point; 2]) -> bool {
        self.hits(a, b, ends).next().is_none()
    }

    /// A path that follows `guide` from node to node, round any other node, with few bends.
    pub fn route(&self, guide: &[Point]) -> Vec<Point> {
        let ends = [guide[0], guide[guide.len() - 1]];
        if self.is_clear(ends[0], ends[1], ends) {
            return ends.to_vec();
        }
        let mut path = vec![ends[0]];
        for pair in guide.windows(2) {
            let mut hits: Vec<_> = self.hits(pair[0], pair[1], ends).collect();
            hits.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (_, centre) in hits {
                path.extend(self.detour(pair[0], pair[1], centre));
            }
            path.push(pair[1]);
        }
        self.simplify(&path, ends)
    }

    /// Removes needless bends, by going from each one to the farthest point with a clear line to
    /// it.
    fn simplify(&self, path: &[Point], ends: [Point; 2]) -> Vec<Point> {
        let mut pulled = vec![path[0]];
        let mut at = 0;
        while at + 1 < path.len() {
            let mut farther = (at + 2..path.len().min(at + 1 + MAX_SHORTCUT)).rev();
            at = farther
                .find(|&to| self.is_clear(path[at], path[to], ends))
                .unwrap_or(at + 1);
            pulled.push(path[at]);
        }
        pulled
    }

    /// A way round one box: the entry point, the corners on the nearer side, and the exit point.
    fn detour(&self, a: Point, b: Point, centre: Point) -> Vec<Point> {
        let half = self.half;
        let (entry, exit) = crossing(a, b, centre, half);
        let (entry, exit) = (a.toward(b, entry), a.toward(b, exit));
        // Positive on one side of the segment, and negative on the other.
        let side = |point: Point| (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
        let away = if side(centre) > 0.0 { -1.0 } else { 1.0 };
        let mut points: Vec<Point> = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .into_iter()
            .map(|(x, y)| centre.plus(Point::new(x * half.x, y * half.y)))
            .filter(|&corner| side(corner) * away > 0.0)
            .collect();
        points.sort_by(|p, q| entry.distance(*p).total_cmp(&entry.distance(*q)));
        points.insert(0, entry);
        points.push(exit);
        points
    }
}

/// The fractions of the way from `a` to `b` at which the segment enters and leaves a box. If it
/// misses the box, the first is not less than the second.
fn crossing(a: Point, b: Point, centre: Point, half: Point) -> (f64, f64) {
    let across = within(a.x, b.x, centre.x, half.x);
    let down = within(a.y, b.y, centre.y, half.y);
    (across.0.max(down.0), across.1.min(down.1))
}

/// The one-dimensional [`crossing`], for the interval within `radius` of `centre`.
fn within(a: f64, b: f64, centre: f64, radius: f64) -> (f64, f64) {
    if a == b {
        return if (a - centre).abs() < radius {
            (0.0, 1.0)
        } else {
            (1.0, 0.0)
        };
    }
    let first = (centre - radius - a) / (b - a);
    let second = (centre + radius - a) / (b - a);
    (first.min(second).max(0.0), first.max(second).min(1.0))
}
