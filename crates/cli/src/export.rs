//! `antiatom export`.

use crate::failure::{Failure, complain};
use crate::{Out, input::Subject, write_json};
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, quick_count, quick_smallest};
use antiatom_diagram::{PosetOptions, Scene};
use std::io::Write;

/// Write a figure, or S for another program
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom export 25,29,32,45 --format svg --colour-edges > poset.svg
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

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let (s, set) = arguments.subject.read_with(arguments.set.as_deref())?;
    s.void()
        .subset(arguments.around.map(u64::from))
        .map_err(|error| Failure::Input(format!("--around: {error}")))?;
    let mut options = PosetOptions::default();
    (options.by_value, options.colour_edges, options.around) =
        (arguments.by_value, arguments.colour_edges, arguments.around);
    let base = arguments
        .base_url
        .as_deref()
        .and_then(|url| url.split(['#', '?']).next())
        .unwrap_or_default();
    let link = &format!(
        "{base}{}{}",
        antiatom::notation::link(&s, &set),
        options.link_keys()
    );
    let scene = || {
        let scene: Scene = match arguments.figure {
            Figure::Poset => antiatom_diagram::poset(&s, options),
            Figure::Gpf => antiatom_diagram::gpf(&s, options.around),
            Figure::Young => antiatom_diagram::young(&s.with(&set)),
        };
        scene.note().inspect(|note| complain(note));
        scene
    };
    Ok(match arguments.format {
        Format::Svg => write!(out, "{}", scene().svg(&set, link)),
        Format::Tikz => write!(out, "{}", scene().tikz(&set, link)),
        Format::Dot => write!(out, "{}", scene().dot(&set, link)),
        Format::Gap => write!(
            out,
            "{}",
            Gap {
                semigroup: &s,
                selection: &set,
                link
            }
        ),
        Format::Dimacs => write!(
            out,
            "{}",
            Dimacs {
                semigroup: &s,
                link
            }
        ),
        Format::Json => {
            let count = quick_count(&s);
            let smallest = quick_smallest(&s);
            let mut info = Info::new(&s, &set);
            (info.count, info.smallest) = (count.as_ref(), Some(&smallest));
            write_json(
                out,
                &Everything {
                    link,
                    info,
                    check: Check::new(&s, &set)?,
                },
            )
        }
    }?)
}
