use super::*;
use oorandom::Rand32;

fn selected(state: &State) -> Vec<u32> {
    state.selection.set.iter().collect()
}

fn toggle(x: u32, alone: bool) -> Action {
    Action::Toggle { x, alone }
}

#[test]
fn clicks_keep_an_ideal_unless_alone() {
    let state = State::at("#g=6,25,29").after(toggle(17, false));
    assert_eq!(selected(&state), [17, 23, 46, 52]);
    let state = state.after(toggle(23, false));
    assert_eq!(
        (selected(&state), state.link().as_str()),
        (vec![46, 52], "#g=6,25,29&i=46")
    );
    let state = state.after(toggle(52, true));
    assert_eq!(
        (state.selection.verdict.broken_cover, state.link().as_str()),
        (Some((46, 52)), "#g=6,25,29&x=46")
    );
    assert_eq!(
        selected(
            &state
                .clone()
                .after(Action::Free(true))
                .after(toggle(17, false))
        ),
        [17, 46]
    );
    assert_eq!(selected(&state.after(Action::Dual)), [17, 46, 52]);
}

#[test]
fn undo_and_redo_cross_semigroups() {
    let start = State::at("#g=5-9&i=2");
    assert!(!start.can_undo());
    let end = start
        .after(Action::ToggleComponent(0))
        .after(Action::Enter("{0,3,5,7→}".into()));
    let back = end.clone().after(Action::Undo);
    assert_eq!(
        (back.link().as_str(), back.text.as_str()),
        ("#g=5-9&i=1,2,3", "⟨5, 6, 7, 8, 9⟩")
    );
    assert_eq!(back.clone().after(Action::Redo).link(), end.link());
    assert!(!back.after(Action::Clear).can_redo());
}

#[test]
fn bad_input_keeps_the_work() {
    let state = State::at("#g=5-9&i=2").after(Action::Enter("4,6".into()));
    assert!(matches!(state.notice, Notice::Refused(_)));
    let state = state.after(Action::Open("#g=4,x".into()));
    assert!(matches!(state.notice, Notice::DamagedLink(_)));
    assert_eq!(state.link(), "#g=5-9&i=2");
    assert_eq!(
        state
            .after(Action::Enter("http://localhost/#g=6,25,29&i=46 ".into()))
            .link(),
        "#g=6,25,29&i=46"
    );
}

#[test]
fn a_link_says_what_it_dropped() {
    let state = State::at("#g=5-9&i=2,4,99999999999");
    assert_eq!(selected(&state), [2]);
    assert_eq!(
        state.notice,
        Notice::DamagedLink("Dropped from the link, as not in the void: 4, 99999999999.".into())
    );
}

/// Links that releases have written or promised to read. Add to this file; never change a line.
#[test]
fn frozen_links_open_whole() {
    for line in include_str!("../../../tests/frozen-links.jsonl").lines() {
        let frozen: serde_json::Value = serde_json::from_str(line).unwrap();
        let state = State::at(frozen["link"].as_str().unwrap());
        let opened = serde_json::json!({
            "link": frozen["link"],
            "generators": state.s().generators(),
            "selection": state.selection.set,
            "tab": format!("{:?}", state.tab),
            "free": state.free,
            "by_value": state.drawing.by_value,
            "colour_edges": state.drawing.colour_edges,
            "around": state.drawing.around,
            "census": state.in_census.then(|| state.question.command()),
            "sort": state.sort.column.map(|column| (column.name(), state.sort.descending)),
        });
        assert_eq!(state.notice, Notice::None, "{line}");
        frozen
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(key, value)| assert_eq!(&opened[key], value, "{key} of {line}"));
    }
}

#[test]
fn links_round_trip() {
    let (mut random, mut state) = (Rand32::new(1), State::default());
    for _ in 0..3000 {
        let mut below = |n: usize| random.rand_range(0..n as u32);
        let action = match below(12) {
            0 => Action::Load(
                antiatom::families::random(6 + below(20), 3 + below(4), below(999).into())
                    .unwrap()
                    .into(),
            ),
            1 => Action::Enter("{0,700→}".into()),
            2 => Action::Dual,
            3 => Action::Show(Tab::ALL[below(9) as usize].0),
            4 => Action::Free(below(2) == 0),
            5 => Action::InCensus(true),
            6 => Action::Ask(Question {
                by_genus: below(2) == 0,
                value: below(50),
                filter: "κ ≥ 2 & t=3 #+%".into(),
                lambda: below(2) == 0,
            }),
            7 => Action::Sort(Sort {
                column: antiatom::census::Column::ALL
                    .get(below(20) as usize)
                    .copied(),
                descending: below(2) == 0,
            }),
            _ => toggle(
                state
                    .s()
                    .void()
                    .elements()
                    .iter()
                    .nth(below(30) as usize)
                    .unwrap_or(0),
                below(3) == 0,
            ),
        };
        state = state.after(action);
        let opened = State::at(&state.link());
        assert_eq!(
            (opened.s(), &opened.selection.set, opened.tab, opened.free),
            (state.s(), &state.selection.set, state.tab, state.free)
        );
        assert!(
            opened.in_census == state.in_census
                && (!state.in_census
                    || (&opened.question, opened.sort) == (&state.question, state.sort))
        );
    }
}

#[test]
fn arbitrary_links_open_a_working_page() {
    let pieces: Vec<_> =
        "#|?|&|g=|&i=|&x=|&at=|&tab=|&view=census|&genus=|&sort=-|5|7|9|,|-|..|%|%FF|%E2%86%92|{0,|}|+|=|é|4294967296"
            .split('|')
            .collect();
    let mut random = Rand32::new(2);
    for _ in 0..20_000 {
        let link: String = (0..random.rand_range(0..12))
            .map(|_| pieces[random.rand_range(0..pieces.len() as u32) as usize])
            .collect();
        let state = State::at(&link);
        assert_eq!(State::at(&state.link()).link(), state.link(), "{link}");
    }
}
