//! Figures and data to copy or download.

use crate::browser::{address, png, save};
use crate::jobs::export::{Exported, WriteExport, WriteList};
use crate::jobs::use_job;
use crate::state::{Look, Shared, Shown, Tab};
use crate::ui::app::{App, Counted};
use crate::ui::widgets::{CopyButton, alert, button, choice, setting, switch, unfinished};
use antiatom::export::Spelling;
use antiatom_diagram::{Export, Figure, Format, Marks, TIKZ_WIDTHS};
use gloo::file::Blob;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A kind of file.
struct Kind {
    name: &'static str,
    ending: &'static str,
    /// What the worker writes. With none, it lists the sets.
    format: Option<Format>,
    hint: &'static str,
}

#[rustfmt::skip]
const KINDS: [Kind; 8] = [
    Kind { name: "SVG", ending: "svg", format: Some(Format::Svg), hint: "A standalone file that needs no stylesheet." },
    Kind { name: "PNG", ending: "png", format: Some(Format::Svg), hint: "On white, at up to three times the size." },
    Kind { name: "TikZ", ending: "tex", format: Some(Format::Tikz), hint: "It needs only \\usepackage{tikz}." },
    Kind { name: "DOT", ending: "dot", format: Some(Format::Dot), hint: "For Graphviz, with this layout." },
    Kind { name: "JSON", ending: "json", format: Some(Format::Json), hint: "All results on the semigroup and the selection." },
    Kind { name: "GAP", ending: "g", format: Some(Format::Gap), hint: "Rebuilds both sets and checks our results with numericalsgps." },
    Kind { name: "DIMACS", ending: "cnf", format: Some(Format::Dimacs), hint: "A formula with one model for each associated set." },
    Kind { name: "CSV", ending: "csv", format: None, hint: "A row for each set that the Sets tab lists." },
];

const FIGURES: [(&str, Figure); 4] = [
    ("Void poset", Figure::Poset),
    ("GPF(S)", Figure::Gpf),
    ("Young diagram", Figure::Young),
    ("Sheet of the sets", Figure::Sets),
];

const COLUMNS: [(&str, &[Spelling]); 5] = [
    ("Minimal elements", &[Spelling::Minimal]),
    ("Selection I", &[Spelling::Selection]),
    ("Set T", &[Spelling::Set]),
    ("Partition and size", &[Spelling::Partition, Spelling::Size]),
    ("All", Spelling::ALL),
];

/// The longest list that the page puts in an export.
const MAX_ITEMS: u64 = 1_000_000;

/// In centimetres: the text of LaTeX's article class is a little wider.
const USUAL_WIDTH: &str = "12";

/// Longer text is cut in the preview, and a larger picture gets none.
const LONGEST_PREVIEW: usize = 6_000;
const LARGEST_PICTURE: usize = 400_000;

#[component]
pub fn Exporter(Counted { app, count }: &Counted) -> Html {
    let kind_index = use_state(|| 0);
    let figure_index = use_state(|| match (app.tab, app.look) {
        (Tab::Partitions, _) => 2,
        (Tab::Sets, Look::Gallery) => 3,
        _ => 0,
    });
    let columns_index = use_state(|| {
        let is_shown = |(_, columns): &(_, &[Spelling])| app.look == Look::Spelled(columns[0]);
        COLUMNS
            .iter()
            .position(is_shown)
            .unwrap_or(COLUMNS.len() - 1)
    });
    let with_marks = use_state(|| true);
    let width_text = use_state(|| USUAL_WIDTH.to_owned());
    let kind = &KINDS[*kind_index];
    let (figure, marks) = as_on_screen(app, FIGURES[*figure_index].1);
    let is_figure = kind.format.is_some_and(Format::is_figure);
    let is_graph = is_figure && matches!(figure, Figure::Poset | Figure::Gpf);
    let width = match kind.format {
        Some(Format::Tikz) => width_in(&width_text),
        _ => Ok(None),
    };
    let mut export = Export::default();
    export.format = kind.format.unwrap_or(Format::Json);
    (export.figure, export.options) = (figure, app.drawing);
    export.marks = if *with_marks { marks } else { Marks::None };
    export.width = width.clone().unwrap_or_default();
    (export.base_url, export.max_items) = (address::base(), Some(MAX_ITEMS));
    let file = format!("{}.{}", export.file_stem(app.s()), kind.ending);
    let run = use_job((width.is_ok() && kind.format.is_some()).then(|| {
        WriteExport {
            generators: app.subject.generators.clone(),
            selected: app.selection.selected(),
            scope: app.scope.clone(),
            export,
            count: count
                .as_deref()
                .filter(|_| kind.format == Some(Format::Json))
                .cloned(),
        }
    }));
    let list = use_job(kind.format.is_none().then(|| WriteList {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
        columns: COLUMNS[*columns_index].1.into(),
    }));
    let output = run.output.as_ref().or(list.output.as_ref());
    let marks_label = match marks {
        Marks::Algorithm => "Mark $G$, $B_1$, $B_2$ and $Z$",
        _ => "Mark the reason",
    };
    let is_blank = is_graph && app.s().void().elements().is_empty();
    let size = run
        .output
        .as_ref()
        .and_then(|exported| Some(exported.picture.as_ref()?.0));
    let (set_kind, set_figure) = (kind_index.setter(), figure_index.setter());
    let set_columns = columns_index.setter();
    let is_narrowed = is_figure && figure == Figure::Sets && !app.scope.is_whole();
    html! {
        <>
            <div class="controls">
                {choice("Format", KINDS.iter().map(|kind| kind.name), *kind_index, move |index| set_kind.set(index))}
                if is_figure {
                    {choice("Figure", FIGURES.map(|figure| figure.0), *figure_index, move |index| set_figure.set(index))}
                }
                if kind.format.is_none() {
                    {choice("Columns", COLUMNS.map(|columns| columns.0), *columns_index, move |index| set_columns.set(index))}
                }
                if is_graph {
                    {switch(marks_label, *with_marks, setting(&with_marks, !*with_marks))}
                }
                if kind.format == Some(Format::Tikz) {
                    {width_field(&width_text)}
                }
            </div>
            <div class="previews">
                if let Some(exported) = output {
                    <Preview exported={exported.clone()} is_svg={kind.format == Some(Format::Svg)} />
                }
                if let Err(cause) = &width {
                    {alert(cause)}
                }
                {unfinished(&run, "Writing…", "Not written.")}
                {unfinished(&list, "Writing…", "Not written.")}
            </div>
            <div class="controls">
                <p class="hint">
                    {is_blank.then_some("The void is empty, so this figure is blank. ")}
                    if let Some(size) = size {
                        <strong data-testid="size">{format!("{:.1} cm × {:.1} cm. ", size.x, size.y)}</strong>
                    }
                    {(is_figure && figure == Figure::YoungDual).then_some("This is the diagram of T*. ")}
                    {is_narrowed.then_some("It has the sets that pass the filter. ")}
                    {kind.hint}
                </p>
                if let Some(exported) = output {
                    <Saving exported={exported.clone()} {file} />
                }
            </div>
        </>
    }
}

/// The form of the figure that the open tab shows, and the marks on it.
fn as_on_screen(app: &App, figure: Figure) -> (Figure, Marks) {
    match (figure, app.tab) {
        (Figure::Young, Tab::Partitions | Tab::Line) if app.shown == Shown::Dual => {
            (Figure::YoungDual, Marks::None)
        }
        (Figure::Poset, Tab::Algorithm) if app.selection.verdict.associated => {
            (figure, Marks::Algorithm)
        }
        _ => (figure, Marks::Reasons),
    }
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
            let (exported, file, outcome) = (exported.clone(), file.clone(), outcome.clone());
            yew::platform::spawn_local(async move {
                outcome.set(if is_copy {
                    copy_png(exported.text.clone()).await
                } else {
                    download_png(&exported, &file).await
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

async fn download_png(exported: &Exported, file: &str) -> &'static str {
    let Ok(picture) = save::png_bytes(&exported.text).await else {
        return "The browser could not make the PNG. Try SVG.";
    };
    save::download(
        file,
        Blob::new(&png::with_link(&picture, &exported.link)[..]),
    );
    ""
}
