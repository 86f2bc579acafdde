//! Figures and data to copy or download.

use crate::browser::{history, save};
use crate::jobs::{
    draw::Figure,
    export::{Export, Format},
    use_job,
};
use crate::ui::Counted;
use crate::ui::widgets::{CopyButton, button, choice, unfinished};
use gloo::file::Blob;
use yew::prelude::*;

/// (name, file ending, what the worker writes, what to know).
const FORMATS: [(&str, &str, Format, &str); 7] = [
    (
        "SVG",
        "svg",
        Format::Svg,
        "A standalone file that needs no stylesheet.",
    ),
    (
        "PNG",
        "png",
        Format::Svg,
        "On white, at up to three times the size on screen.",
    ),
    (
        "TikZ",
        "tex",
        Format::Tikz,
        "A tikzpicture with named nodes. It needs only \\usepackage{tikz}.",
    ),
    ("DOT", "dot", Format::Dot, "For Graphviz, with this layout."),
    (
        "JSON",
        "json",
        Format::Json,
        "All results on the semigroup and the selection.",
    ),
    (
        "GAP",
        "g",
        Format::Gap,
        "Rebuilds both sets and checks our results with numericalsgps.",
    ),
    (
        "DIMACS",
        "cnf",
        Format::Dimacs,
        "A formula with one model for each associated set.",
    ),
];

const FIGURES: [(&str, &str); 3] = [
    ("Void poset", "poset"),
    ("GPF(S)", "gpf"),
    ("Young diagram", "young"),
];

/// Longer text is cut in the preview, and a larger picture gets none.
const PREVIEW: usize = 6_000;
const LARGEST_PICTURE: usize = 400_000;

#[component]
pub fn Exporter(Counted { app, count }: &Counted) -> Html {
    let (format_index, figure_index, said) = (use_state(|| 0), use_state(|| 0), use_state(|| ""));
    let (name, ending, format, hint) = FORMATS[*format_index];
    let is_figure = matches!(format, Format::Svg | Format::Tikz | Format::Dot);
    let is_blank = is_figure && *figure_index < 2 && app.s().void().elements().is_empty();
    let (selection, around) = (&app.selection, app.drawing.around);
    let export = Export {
        generators: app.subject.generators.clone(),
        format,
        figure: [
            Some(Figure::poset(app.drawing)),
            Some(Figure::Gpf { around }),
            None,
        ][*figure_index],
        elements: if selection.verdict.ideal {
            selection.minimal.clone()
        } else {
            selection.set.iter().collect()
        },
        ideal: selection.verdict.ideal,
        link: history::absolute(
            &(antiatom::notation::link(app.s(), &selection.set) + &app.drawing.link_keys()),
        ),
        count: count
            .as_ref()
            .filter(|_| format == Format::Json)
            .map(|count| (**count).clone()),
    };
    let job = use_job(Some(export));
    let text = job
        .output
        .as_ref()
        .map(|text| AttrValue::from(text.to_string()));
    let picture = use_memo(
        text.clone()
            .filter(|text| format == Format::Svg && text.len() <= LARGEST_PICTURE),
        |svg| svg.as_deref().map(save::svg_url),
    );
    let file = format!(
        "antiatom{}.{ending}",
        if is_figure {
            format!("-{}", FIGURES[*figure_index].1)
        } else {
            String::new()
        }
    );

    let actions = text.clone().map(|text| {
        if name != "PNG" {
            let copied = text.clone();
            let download = Callback::from(move |_| save::download(&file, Blob::new(&*text)));
            return html! { <><CopyButton label="Copy" text={move |()| Ok(copied.to_string())} />{button("Download", download)}</> };
        }
        let run = |copy: bool| {
            let (svg, file, said) = (text.clone(), file.clone(), said.setter());
            Callback::from(move |_| {
                let (svg, file, said) = (svg.to_string(), file.clone(), said.clone());
                yew::platform::spawn_local(async move {
                    said.set(match copy {
                        true => save::copy_png(svg).await.map_or("The browser did not allow copying. Download it instead.", |_| "Copied"),
                        false => save::png(&svg).await.map(|png| save::download(&file, png.into())).map_or("The browser could not make the PNG. Try SVG.", |()| ""),
                    });
                });
            })
        };
        html! { <>{button("Copy", run(true))}{button("Download", run(false))}<span aria-live="polite">{*said}</span></> }
    });
    let preview = match (&*picture, &text) {
        (Some(url), _) => {
            html! { <img class="preview" src={url.to_string()} alt="The exported figure" /> }
        }
        (_, Some(text)) if name != "PNG" => {
            let cut = text
                .char_indices()
                .nth(PREVIEW)
                .map_or(text.to_string(), |(end, _)| {
                    format!("{}\n… (the preview ends here)", &text[..end])
                });
            html! { <pre class="preview" role="region" aria-label="The exported text" tabindex="0">{cut}</pre> }
        }
        _ => unfinished(&job, "Writing…", "Not written."),
    };
    let (set_format, set_figure, clear) =
        (format_index.setter(), figure_index.setter(), said.setter());
    html! {
        <>
            <div class="controls">
                {choice("Format", FORMATS.map(|format| format.0), *format_index, move |index| { clear.set(""); set_format.set(index) })}
                <span>if is_figure { {choice("Figure", FIGURES.map(|figure| figure.0), *figure_index, move |index| set_figure.set(index))} }</span>
                {actions}
            </div>
            <p class="hint">{is_blank.then_some("The void is empty, so this figure is blank. ")}{hint}{(name != "PNG").then_some(" Its first line holds the link to this state.")}</p>
            {preview}
        </>
    }
}
