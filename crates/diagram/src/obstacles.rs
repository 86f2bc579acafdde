//! Keeping edges out of nodes.

use crate::Point;

/// The least distance between an edge and the box of a node. Boxes are more than twice this apart.
const CLEARANCE: f64 = 3.0;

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
        all.strips
            .iter_mut()
            .for_each(|strip| strip.sort_by(|a, b| a.x.total_cmp(&b.x)));
        all
    }

    fn strip(&self, y: f64) -> usize {
        ((y - self.top) / self.half.y) as usize
    }

    /// The boxes that the segment enters, other than those centred at `ends`, each with how far along it does.
    fn hits(&self, a: Point, b: Point, ends: [Point; 2]) -> impl Iterator<Item = (f64, Point)> {
        let half = self.half;
        let strips = self.strip(a.y.min(b.y) - half.y)..=self.strip(a.y.max(b.y) + half.y);
        let strips =
            strips.filter_map(|i| Some((i, self.strips.get(i).filter(|strip| !strip.is_empty())?)));
        let near = strips.flat_map(move |(i, strip)| {
            let (from, to) = within(
                a.y,
                b.y,
                self.top + (i as f64 + 0.5) * half.y,
                1.5 * half.y + 1.0,
            );
            let (x, other_x) = (a.toward(b, from.min(1.0)).x, a.toward(b, to.max(0.0)).x);
            let start = strip.partition_point(|centre| centre.x < x.min(other_x) - half.x);
            strip[start..]
                .iter()
                .take_while(move |centre| centre.x <= x.max(other_x) + half.x)
        });
        near.filter(move |centre| !ends.contains(centre))
            .filter_map(move |&centre| {
                // Shrunk a little, so that a path along the border is outside.
                let (x, y) = (
                    within(a.x, b.x, centre.x, half.x - 0.01),
                    within(a.y, b.y, centre.y, half.y - 0.01),
                );
                (x.0.max(y.0) < x.1.min(y.1)).then_some((x.0.max(y.0), centre))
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
            hits.into_iter()
                .for_each(|(_, centre)| path.extend(self.detour(pair[0], pair[1], centre)));
            path.push(pair[1]);
        }
        // Pull the path tight: from each bend go to the farthest point in sight.
        let (mut pulled, mut at) = (vec![ends[0]], 0);
        while at + 1 < path.len() {
            let mut farther = (at + 2..path.len().min(at + 9)).rev();
            at = farther
                .find(|&to| self.is_clear(path[at], path[to], ends))
                .unwrap_or(at + 1);
            pulled.push(path[at]);
        }
        pulled
    }

    /// Where the segment enters a box, the corners on the nearer side, and where it leaves.
    fn detour(&self, a: Point, b: Point, centre: Point) -> Vec<Point> {
        let half = self.half;
        let (x, y) = (
            within(a.x, b.x, centre.x, half.x),
            within(a.y, b.y, centre.y, half.y),
        );
        let (entry, exit) = (a.toward(b, x.0.max(y.0)), a.toward(b, x.1.min(y.1)));
        let side = |point: Point| (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(x, y)| centre.plus(Point::new(x * half.x, y * half.y)));
        let away = if side(centre) > 0.0 { -1.0 } else { 1.0 };
        let mut corners: Vec<_> = corners
            .into_iter()
            .filter(|&corner| side(corner) * away > 0.0)
            .collect();
        corners.sort_by(|p, q| entry.distance(*p).total_cmp(&entry.distance(*q)));
        [entry].into_iter().chain(corners).chain([exit]).collect()
    }
}

/// The shares of the way from `a` to `b` that lie within `radius` of `centre`; an empty range is reversed.
fn within(a: f64, b: f64, centre: f64, radius: f64) -> (f64, f64) {
    if a == b {
        return if (a - centre).abs() < radius {
            (0.0, 1.0)
        } else {
            (1.0, 0.0)
        };
    }
    let (first, second) = (
        (centre - radius - a) / (b - a),
        (centre + radius - a) / (b - a),
    );
    (first.min(second).max(0.0), first.max(second).min(1.0))
}
