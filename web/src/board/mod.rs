//! A drawing on the screen, with pan and zoom. It changes the SVG directly, and only where something
//! differs, because rendering thousands of nodes again for each click would be slow.

mod camera;
mod gestures;
mod handle;
mod navigation;
mod overlay;
mod paint;
mod states;

pub use camera::Opening;
pub use handle::{BoardHandle, Drawing, use_board};
pub use paint::{GuidePaint, Holding, Paint};

use crate::browser::{all, flag, set};
use crate::state::Shared;
use antiatom_diagram::{Place, Screen};
use camera::{Camera, LEGIBLE, Window};
use overlay::Overlay;
use states::States;
use web_sys::Element;

/// Zoomed out, pseudo-Frobenius numbers are enlarged. More than this many would merge into a block.
const MAX_LANDMARKS: usize = 100;

/// Labels and badges are kept this many pixels past the window, for nodes that are partly in it.
const OVERSCAN: f64 = 60.0;

pub struct Board {
    host: Element,
    screen: Shared<Screen>,
    camera: Camera,
    /// The groups that the camera moves.
    layers: Vec<Element>,
    /// In the order of the screen's places.
    nodes: Vec<Element>,
    frames: Vec<Element>,
    /// In a large drawing, the labels that are in view.
    labels: Vec<Option<Element>>,
    paint: Paint,
    states: States,
    overlay: Overlay,
    /// The frame, or else the node, that Tab reaches.
    tab_stop: usize,
}

/// A layout, and the part of it that was in view.
struct Viewpoint {
    screen: Shared<Screen>,
    camera: Camera,
}

impl Viewpoint {
    /// Where the middle of the window is in another layout: as far from the same element as before.
    /// The cells of a Young diagram stay where they are.
    fn middle_in(&self, other: &Screen) -> [f64; 2] {
        let [x, y] = self.camera.centre();
        let distance = |place: &&Place| (place.at.x - x).hypot(place.at.y - y) as u64;
        let nearest = self.screen.places.iter().min_by_key(distance);
        let moved = nearest.filter(|_| other.has_choices).and_then(|old| {
            let new = other.places[other.index_of(old.label)?];
            Some([x + new.at.x - old.at.x, y + new.at.y - old.at.y])
        });
        moved.unwrap_or([x, y])
    }
}

impl Board {
    /// `earlier` is the pan and zoom of the previous layout of the same figure.
    fn new(
        host: Element,
        screen: Shared<Screen>,
        name: &str,
        opening: Opening,
        earlier: Option<&Viewpoint>,
    ) -> Self {
        let window = window_of(&host);
        let count = screen.places.len();
        let squares = screen.places.iter().filter(|place| place.is_square);
        flag(&host, "data-many", count > Screen::MAX_LABELLED);
        flag(&host, "data-crowded", squares.count() > MAX_LANDMARKS);
        flag(&host, "data-dense", screen.is_dense);
        // Edges have a layer of their own, so a click does not paint them again.
        let lower = format!(
            r#"<svg class="edges" aria-hidden="true"><g>{}</g></svg>"#,
            screen.edges
        );
        let upper = format!(
            r#"<svg role="group" aria-label="{name}"><g>{}</g></svg>"#,
            screen.nodes
        );
        host.set_inner_html(&(lower + &upper + overlay::MARKUP));
        let frames = all(&host, ".frame");
        let camera = Camera::new(coordinates(screen.size), window, opening);
        let is_gpf = !frames.is_empty();
        let mut board = Self {
            camera: if is_gpf { camera.modest() } else { camera },
            layers: all(&host, "svg > g"),
            nodes: all(&host, ".node, .cell"),
            frames,
            labels: vec![None; count],
            paint: Paint::default(),
            states: States::new(count),
            overlay: Overlay::of(&host),
            tab_stop: 0,
            host,
            screen,
        };
        if board.screen.has_choices {
            board.set_tab_stop(board.first_stop());
        }
        let screen = board.screen.clone();
        board.look(|camera| {
            if let Some(earlier) = earlier {
                camera.take_over(&earlier.camera, earlier.middle_in(&screen));
            }
        });
        board
    }

    fn viewpoint(&self) -> Viewpoint {
        Viewpoint {
            screen: self.screen.clone(),
            camera: self.camera,
        }
    }

    /// Moves the camera.
    fn look(&mut self, change: impl FnOnce(&mut Camera)) {
        change(&mut self.camera);
        let Camera { scale, offset, .. } = self.camera;
        let transform = format!("translate({} {}) scale({scale})", offset[0], offset[1]);
        for layer in &self.layers {
            set(layer, "transform", Some(&transform));
        }
        // Zoomed out, lines and nodes keep a size on screen. It changes in steps, as a change restyles every node.
        let pixel = (1.0 / scale).log2().round().max(0.0).exp2();
        let style = format!("--pixel:{pixel}px");
        if self.host.get_attribute("style").as_ref() != Some(&style) {
            set(&self.host, "style", Some(&style));
        }
        flag(&self.host, "data-unlabelled", scale < LEGIBLE);
        flag(&self.host, "data-far", scale < LEGIBLE / 2.0);
        flag(&self.host, "data-zoomed", !self.camera.shows_all());
        if self.nodes.len() > Screen::MAX_LABELLED {
            self.label_nodes_in_view();
        }
        self.draw_overlay();
    }

    fn is_in_view(&self, place: &Place) -> bool {
        self.camera.sees(coordinates(place.at), OVERSCAN)
    }

    fn label_nodes_in_view(&mut self) {
        for (index, place) in self.screen.places.iter().enumerate() {
            let is_wanted = self.camera.scale >= LEGIBLE && self.is_in_view(place);
            let (node, label) = (&self.nodes[index], &mut self.labels[index]);
            if !is_wanted {
                label.take().inspect(Element::remove);
            } else if label.is_none() {
                let added = node.insert_adjacent_html("afterend", &Screen::label(place));
                *label = added.ok().and_then(|()| node.next_element_sibling());
            }
        }
    }

    pub fn fit(&mut self) {
        self.look(|camera| camera.choose(Camera::fit));
    }

    pub fn zoom(&mut self, factor: f64) {
        self.look(|camera| camera.zoom_step(factor));
    }

    /// Pans by a distance in pixels.
    pub fn pan(&mut self, by: [f64; 2]) {
        self.look(|camera| camera.pan(by));
    }
}

fn coordinates(point: antiatom_diagram::Point) -> [f64; 2] {
    [point.x, point.y]
}

/// A board may be wider than its stage. It then reaches under something else, such as a small GPF(S).
fn window_of(host: &Element) -> Window {
    let size = [host.client_width(), host.client_height()].map(|side| f64::from(side.max(1)));
    let stage = host
        .parent_element()
        .map_or(0, |stage| stage.client_width());
    let clear = size[0].min(f64::from(stage.max(1)));
    Window { size, clear }
}
