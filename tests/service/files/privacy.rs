//! No private contact comes within anyone else's reach without a word.

use crate::harness::Home;

impl Home {
    /// What a command that must succeed prints on standard error.
    fn warnings(&self, line: &str) -> String {
        let output = self.command(line).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stderr).unwrap()
    }
}

/// Sue is shared, and Otto is in the private book of the account `shop`.
fn with_private_book() -> Home {
    let home = Home::new();
    for line in [
        "book set own --private",
        "account set shop --book own",
        "contact add Sue --tel 201",
        "contact add Otto --tel 202 --book own",
    ] {
        home.run(line);
    }
    home
}

#[test]
fn an_import_keeps_a_files_books_or_says_that_it_shares_them() {
    let file = with_private_book().run("export --format jsonl");
    for (flags, is_shared) in [
        ("", false),
        ("--book all --keep-books", false),
        ("--book all --private", false),
        ("--book all", true),
    ] {
        let home = Home::new();
        home.write("all.jsonl", &file);
        let preview = home.json(&format!("import all.jsonl --dry-run {flags}"));
        assert_eq!(preview["madeShared"] == 1, is_shared, "{flags}");
        assert_eq!(
            preview["notes"].to_string().contains(r#"private book \"own\" (1) become shared"#),
            is_shared
        );
        let warning = "every account can now read 1 contact from private books";
        assert_eq!(
            home.warnings(&format!("import all.jsonl {flags}")).contains(warning),
            is_shared,
            "{flags}"
        );
        assert_eq!(home.run("lookup 202 --deadline 30s").starts_with("Otto"), is_shared, "{flags}");
    }

    // Lines that were picked out of an export no longer say that their book is private, but this database knows.
    let home = with_private_book();
    home.write("otto.jsonl", file.lines().find(|line| line.contains("Otto")).unwrap());
    assert!(home.warnings("import otto.jsonl --book default").contains("from private books"));
}

#[test]
fn an_export_that_cannot_say_what_is_private_warns_and_so_does_opening_a_book() {
    let home = with_private_book();
    assert!(home.warnings("export --format vcard").contains(r#"private books ("own")"#));
    assert!(home.warnings("export --format csv --account shop").contains(r#"private books ("own")"#));
    for flags in ["jsonl", "vcard --book own", "vcard --account default"] {
        assert_eq!(home.warnings(&format!("export --format {flags}")), "");
    }
    assert!(home.warnings("book set own --private=off").contains("every account can now read its 1 contact"));
}

#[test]
fn a_new_token_says_what_it_can_read() {
    let home = with_private_book();
    for (flags, said) in [
        ("a --scope read", r#"can read every book, the private ones too ("own"); --account limits"#),
        ("b --scope read --account default", "can read the shared books, and no private book"),
        (
            "c --scope lookup --account shop",
            r#"can look up callers in the shared books, and of the private ones "own""#,
        ),
    ] {
        let warnings = home.warnings(&format!("token create {flags}"));
        assert!(warnings.contains(said), "{warnings}");
    }
}
