//! The libraries of the `panel` command behind one function, which takes a job as JSON and answers in JSON.
//!
//! `page/jobs.ts` has the form of each request and answer.

mod browser;
mod capture;
mod catalogue;
mod clocks;
mod export;
mod flags;
mod glass;
mod open;
mod request;
mod review;
mod timing;

use panel_tools::failure::{Failure, Result};
use request::Request;
use serde_json::{Value, json};

/// Does the job whose request is `length` bytes long.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn run_job(length: f64) {
    std::panic::set_hook(Box::new(|panic| browser::give_panic(&panic.to_string())));
    let answer = Request::read(length as u64).and_then(|request| answer(&request));
    browser::give_answer(&answer.unwrap_or_else(|failure| json!({ "failure": failure.to_string() })));
}

fn answer(request: &Request) -> Result<Value> {
    match request.text("job") {
        "start" => Ok(catalogue::start()),
        "search" => catalogue::search(request),
        "bundled" => catalogue::bundled(request),
        "open" => open::open(request),
        "review" => Ok(review::review(request)),
        "clocks" => clocks::clocks(request),
        "export" => export::export(request),
        "preview" => glass::preview(request),
        "decode" => capture::decode(request),
        "identify" => capture::identify(request),
        other => Err(Failure::usage(format!("there is no job called `{other}`"))),
    }
}

/// Each with the word that the command puts before it.
fn labelled(label: &str, messages: impl IntoIterator<Item = impl std::fmt::Display>) -> Vec<String> {
    messages.into_iter().map(|message| format!("{label}: {message}")).collect()
}
