//! Whether the virtual panel's findings are a failure, and in which words.

use crate::failure::Result;
use panel_sim::{Cause, Report};

/// What a preview says of its signals, a line each.
pub fn findings(report: &Report) -> Vec<String> {
    let violations = report
        .violations
        .iter()
        .map(|violation| format!("{}: {violation}", if violation.allowed { "note" } else { "violation" }));
    let causes = report.causes.iter().map(|cause| format!("likely cause: {cause}"));
    violations
        .chain(causes)
        .chain(report.warnings.iter().map(|warning| format!("warning: {warning}")))
        .collect()
}

/// Fails if a limit is broken without leave, or a mistake is likely: with a message for each cause and the violations
/// that it explains, and one for the others.
pub fn judge(report: &Report) -> Result {
    let violated = |symbols: &[&str]| format!("the signals violate {}", symbols.join(", "));
    let with_violations = |cause: &Cause| match cause.explains[..] {
        [] => cause.finding.clone(),
        ref symbols => format!("{}; likely, {}", violated(symbols), cause.finding),
    };
    let is_explained = |symbol: &&str| report.causes.iter().any(|cause| cause.explains.contains(symbol));
    let broken = report.violations.iter().filter(|violation| !violation.allowed);
    let others: Vec<&str> =
        broken.map(|violation| violation.symbol).filter(|own| !is_explained(own)).collect();

    let mut messages: Vec<String> = report.causes.iter().map(with_violations).collect();
    messages.extend((!others.is_empty()).then(|| violated(&others)));
    if messages.is_empty() { Ok(()) } else { Err(panel_codegen::Report { messages }.into()) }
}
