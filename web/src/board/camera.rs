//! Which part of a drawing is in view.

/// The largest scale at which a small drawing is fitted to the window.
const LARGEST_FIT: f64 = 1.4;
const LARGEST_MODEST_FIT: f64 = 1.1;
const LARGEST: f64 = 4.0;
const MARGIN: f64 = 4.0;
const CAPTION_ROOM: f64 = 70.0;

/// Extra margin in pixels for a drawing that is zoomed far out. Its own margin shrinks with it, but its
/// marks keep their size and would be cut off.
const FAR_MARGIN: f64 = 16.0;

/// Below this scale labels cannot be read.
pub const LEGIBLE: f64 = 0.5;

/// The range of the first scale, for a drawing whose labels are unreadable when all of it is in view.
const READING_SCALES: (f64, f64) = (0.65, 0.9);

/// A fitted drawing that is fewer pixels across than this shows nothing useful.
const THINNEST: f64 = 40.0;

/// How a drawing opens when its labels cannot be read with all of it in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Opening {
    /// Fitted to the window anyway, unless that makes it thinner than [`THINNEST`]: then at its top.
    Whole,
    /// At its top, as a list.
    Top,
    /// Always fitted. Zooming in then goes to its upper left corner, as a Young diagram's middle is empty.
    Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub size: [f64; 2],
    /// The width from the left that nothing covers. A fitted drawing stays within it.
    pub clear: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    content: [f64; 2],
    window: [f64; 2],
    clear: f64,
    largest_fit: f64,
    opening: Opening,
    pub scale: f64,
    /// Where the corner of the drawing is in the window.
    pub offset: [f64; 2],
    /// Whether the user has chosen this view, and it is no longer the opening one.
    is_chosen: bool,
}

impl Camera {
    pub fn new(content: [f64; 2], window: Window, opening: Opening) -> Self {
        let mut camera = Self {
            content,
            window: window.size,
            clear: window.clear,
            largest_fit: LARGEST_FIT,
            opening,
            scale: 1.0,
            offset: [0.0; 2],
            is_chosen: false,
        };
        camera.open();
        camera
    }

    /// Goes to the view that the drawing opens with.
    fn open(&mut self) {
        self.fit();
        let [width, height] = self.content;
        let is_hairline = self.scale * width.min(height) < THINNEST;
        let (least, most) = READING_SCALES;
        match self.opening {
            Opening::Shape => {}
            _ if self.scale < LEGIBLE && (self.opening == Opening::Top || is_hairline) => {
                self.scale = (self.clear / width).clamp(least, most);
                self.bring_in([width / 2.0, 0.0]);
            }
            _ => {}
        }
    }

    /// Limits the fitted scale, so that the nodes of a side drawing are no larger than the poset's.
    pub fn modest(mut self) -> Self {
        self.largest_fit = LARGEST_MODEST_FIT;
        if self.scale > self.largest_fit {
            self.fit();
        }
        self
    }

    /// Applies a pan or zoom that the user asked for. A new layout keeps such a view.
    pub fn choose(&mut self, change: impl FnOnce(&mut Self)) {
        change(self);
        self.is_chosen = true;
    }

    /// Keeps the view that the user chose in an earlier layout. `centre` is where that view is in this one.
    pub fn take_over(&mut self, earlier: &Self, centre: [f64; 2]) {
        if earlier.is_chosen {
            self.choose(|camera| camera.continue_from(earlier, centre));
        }
    }

    /// A fitted view stays fitted, and any other keeps its scale.
    fn continue_from(&mut self, earlier: &Self, centre: [f64; 2]) {
        if (earlier.scale / earlier.fitting_scale() - 1.0).abs() < 0.001 {
            return self.fit();
        }
        self.scale = earlier.scale;
        self.centre_on([0, 1].map(|axis| centre[axis].clamp(0.0, self.content[axis])));
    }

    fn clear_size(&self) -> [f64; 2] {
        [self.clear, self.window[1]]
    }

    /// The upper left and lower right corners of the room for marks, in the drawing.
    pub fn corners(&self) -> [[f64; 2]; 2] {
        let room = match self.shows_all() {
            true => self.clear_size(),
            false => self.window,
        };
        [[0.0; 2], room].map(|corner| self.to_drawing(corner))
    }

    fn fitting_scale(&self) -> f64 {
        let within = |margin: f64| {
            let [across, down] =
                [0, 1].map(|axis| (self.clear_size()[axis] - 2.0 * margin) / self.content[axis]);
            across.min(down).clamp(1e-6, self.largest_fit)
        };
        match within(MARGIN) {
            scale if scale < LEGIBLE => within(FAR_MARGIN),
            scale => scale,
        }
    }

    pub fn shows_all(&self) -> bool {
        self.scale <= self.fitting_scale() * 1.001
    }

    pub fn fit(&mut self) {
        self.scale = self.fitting_scale();
        self.centre_on(self.content.map(|side| side / 2.0));
        // It leaves the middle only as far as it must, with some room for captions.
        let spare = self.clear - self.content[0] * self.scale;
        self.offset[0] = self.offset[0].min((spare - CAPTION_ROOM).max(spare / 2.0));
    }

    pub fn resize(&mut self, window: Window) {
        let before = *self;
        (self.window, self.clear) = (window.size, window.clear);
        if self.is_chosen {
            self.continue_from(&before, before.centre());
        } else {
            self.open();
        }
    }

    /// The place in the drawing that is in the middle of the window.
    pub fn centre(&self) -> [f64; 2] {
        self.to_drawing(self.middle())
    }

    fn middle(&self) -> [f64; 2] {
        self.window.map(|side| side / 2.0)
    }

    fn to_drawing(self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| (point[axis] - self.offset[axis]) / self.scale)
    }

    pub fn centre_on(&mut self, place: [f64; 2]) {
        self.offset = [0, 1].map(|axis| self.window[axis] / 2.0 - place[axis] * self.scale);
    }

    /// Pans to centre a point, but stops at the edges of the drawing.
    pub fn bring_in(&mut self, place: [f64; 2]) {
        self.centre_on([0, 1].map(|axis| {
            let reach = ((self.window[axis] / 2.0 - MARGIN) / self.scale)
                .clamp(0.0, self.content[axis] / 2.0);
            place[axis].clamp(reach, self.content[axis] - reach)
        }));
    }

    /// The middle of the window never leaves the drawing, so it cannot be lost.
    pub fn pan(&mut self, by: [f64; 2]) {
        self.is_chosen = true;
        let centre = self.centre();
        self.centre_on(
            [0, 1]
                .map(|axis| (centre[axis] - by[axis] / self.scale).clamp(0.0, self.content[axis])),
        );
    }

    /// Zooms about `point` of the window.
    pub fn zoom(&mut self, factor: f64, point: [f64; 2]) {
        let place = self.to_drawing(point);
        self.scale = (self.scale * factor).clamp(0.5 * self.fitting_scale(), LARGEST);
        self.offset = [0, 1].map(|axis| point[axis] - place[axis] * self.scale);
        self.pan([0.0; 2]);
    }

    /// The zoom of a button or a key, which has no point of its own.
    pub fn zoom_step(&mut self, factor: f64) {
        if self.opening != Opening::Shape {
            self.zoom(factor, self.middle());
        } else if factor > 1.0 && self.scale < LEGIBLE {
            self.scale = READING_SCALES.1;
            self.choose(|camera| camera.bring_in([0.0; 2]));
        } else if self.scale * factor <= self.fitting_scale() {
            self.choose(Self::fit);
        } else {
            self.zoom(factor, self.offset.map(|corner| corner.max(0.0)));
        }
    }

    /// Whether a place is in the window, or within `margin` pixels of it.
    pub fn sees(&self, place: [f64; 2], margin: f64) -> bool {
        [0, 1].iter().all(|&axis| {
            (-margin..self.window[axis] + margin)
                .contains(&(place[axis] * self.scale + self.offset[axis]))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn window(size: [f64; 2]) -> Window {
        let clear = size[0];
        Window { size, clear }
    }

    #[test]
    fn a_fitted_drawing_is_centred_but_keeps_clear_of_an_inset() {
        let size = [1008.0, 508.0];
        let fitted = |content| Camera::new(content, Window { size, clear: 808.0 }, Opening::Whole);
        assert_eq!(fitted([200.0, 500.0]).offset, [404.0, 4.0]);
        assert_eq!(fitted([800.0, 500.0]).offset, [4.0, 4.0]);
    }

    #[test]
    fn zooming_keeps_the_point_and_panning_keeps_the_drawing() {
        let mut camera = Camera::new([2000.0, 1000.0], window([532.0, 532.0]), Opening::Whole);
        assert_eq!((camera.scale, camera.offset), (0.25, [16.0, 141.0]));
        camera.zoom(4.0, [116.0, 216.0]);
        assert_eq!(camera.to_drawing([116.0, 216.0]), [400.0, 300.0]);
        camera.pan([1e9, 1e9]);
        assert!(camera.sees([0.0, 0.0], 0.0) && !camera.shows_all());
    }

    #[test]
    fn a_new_layout_keeps_a_chosen_zoom_and_otherwise_fits() {
        let mut old = Camera::new([1000.0, 1000.0], window([508.0, 508.0]), Opening::Whole);
        let fitted = Camera::new([800.0, 600.0], window([808.0, 608.0]), Opening::Whole);
        let mut new = fitted;
        new.take_over(&old, [100.0, 100.0]);
        assert_eq!(new, fitted);
        old.zoom(4.0, old.middle());
        new.take_over(&old, [100.0, 100.0]);
        assert_eq!((new.scale, new.centre()), (2.0, [100.0, 100.0]));
    }

    #[test]
    fn a_long_chain_opens_at_its_top() {
        let camera = Camera::new([150.0, 60_000.0], window([600.0, 600.0]), Opening::Whole);
        assert!(camera.scale >= LEGIBLE && camera.sees([75.0, 20.0], 0.0));
    }
}
