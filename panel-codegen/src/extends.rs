//! Lays one profile over another.

use crate::yaml::{Node, Value};

/// Maps merge key by key, `~` removes a key, and any other value replaces the base's.
pub(crate) fn revise(base: Node, revision: Node) -> Node {
    let (mut entries, changes) = match (base.value, revision.value) {
        (Value::Map(entries), Value::Map(changes)) => (entries, changes),
        (_, value) => return Node { value, ..revision },
    };
    let mut places = std::collections::HashMap::new();
    for (index, entry) in entries.iter().enumerate() {
        places.entry(entry.key.clone()).or_insert(index);
    }
    let mut removed = vec![false; entries.len()];
    for change in changes {
        match places.remove(&change.key) {
            Some(index) if change.value.is_nothing() => removed[index] = true,
            Some(index) => {
                let entry = &mut entries[index];
                entry.key_span = change.key_span;
                entry.value = revise(std::mem::take(&mut entry.value), change.value);
            }
            None => entries.push(change),
        }
    }
    let mut removed = removed.into_iter();
    entries.retain(|_| removed.next() != Some(true));
    Node { span: revision.span, value: Value::Map(entries), origin: revision.origin.or(base.origin) }
}
