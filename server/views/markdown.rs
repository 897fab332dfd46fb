//! Markdown in which the user's own text stays text.

/// Every sign that could start markup, a link or HTML is escaped.
pub fn escaped(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let in_word =
        |index: Option<usize>| index.and_then(|index| characters.get(index)).is_some_and(|c| c.is_alphanumeric());
    let mut result = String::new();
    for (index, &character) in characters.iter().enumerate() {
        let is_markup = match character {
            // Inside a word it is plain, and editors that show Markdown as it is would show the backslash.
            '_' => !(in_word(index.checked_sub(1)) && in_word(Some(index + 1))),
            other => "\\`*[]<>|&~$".contains(other),
        };
        result.extend(is_markup.then_some('\\'));
        result.push(if character.is_control() { ' ' } else { character });
    }
    result
}

/// For a message of ours, which puts names between backticks.
pub fn message(text: &str) -> String {
    let parts = text.split('`').enumerate();
    parts.map(|(index, part)| if index % 2 == 1 { code(part) } else { escaped(part) }).collect()
}

fn fence_for(text: &str, shortest: usize) -> String {
    let longest_run = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(shortest.max(longest_run + 1))
}

pub fn code(text: &str) -> String {
    let (fence, text) = (fence_for(text, 1), text.replace(char::is_control, " "));
    let space = if fence.len() > 1 || text.is_empty() { " " } else { "" };
    format!("{fence}{space}{text}{space}{fence}")
}

pub fn block(language: &str, text: &str) -> String {
    let fence = fence_for(text, 3);
    format!("{fence}{language}\n{text}\n{fence}")
}

/// Cells are Markdown already. Columns are padded for editors that do not lay tables out, and empty ones left out.
pub fn table<const N: usize>(heads: [&str; N], rows: &[[String; N]]) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let columns: Vec<(usize, usize)> = (0..N)
        .filter(|&column| width(column) > 0)
        .map(|column| (column, width(column).max(heads[column].len())))
        .collect();
    let line = |cells: [&str; N]| {
        let cells: Vec<String> = columns.iter().map(|&(column, width)| format!("{:width$}", cells[column])).collect();
        format!("| {} |", cells.join(" | "))
    };
    let dashes: String = columns.iter().map(|&(_, width)| "-".repeat(width + 2) + "|").collect();
    let body = rows.iter().map(|row| line(row.each_ref().map(String::as_str)));
    [line(heads), format!("|{dashes}")].into_iter().chain(body).collect::<Vec<_>>().join("\n")
}

/// Empty parts are left out.
pub fn paragraphs(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
}

pub fn bullets(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| format!("- {line}")).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_a_name_stays_text() {
        assert_eq!(escaped("[a](b) <i> *c* _d_ inner_side|"), r"\[a\](b) \<i\> \*c\* \_d\_ inner_side\|");
        assert_eq!(code("a`b"), "`` a`b ``");
        assert_eq!(block("", "```"), "````\n```\n````");
    }
}
