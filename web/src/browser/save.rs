//! The clipboard, downloads, and PNG from SVG.

use super::set;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{
    CanvasRenderingContext2d, Clipboard, ClipboardItem, HtmlCanvasElement, HtmlElement,
    HtmlImageElement,
};

/// Safari draws on no larger canvas.
const MAX_PIXELS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;
const LARGEST_SCALE: f64 = 3.0;

/// How long a download's object URL is kept. The browser reads it some time after the click.
const DOWNLOAD_MS: u32 = 60_000;

/// Fails on plain HTTP, where browsers offer no clipboard.
fn clipboard() -> Result<Clipboard, JsValue> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        Err(JsValue::UNDEFINED)
    } else {
        Ok(clipboard)
    }
}

pub async fn copy_text(text: &str) -> Result<JsValue, JsValue> {
    JsFuture::from(clipboard()?.write_text(text)).await
}

pub async fn copy_png(svg: String) -> Result<JsValue, JsValue> {
    let clipboard = clipboard()?;
    // The item takes a promise, so the write starts while the click still counts as a gesture.
    let picture = future_to_promise(async move { png(&svg).await.map(Into::into) });
    let record = Object::new();
    Reflect::set(&record, &"image/png".into(), &picture)?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&record)?;
    JsFuture::from(clipboard.write(&js_sys::Array::of1(&item))).await
}

pub fn download(name: &str, blob: Blob) {
    let (url, Ok(link)) = (ObjectUrl::from(blob), document().create_element("a")) else {
        return;
    };
    set(&link, "href", Some(&url));
    set(&link, "download", Some(name));
    link.unchecked_ref::<HtmlElement>().click();
    Timeout::new(DOWNLOAD_MS, move || drop(url)).forget();
}

pub fn svg_url(svg: &str) -> ObjectUrl {
    Blob::new_with_options(svg, Some("image/svg+xml")).into()
}

pub async fn png_bytes(svg: &str) -> Result<Vec<u8>, JsValue> {
    let buffer = JsFuture::from(png(svg).await?.array_buffer()).await?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Draws the SVG on white, at three times its size if the canvas can be that large.
async fn png(svg: &str) -> Result<web_sys::Blob, JsValue> {
    let (url, image) = (svg_url(svg), HtmlImageElement::new()?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let [width, height] = [image.natural_width(), image.natural_height()].map(f64::from);
    let scale = (MAX_PIXELS / (width * height))
        .sqrt()
        .min(LONGEST_SIDE / width.max(height))
        .min(LARGEST_SCALE);
    let (width, height) = ((width * scale).ceil(), (height * scale).ceil());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}
