use crate::diagnostic::{Diagnostic, Errors, Span};
use crate::model::{Field, Pin, Register, Table};
use crate::names;
use std::collections::HashMap;

pub(crate) fn identifiers_are_distinct(
    pins: &[Pin],
    tables: &[Table],
    registers: &[Register],
    fields: &[Field],
    errors: &mut Errors,
) {
    distinct(pins.iter().map(|pin| (pin.name.as_str(), pin.constant.clone(), pin.span)), errors);
    for table in tables {
        distinct(table.rows.iter().map(|row| (row.symbol, names::constant(row.symbol), row.span)), errors);
    }
    // Each mode's and standard's own timing becomes a module.
    let scopes: Vec<(String, Span)> = tables
        .iter()
        .filter(|table| !table.scope.is_empty())
        .map(|table| (table.scope.join(" "), table.span))
        .collect();
    distinct(scopes.iter().map(|(scope, span)| (scope.as_str(), names::snake(scope), *span)), errors);

    distinct(
        registers.iter().map(|register| (register.name, names::camel(register.name), register.span)),
        errors,
    );
    distinct(
        fields.iter().map(|field| (field.descriptor.name, names::camel(field.descriptor.name), field.span)),
        errors,
    );
    for register in registers {
        let own = register.fields.iter().map(|&index| (fields[index].descriptor.name, fields[index].span));
        distinct(
            own.flat_map(|(name, span)| {
                [(name, names::getter(name), span), (name, names::setter(name), span)]
            }),
            errors,
        );
    }
}

/// Reports names that give one identifier. Each item is a name, its identifier and its place.
pub(crate) fn distinct<'a>(items: impl Iterator<Item = (&'a str, String, Span)>, errors: &mut Errors) {
    let mut seen: HashMap<String, (&str, Span)> = HashMap::new();
    for (name, identifier, span) in items {
        let Some(&(first, first_span)) = seen.get(&identifier) else {
            seen.insert(identifier, (name, span));
            continue;
        };
        if (name, span) != (first, first_span) {
            let message = format!("`{name}` and `{first}` are both `{identifier}` in Rust");
            let help = "rename one, so that they differ by more than case and punctuation";
            errors.push(Diagnostic::new(span, message, help).related(first_span, "the other one"));
        }
    }
}
