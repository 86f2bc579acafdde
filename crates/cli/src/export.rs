//! `antiatom export`.

use crate::failure::{Failure, complain};
use crate::{Out, input::Subject, write_json};
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, quick_count, quick_smallest};
use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::{PosetOptions, Scene, TIKZ_WIDTHS, tikz_room};
use std::io::Write;

/// Write a figure, or S for another program
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom export 25,29,32,45 --format svg --colour-edges > poset.svg
  antiatom export 25,29,32,45 --format tikz --set 71 --marks --width 8
  antiatom export 5..9 --format tikz --figure young --set 1,2
  antiatom export 5..9 --format gap --base-url http://localhost:8080/")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// What to write
    #[arg(long)]
    format: Format,
    /// Which figure, for svg, tikz and dot
    #[arg(long, default_value = "poset")]
    figure: Figure,
    /// The selection I, exactly as given [default: T∖S if S was written as a set T, else empty]
    #[arg(long, value_name = "LIST")]
    set: Option<String>,
    /// In the poset, make height proportional to value
    #[arg(long)]
    by_value: bool,
    /// In the poset, colour each cover by its generator
    #[arg(long, alias = "color-edges")]
    colour_edges: bool,
    /// Past the drawing limits, draw the neighbourhood of this element
    #[arg(long, value_name = "X")]
    around: Option<u32>,
    /// Mark the reasons for the verdict, as the explorer does
    #[arg(long)]
    marks: bool,
    /// For tikz: lay the figure out to fit this width
    #[arg(long, value_name = "CM", value_parser = width)]
    width: Option<f64>,
    /// The address of the explorer, for the link in the opening comment [default: only the fragment]
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Svg,
    Tikz,
    Dot,
    Gap,
    Dimacs,
    Json,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Figure {
    Poset,
    Gpf,
    Young,
}

fn width(text: &str) -> Result<f64, String> {
    let (least, most) = (TIKZ_WIDTHS.start(), TIKZ_WIDTHS.end());
    let number = text.strip_suffix("cm").unwrap_or(text).parse().ok();
    number
        .filter(|width| TIKZ_WIDTHS.contains(width))
        .ok_or_else(|| format!("the width must be from {least} to {most} cm"))
}

impl Arguments {
    fn options(&self) -> PosetOptions {
        let mut options = PosetOptions::default();
        options.by_value = self.by_value;
        options.colour_edges = self.colour_edges;
        options.around = self.around;
        options
    }

    fn link(&self, s: &Semigroup, set: &NumberSet) -> String {
        let address = self.base_url.as_deref().unwrap_or_default();
        let base = address.split(['#', '?']).next().unwrap_or_default();
        let (state, drawing) = (antiatom::notation::link(s, set), self.options().link_keys());
        format!("{base}{state}{drawing}")
    }

    fn scene(&self, s: &Semigroup, set: &NumberSet) -> Scene {
        let scene = match (self.figure, self.width.map(tikz_room)) {
            (Figure::Poset, None) => antiatom_diagram::poset(s, self.options()),
            (Figure::Poset, Some(room)) => antiatom_diagram::poset_within(s, self.options(), room),
            (Figure::Gpf, None) => antiatom_diagram::gpf(s, self.around),
            (Figure::Gpf, Some(room)) => antiatom_diagram::gpf_within(s, self.around, room),
            (Figure::Young, _) => antiatom_diagram::young(&s.with(set)),
        };
        if let Some(note) = scene.note() {
            complain(&note);
        }
        if self.marks {
            scene.with_reasons(s, set)
        } else {
            scene
        }
    }
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let (s, set) = &arguments.subject.read_with(arguments.set.as_deref())?;
    s.void()
        .subset(arguments.around.map(u64::from))
        .map_err(|error| Failure::Input(format!("--around: {error}")))?;
    if arguments.width.is_some() && !matches!(arguments.format, Format::Tikz) {
        return Err(Failure::Input("--width is only for --format tikz".into()));
    }
    let link = &arguments.link(s, set);
    let width = arguments.width.unwrap_or(f64::INFINITY);
    let scene = || arguments.scene(s, set);
    match arguments.format {
        Format::Svg => write!(out, "{}", scene().svg(set, link))?,
        Format::Tikz => write!(out, "{}", scene().tikz_within(set, link, width))?,
        Format::Dot => write!(out, "{}", scene().dot(set, link))?,
        Format::Gap => {
            let script = Gap {
                semigroup: s,
                selection: set,
                link,
            };
            write!(out, "{script}")?;
        }
        Format::Dimacs => write!(out, "{}", Dimacs { semigroup: s, link })?,
        Format::Json => {
            let (count, smallest) = (quick_count(s), quick_smallest(s));
            let mut info = Info::new(s, set);
            info.count = count.as_ref();
            info.smallest = Some(&smallest);
            let check = Check::new(s, set)?;
            write_json(out, &Everything { link, info, check })?;
        }
    }
    Ok(())
}
