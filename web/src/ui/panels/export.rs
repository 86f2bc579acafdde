//! Figures and data to copy or download.

use crate::browser::{history, save};
use crate::jobs::draw::Figure;
use crate::jobs::export::{Export, Exported, Format};
use crate::jobs::use_job;
use crate::state::Shared;
use crate::ui::app::{App, Counted};
use crate::ui::widgets::{CopyButton, alert, button, choice, setting, switch, unfinished};
use antiatom_diagram::TIKZ_WIDTHS;
use gloo::file::Blob;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A kind of file.
struct Kind {
    name: &'static str,
    ending: &'static str,
    /// What the worker writes.
    format: Format,
    hint: &'static str,
}

#[rustfmt::skip]
const KINDS: [Kind; 7] = [
    Kind { name: "SVG", ending: "svg", format: Format::Svg, hint: "A standalone file that needs no stylesheet." },
    Kind { name: "PNG", ending: "png", format: Format::Svg, hint: "On white, at up to three times the size." },
    Kind { name: "TikZ", ending: "tex", format: Format::Tikz, hint: "It needs only \\usepackage{tikz}." },
    Kind { name: "DOT", ending: "dot", format: Format::Dot, hint: "For Graphviz, with this layout." },
    Kind { name: "JSON", ending: "json", format: Format::Json, hint: "All results on the semigroup and the selection." },
    Kind { name: "GAP", ending: "g", format: Format::Gap, hint: "Rebuilds both sets and checks our results with numericalsgps." },
    Kind { name: "DIMACS", ending: "cnf", format: Format::Dimacs, hint: "A formula with one model for each associated set." },
];

/// Each with its name in the file's.
const FIGURES: [(&str, &str); 3] = [
    ("Void poset", "poset"),
    ("GPF(S)", "gpf"),
    ("Young diagram", "young"),
];

/// In centimetres: the text of LaTeX's article class is a little wider.
const USUAL_WIDTH: &str = "12";

/// Longer text is cut in the preview, and a larger picture gets none.
const LONGEST_PREVIEW: usize = 6_000;
const LARGEST_PICTURE: usize = 400_000;

#[component]
pub fn Exporter(Counted { app, count }: &Counted) -> Html {
    let (kind_index, figure_index) = (use_state(|| 0), use_state(|| 0));
    let with_reasons = use_state(|| true);
    let width_text = use_state(|| USUAL_WIDTH.to_owned());
    let kind = &KINDS[*kind_index];
    let is_figure = matches!(kind.format, Format::Svg | Format::Tikz | Format::Dot);
    let figure = figure_of(app, *figure_index);
    let width = match kind.format {
        Format::Tikz => width_in(&width_text),
        _ => Ok(None),
    };
    let run = use_job(width.clone().ok().map(|width| {
        Export {
            generators: app.subject.generators.clone(),
            selected: app.selection.selected(),
            format: kind.format,
            figure,
            with_reasons: *with_reasons,
            width,
            link: link_to_figure(app),
            count: count
                .as_deref()
                .filter(|_| kind.format == Format::Json)
                .cloned(),
        }
    }));
    let file = match is_figure {
        true => format!("antiatom-{}.{}", FIGURES[*figure_index].1, kind.ending),
        false => format!("antiatom.{}", kind.ending),
    };
    let is_blank = is_figure && figure.is_some() && app.s().void().elements().is_empty();
    let size = run
        .output
        .as_ref()
        .and_then(|exported| Some(exported.picture.as_ref()?.0));
    let (set_kind, set_figure) = (kind_index.setter(), figure_index.setter());
    html! {
        <>
            <div class="controls">
                {choice("Format", KINDS.iter().map(|kind| kind.name), *kind_index, move |index| set_kind.set(index))}
                if is_figure {
                    {choice("Figure", FIGURES.map(|figure| figure.0), *figure_index, move |index| set_figure.set(index))}
                }
                if is_figure && figure.is_some() {
                    {switch("Mark the reason", *with_reasons, setting(&with_reasons, !*with_reasons))}
                }
                if kind.format == Format::Tikz {
                    {width_field(&width_text)}
                }
            </div>
            <div class="previews">
                if let Some(exported) = &run.output {
                    <Preview exported={exported.clone()} is_svg={kind.format == Format::Svg} />
                }
                if let Err(cause) = &width {
                    {alert(cause)}
                }
                {unfinished(&run, "Writing…", "Not written.")}
            </div>
            <div class="controls">
                <p class="hint">
                    {is_blank.then_some("The void is empty, so this figure is blank. ")}
                    if let Some(size) = size {
                        <strong data-testid="size">{format!("{:.1} cm × {:.1} cm. ", size.x, size.y)}</strong>
                    }
                    {kind.hint}
                </p>
                if let Some(exported) = &run.output {
                    <Saving exported={exported.clone()} {file} />
                }
            </div>
            <p class="hint served-only">
                <a href="antiatom.html" download="antiatom.html">{"Download the whole explorer"}</a>
                {" as one file that needs no network, to mail to a class or attach to a paper. Links can be pasted into its box."}
            </p>
        </>
    }
}

fn figure_of(app: &App, index: usize) -> Option<Figure> {
    let around = app.drawing.around;
    [Figure::poset(app.drawing), Figure::Gpf { around }]
        .get(index)
        .copied()
}

fn link_to_figure(app: &App) -> String {
    let fragment = antiatom::notation::link(app.s(), &app.selection.set);
    history::absolute(&(fragment + &app.drawing.link_keys()))
}

/// An empty box asks for no width.
fn width_in(text: &str) -> Result<Option<f64>, String> {
    let (least, most) = (TIKZ_WIDTHS.start(), TIKZ_WIDTHS.end());
    match text.trim().replace(',', ".").parse() {
        _ if text.trim().is_empty() => Ok(None),
        Ok(width) if TIKZ_WIDTHS.contains(&width) => Ok(Some(width)),
        _ => Err(format!(
            "The width must be from {least} to {most} cm, or empty for any."
        )),
    }
}

fn width_field(text: &UseStateHandle<String>) -> Html {
    let setter = text.setter();
    let oninput = move |event: InputEvent| {
        setter.set(event.target_unchecked_into::<HtmlInputElement>().value());
    };
    html! {
        <label class="field">
            <span>{"Width in cm"}</span>
            <input value={(**text).clone()} placeholder="any" inputmode="decimal" size="3" {oninput} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct PreviewProps {
    exported: Shared<Exported>,
    is_svg: bool,
}

#[component]
fn Preview(PreviewProps { exported, is_svg }: &PreviewProps) -> Html {
    let picture = use_memo(exported.clone(), |exported| {
        let beside = exported.picture.as_ref().map(|(_, svg)| svg);
        let svg = beside.or(is_svg.then_some(&exported.text))?;
        (svg.len() <= LARGEST_PICTURE).then(|| save::svg_url(svg))
    });
    let text = match exported.text.char_indices().nth(LONGEST_PREVIEW) {
        Some((end, _)) => format!("{}\n(the preview ends here)", &exported.text[..end]),
        None => exported.text.clone(),
    };
    html! {
        <>
            if let Some(url) = &*picture {
                <img class="preview" src={url.to_string()} alt="The exported figure" />
            }
            if !is_svg || picture.is_none() {
                <pre class="preview" role="region" aria-label="The exported text" tabindex="0">{text}</pre>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SavingProps {
    exported: Shared<Exported>,
    file: String,
}

/// Copy and Download.
#[component]
fn Saving(SavingProps { exported, file }: &SavingProps) -> Html {
    let outcome = use_state(|| "");
    let is_png = file.ends_with(".png");
    let on_png = |is_copy: bool| {
        let (exported, file, outcome) = (exported.clone(), file.clone(), outcome.setter());
        Callback::from(move |_| {
            let (svg, file, outcome) = (exported.text.clone(), file.clone(), outcome.clone());
            yew::platform::spawn_local(async move {
                outcome.set(if is_copy {
                    copy_png(svg).await
                } else {
                    download_png(&svg, &file).await
                });
            });
        })
    };
    let download = {
        let (exported, file) = (exported.clone(), file.clone());
        Callback::from(move |_| save::download(&file, Blob::new(exported.text.as_str())))
    };
    let exported = exported.clone();
    html! {
        if is_png {
            <span aria-live="polite">{*outcome}</span>
            {button("Copy", on_png(true))}
            {button("Download", on_png(false))}
        } else {
            <CopyButton label="Copy" text={move |()| Ok(exported.text.clone())} />
            {button("Download", download)}
        }
    }
}

async fn copy_png(svg: String) -> &'static str {
    match save::copy_png(svg).await {
        Ok(_) => "Copied",
        Err(_) => "The browser did not allow copying. Download it instead.",
    }
}

async fn download_png(svg: &str, file: &str) -> &'static str {
    let Ok(png) = save::png(svg).await else {
        return "The browser could not make the PNG. Try SVG.";
    };
    save::download(file, png.into());
    ""
}
