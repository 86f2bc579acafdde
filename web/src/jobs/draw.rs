//! A laid-out figure in the form that the page shows.

use super::job::{self, Job, Setback};
use antiatom::Semigroup;
use antiatom_diagram::{PosetOptions, Scene};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub generators: Rc<[u32]>,
    pub figure: Figure,
}

impl Job for Draw {
    type Progress = ();
    type Output = Rc<Drawing>;

    fn run(self, _: &dyn Fn(())) -> Result<Rc<Drawing>, Setback> {
        let s = job::semigroup(&self.generators)?;
        Ok(Rc::new(self.figure.scene(&s).into()))
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Poset {
        by_value: bool,
        colour_edges: bool,
        around: Option<u32>,
    },
    Gpf {
        around: Option<u32>,
    },
}

impl Figure {
    pub fn poset(options: PosetOptions) -> Self {
        Self::Poset {
            by_value: options.by_value,
            colour_edges: options.colour_edges,
            around: options.around,
        }
    }

    pub fn scene(self, s: &Semigroup) -> Scene {
        match self {
            Self::Poset {
                by_value,
                colour_edges,
                around,
            } => {
                let mut options = PosetOptions::default();
                (options.by_value, options.colour_edges, options.around) =
                    (by_value, colour_edges, around);
                antiatom_diagram::poset(s, options)
            }
            Self::Gpf { around } => antiatom_diagram::gpf(s, around),
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub size: [f64; 2],
    pub node_radius: [f64; 2],
    /// Labels with their places, in the order of the markup; in a graph, by increasing label.
    pub places: Vec<(u32, [f64; 2])>,
    /// Markup that holds only numbers and fixed words.
    pub edges: String,
    pub nodes: String,
    pub legend: Vec<(String, String)>,
    paths: (String, Vec<(u32, u32, usize)>),
    pub note: Option<String>,
}

impl From<Scene> for Drawing {
    fn from(scene: Scene) -> Self {
        let screen = scene.screen();
        Self {
            size: [scene.size().x, scene.size().y],
            node_radius: [scene.node_radius().x, scene.node_radius().y],
            places: scene
                .nodes()
                .iter()
                .map(|node| (node.label, [node.at.x, node.at.y]))
                .collect(),
            edges: screen.edges,
            nodes: screen.nodes,
            legend: screen.legend,
            paths: screen.paths,
            note: scene.note().map(String::from),
        }
    }
}

impl Drawing {
    /// The path data of the edges whose ends are wanted.
    pub fn trace(&self, wanted: impl Fn((u32, u32)) -> bool) -> String {
        let mut rest = self.paths.0.as_str();
        let next = |&(low, high, length): &(u32, u32, usize)| {
            let path;
            (path, rest) = rest.split_at(length);
            wanted((low, high)).then_some(path)
        };
        self.paths.1.iter().filter_map(next).collect()
    }

    pub fn index_of(&self, label: u32) -> Option<usize> {
        self.places
            .binary_search_by_key(&label, |place| place.0)
            .ok()
    }
}
