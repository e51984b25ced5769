//! Flags that are typed into a field as they would be into a shell.

use panel_codegen::did_you_mean;
use panel_tools::failure::{Failure, Result};

/// Each flag's name without its dashes, and its value.
pub struct Flags(Vec<(String, String)>);

impl Flags {
    /// `switches` take no value, and get `true`.
    pub fn parse(line: &str, switches: &[&str]) -> Result<Self> {
        let (mut words, mut flags) = (words(line)?.into_iter(), Vec::new());
        while let Some(word) = words.next() {
            let (name, joined) = match (word.strip_prefix("--"), word.strip_prefix('-')) {
                (Some(long), _) => long.split_once('=').map_or((long, None), |own| (own.0, Some(own.1))),
                (_, Some(short)) => {
                    let (name, rest) = short.split_at_checked(1).unwrap_or((short, ""));
                    (name, Some(rest).filter(|rest| !rest.is_empty()))
                }
                _ => {
                    return Err(Failure::usage(format!("`{word}` is not a flag"))
                        .help("write `--NAME VALUE`, with quotes round a value that has spaces"));
                }
            };
            let value = joined.or(switches.contains(&name).then_some("true")).map(str::to_owned);
            let value =
                value.or_else(|| words.next().filter(|next| !next.starts_with("--"))).ok_or_else(|| {
                    Failure::usage(format!("`{word}` has no value")).help(format!("write `{word} VALUE`"))
                })?;
            flags.push((name.to_owned(), value));
        }
        Ok(Self(flags))
    }

    /// Refuses any but these.
    pub fn only(self, known: &[&str]) -> Result<Self> {
        match self.0.iter().find(|(name, _)| !known.contains(&name.as_str())) {
            Some((name, _)) => Err(Failure::usage(format!("there is no flag called `{name}` here"))
                .help(did_you_mean(name, known.iter().copied()))),
            None => Ok(self),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub fn values(&self, wanted: &str) -> impl Iterator<Item = &str> {
        self.all().filter(move |(name, _)| *name == wanted).map(|(_, value)| value)
    }
}

fn words(line: &str) -> Result<Vec<String>> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    for c in line.chars() {
        // A phone's keyboard curls its quotes, and joins two hyphens into a dash.
        let c = match c {
            '“' | '”' => '"',
            '‘' | '’' => '\'',
            c => c,
        };
        match (quote, c) {
            (None, '"' | '\'') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            (None, '—') if word.is_none() => word = Some("--".to_owned()),
            (None, _) if c.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(c),
        }
    }
    if let Some(open) = quote {
        return Err(Failure::usage("a quote in the flags is not closed").help(format!("add a {open}")));
    }
    words.extend(word);
    Ok(words)
}
