//! The Antiatom page. The same WebAssembly module runs the page and its workers.

mod board;
mod browser;
mod jobs;
mod state;
mod ui;

fn main() {
    if web_sys::window().is_some() {
        browser::report_panics();
        let root = gloo::utils::document()
            .get_element_by_id("app")
            .expect("index.html has #app");
        yew::Renderer::<ui::Root>::with_root(root).render();
    } else {
        jobs::serve();
    }
}
