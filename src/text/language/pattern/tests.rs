use super::Pattern;

#[test]
fn patterns_match_as_they_do_in_javascript() {
    for (source, matching, others) in [
        (r"\d{2,3}", &["12", "123"][..], &["1", "1234", "1a"][..]),
        (r"(ab)+c?", &["ab", "ababc"], &["", "aba", "c"]),
        (r"^a$|^b", &["a", "b"], &["ab"]),
        (r"a^b|c", &["c"], &["ab"]),
        (r".*\bcat\b.*", &["cat", "a cat!"], &["cats", "scat"]),
        (r"a\B.", &["ab"], &["a-"]),
        (r"\w+", &["a_1"], &["é"]),
        (r"\p{Lu}\p{Ll}+", &["Émile"], &["émile"]),
        (r"[\w-.]+", &["a-b.c"], &["a,b"]),
        (r"[+--]", &["+", ",", "-"], &["."]),
        (r"[a[]b", &["ab", "[b"], &["b"]),
        (r"[[a-z]--[aeiou]]", &["b"], &["a"]),
        (r"[^](a{,2})?\<", &["x<"], &["xaa<"]),
        (r"(?i:[^a])b", &["Cb"], &["Ab", "CB"]),
        (r"\u00e9\x41(?<name>\/)", &["éA/"], &["eA/"]),
    ] {
        let pattern = Pattern::new(source).unwrap();
        matching.iter().for_each(|text| assert!(pattern.matches(text), "{source} {text}"));
        others.iter().for_each(|text| assert!(!pattern.matches(text), "{source} {text}"));
    }
}

#[test]
fn what_cannot_be_compiled_is_refused_by_name() {
    let deep = format!("{}a{}", "(".repeat(500), ")".repeat(500));
    for (source, cause) in [
        (r"(a)\1", "backreference"),
        (r"(?<x>a)\k<x>", "backreference"),
        (r"(?=a)a", "lookahead"),
        (r"a(?<!b)", "lookbehind"),
        (r"\p{Script=Greek}", "Greek"),
        (r"[а-я]+", "no text that can be read"),
        (r"", "no text that can be read"),
        (r"(a", "unclosed group"),
        (r"((){4000000000}){4000000000}", "limit is"),
        (r"(a?){1000}", "limit is"),
        (&deep, "limit is"),
    ] {
        let error = Pattern::new(source).unwrap_err().to_string();
        assert!(error.contains(cause), "{source}: {error}");
    }
}
