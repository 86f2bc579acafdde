//! `antiatom export`.

use crate::failure::{Failure, complain};
use crate::input::{Subject, subset};
use crate::{Out, scope::Scope};
use antiatom_diagram::{Export, ExportError, Figure, Format, Marks, TIKZ_WIDTHS};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::io::Write;

const FORMATS: [&str; 6] = ["svg", "tikz", "dot", "gap", "dimacs", "json"];
const FIGURES: [&str; 5] = ["poset", "gpf", "young", "young-dual", "sets"];

/// Write a figure, or a description of S for another program
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom export 25,29,32,45 --format svg --colour-edges > poset.svg
  antiatom export 25,29,32,45 --format tikz --set 71 --marks --width 8
  antiatom export 5..9 --format tikz --figure young --set 1,2
  antiatom export 13..25 --format svg --figure sets --max-size 20 > sheet.svg
  antiatom export 5..9 --format gap --base-url http://localhost:8080/")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// The format to write
    #[arg(long, value_parser = PossibleValuesParser::new(FORMATS).try_map(|name| name.parse::<Format>()))]
    format: Format,
    /// The figure for svg, tikz and dot. young is the Young diagram of T, and young-dual that of T*.
    /// sets is a sheet with those of up to 200 associated sets, for svg and tikz
    #[arg(long, default_value = "poset", value_parser = PossibleValuesParser::new(FIGURES).try_map(|name| name.parse::<Figure>()))]
    figure: Figure,
    /// The selection I. It is not closed upward for you [default: T∖S if S was written as a set T, else empty]
    #[arg(long, value_name = "LIST")]
    set: Option<String>,
    /// In the poset, make height proportional to value
    #[arg(long)]
    by_value: bool,
    /// In the poset, colour each cover by its generator
    #[arg(long, alias = "color-edges")]
    colour_edges: bool,
    /// If the figure is too large to draw whole, draw the neighbourhood of this element
    #[arg(long, value_name = "X")]
    around: Option<u32>,
    /// Mark the reasons for the verdict, as the explorer does
    #[arg(long)]
    marks: bool,
    /// In the poset of an associated set, mark G, B1, B2 and Z of Algorithm 5.1
    #[arg(long, conflicts_with = "marks")]
    algorithm: bool,
    /// For tikz: lay the figure out to fit this width
    #[arg(long, value_name = "CM", value_parser = width)]
    width: Option<f64>,
    /// The address of the explorer, for the link in the opening comment [default: only the fragment]
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,
    #[command(flatten, next_help_heading = "The sets on a sheet")]
    scope: Scope,
}

fn width(text: &str) -> Result<f64, String> {
    let (least, most) = (TIKZ_WIDTHS.start(), TIKZ_WIDTHS.end());
    let number = text.strip_suffix("cm").unwrap_or(text).parse().ok();
    number
        .filter(|width| TIKZ_WIDTHS.contains(width))
        .ok_or_else(|| format!("the width must be from {least} to {most} cm"))
}

impl Arguments {
    fn export(&self) -> Export {
        let mut export = Export::default();
        (export.format, export.figure, export.width) = (self.format, self.figure, self.width);
        export.options.by_value = self.by_value;
        export.options.colour_edges = self.colour_edges;
        export.options.around = self.around;
        export.base_url = self.base_url.clone().unwrap_or_default();
        if self.marks {
            export.marks = Marks::Reasons;
        } else if self.algorithm {
            export.marks = Marks::Algorithm;
        }
        export
    }
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let has_sheet = arguments.format.is_figure() && arguments.figure == Figure::Sets;
    if let Some(flag) = arguments.scope.some_flag().filter(|_| !has_sheet) {
        return Err(Failure::Input(format!(
            "{flag} is only for --figure sets, as svg or tikz"
        )));
    }
    let reading = arguments.subject.read_for(&arguments.scope)?;
    let (s, sets) = (&reading.semigroup, arguments.scope.sets(&reading)?);
    let set = match &arguments.set {
        Some(list) => &subset(s, "--set", list)?,
        None => &reading.selection,
    };
    s.void()
        .subset(arguments.around.map(u64::from))
        .map_err(|error| Failure::Input(format!("--around: {error}")))?;
    if arguments.width.is_some() && !matches!(arguments.format, Format::Tikz) {
        return Err(Failure::Input("--width is only for --format tikz".into()));
    }
    let scene = match arguments.export().write_narrowed(&sets, set, None, out) {
        Ok(scene) => scene,
        Err(ExportError::Io(error)) => return Err(error.into()),
        Err(error @ ExportError::TooManySets) => {
            let filters = "--max-size, --with, --without, --self-conjugate, --same-hooks or --up-to-conjugation";
            return Err(Failure::Input(format!(
                "{error}; filter them with {filters}"
            )));
        }
        Err(error) => return Err(Failure::Input(error.to_string())),
    };
    if let Some(note) = scene.as_ref().and_then(|scene| scene.note()) {
        complain(&note);
    }
    if arguments.format == Format::Json {
        writeln!(out)?;
    }
    Ok(())
}
