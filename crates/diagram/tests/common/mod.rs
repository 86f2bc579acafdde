use antiatom::Semigroup;

pub fn reference_semigroups() -> Vec<Semigroup> {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/reference/semigroups.jsonl"
    );
    let read = |line: &str| {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        Semigroup::from_generators(
            row["generators"]
                .as_array()
                .unwrap()
                .iter()
                .map(|g| g.as_u64().unwrap()),
        )
        .unwrap()
    };
    std::fs::read_to_string(path)
        .unwrap()
        .lines()
        .map(read)
        .collect()
}
