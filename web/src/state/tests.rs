use super::*;
use antiatom::census::Column;
use listing::{Body, Language};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use scope::Field;

fn at(address: &str) -> State {
    State::at(address, 0)
}

fn selected(state: &State) -> Vec<u32> {
    state.selection.set.iter().collect()
}

fn toggle(x: u32, alone: bool) -> Action {
    Action::Toggle { x, alone }
}

#[test]
fn clicks_keep_an_ideal_unless_alone() {
    let state = at("#g=6,25,29").after(toggle(17, false));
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
    let start = at("#g=5-9&i=2");
    assert_eq!(start.timeline.previous(), None);
    let end = start
        .after(Action::ToggleComponent(0))
        .after(Action::Enter("{0,3,5,7→}".into()));
    let back = end.clone().after(Action::Undo);
    assert_eq!(
        (back.link().as_str(), back.text.as_str()),
        ("#g=5-9&i=1,2,3", "⟨5, 6, 7, 8, 9⟩")
    );
    assert_eq!(back.clone().after(Action::Redo).link(), end.link());
    assert_eq!(back.after(Action::Clear).timeline.next(), None);
}

#[test]
fn back_and_undo_walk_the_same_steps() {
    let clicks = [71, 142, 117].map(|x| toggle(x, false));
    let end = clicks.into_iter().fold(at(""), State::after);
    let back = end
        .clone()
        .after(Action::Travel(end.timeline.previous().unwrap()));
    assert_eq!(selected(&back), [71, 142]);
    assert_eq!(selected(&back.clone().after(Action::Undo)), [71]);
    assert_eq!(back.after(Action::Redo).link(), end.link());
}

#[test]
fn the_pages_own_links_keep_the_settings() {
    let state = at(
        "#g=8-15&i=2&height=value&at=3&max-size=9&with=1&mode=free&guide=1&tab=line&tab=examples&wide=1",
    );
    let follow = |link: &str| state.clone().after(Action::Follow(link.into())).link();
    assert_eq!(
        follow("#g=5-9&tab=examples"),
        "#g=5-9&height=value&max-size=9&mode=free&guide=1&tab=line&tab=examples&wide=1"
    );
    assert_eq!(
        follow("#g=5-9&i=1&tab=sets&tab=help&wide=0"),
        "#g=5-9&i=1&height=value&max-size=9&mode=free&guide=1&tab=help"
    );
    assert_eq!(
        follow("#view=census&genus=3"),
        state.link() + "&view=census&genus=3"
    );
}

#[test]
fn a_held_component_is_removed_by_its_toggle() {
    let state = at("#g=10,19,21,36,47&i=37");
    let held = state
        .subject
        .gpf
        .components()
        .iter()
        .position(|each| each == &[37]);
    let toggle = Action::ToggleComponent(held.unwrap());
    let state = state.after(toggle.clone());
    assert!(selected(&state).is_empty());
    assert_eq!(selected(&state.after(toggle)), [27, 37]);
}

fn found(state: &State) -> Vec<Vec<u32>> {
    let found = state.challenge.iter().flat_map(|progress| &progress.found);
    found.map(|minimal| minimal.to_vec()).collect()
}

#[test]
fn a_challenge_collects_each_associated_set_once() {
    let clicks = [3, 1, 3, 3].map(|x| toggle(x, false));
    let state = (clicks.into_iter()).fold(at("#g=5-9&challenge=1"), State::after);
    let all = [vec![], vec![1, 3], vec![1]];
    assert_eq!(found(&state), all);
    let after = |action| state.clone().after(action);
    assert_eq!(found(&after(Action::Undo)), all);
    assert_eq!(found(&after(Action::GiveUp).after(toggle(2, false))), all);
    assert_eq!(found(&after(Action::RestartChallenge)), all[..1]);
    let elsewhere = Action::Open("#g=6-11&challenge=1".into());
    assert_eq!(found(&after(elsewhere)), all[..1]);
}

#[test]
fn no_link_opens_the_answer_inside_a_challenge() {
    for keys in [
        "guide=1",
        "tab=why",
        "tab=nearby",
        "tab=export",
        "tab=examples",
        "view=table",
    ] {
        let state = at(&format!("#g=5-9&challenge=1&{keys}"));
        assert_eq!(state.link(), "#g=5-9&challenge=1");
    }
    let teacher = at("#g=5-9&i=1&with=1&guide=1&height=value&tab=line&tab=export");
    assert_eq!(
        teacher.link_for_class(true, true),
        "#g=5-9&height=value&challenge=1&embed=1"
    );
}

/// Add a sample for each new version of the format.
#[test]
fn stored_progress_opens_unless_it_is_damaged() {
    let text = include_str!("../../../tests/frozen-challenge-1.json");
    let state = at("#g=5-9&i=2&challenge=1");
    let recalled = |s: &Semigroup, text| state.challenge.as_ref()?.after_stored(s, text);
    let progress = recalled(state.s(), text).unwrap();
    let found: Vec<_> = progress.found.iter().map(|set| set.to_vec()).collect();
    assert_eq!(found, [vec![], vec![1, 3], vec![1], vec![2]]);
    assert!(!progress.has_given_up);
    assert_eq!(recalled(state.s(), &text[..20]), None);
    assert_eq!(recalled(at("#g=3,5").s(), text), None);
}

#[test]
fn a_pasted_link_of_a_frame_opens_the_whole_page() {
    let pasted = Action::Enter("http://localhost/#g=5-9&i=1&embed=1".into());
    assert_eq!(at("").after(pasted).link(), "#g=5-9&i=1");
}

#[test]
fn a_list_is_elided_only_where_it_does_not_fit() {
    let listing = Listing::set(
        "I",
        &[3, 5, 7, 9, 11, 13, 15, 17, 19, 21].into_iter().collect(),
    );
    assert_eq!(listing.fitted(25), "3, 5, 7, 9, 11, 13, 15, 17, 19, 21");
    assert_eq!(listing.fitted(21), "3, 5, 7, 9, 11, (4 more), 21");
    assert_eq!(listing.fitted(0), "3, (8 more), 21");
    let short = Listing::set("I", &[3, 5, 7, 9, 10].into_iter().collect());
    assert_eq!(short.fitted(0), "3, 5, 7, 9, 10");
}

#[test]
fn bad_input_keeps_the_work() {
    let state = at("#g=5-9&i=2").after(Action::Enter("4,6".into()));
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
fn a_json_export_opens_with_its_drawing_options() {
    let link = "#g=6,25,29&i=17&height=value";
    let shown = at(link);
    let mut export = antiatom_diagram::Export::default();
    (export.format, export.options) = (antiatom_diagram::Format::Json, shown.drawing);
    for base in ["", "https://example.org/antiatom/"] {
        export.base_url = base.into();
        let mut json = Vec::new();
        export
            .write(shown.s(), &shown.selection.set, None, &mut json)
            .unwrap();
        let json = String::from_utf8(json).unwrap();
        let entered = |text: &str| at("#g=3,5").after(Action::Enter(text.into())).link();
        assert_eq!(entered(&json), link);
        assert_eq!(
            entered(&json.replace("[17,23,46,52]", "[52]")),
            "#g=6,25,29&i=52"
        );
    }
}

#[test]
fn a_link_says_what_it_dropped() {
    let state = at("#g=5-9&i=2,4,99999999999");
    assert_eq!(selected(&state), [2]);
    assert_eq!(
        state.notice,
        Notice::DamagedLink("Dropped from the link, as not in the void: 4, 99999999999.".into())
    );
}

#[test]
fn a_scope_is_linked_and_loses_only_its_pins_to_another_semigroup() {
    let link = "#g=8-15&self-conjugate=1&max-size=15&with=1-3,5&without=6";
    let state = at(link);
    assert_eq!(state.link(), link);
    assert_eq!(
        state.after(Action::Enter("5..9".into())).link(),
        "#g=5-9&self-conjugate=1&max-size=15"
    );
}

#[test]
fn the_link_of_a_sheet_has_the_keys_of_its_filter() {
    for keys in [
        "&self-conjugate=1&max-size=30&with=1,2&without=6",
        "&up-to-conjugation=1&hooks-of=S",
        "&hooks-of=1,6",
        "&hooks=1,1,2,3,7",
    ] {
        let state = at(&format!("#g=8-15{keys}"));
        assert_eq!(state.link(), format!("#g=8-15{keys}"));
        assert_eq!(state.scope.sets(state.s()).link_keys(), keys);
    }
    for keys in [
        "hooks=0,1",
        "hooks=1,8",
        "hooks-of=7",
        "up-to-conjugation=2",
    ] {
        let state = at(&format!("#g=8-15&{keys}"));
        assert!(matches!(state.notice, Notice::DamagedLink(_)), "{keys}");
        assert!(state.scope.is_whole());
    }
}

#[test]
fn a_link_keeps_the_rest_of_a_damaged_scope() {
    let state = at("#g=8-15&max-size=-1&with=2&without=7");
    assert_eq!(state.link(), "#g=8-15&with=2");
    let Notice::DamagedLink(remarks) = &state.notice else {
        panic!("nothing was said");
    };
    assert!(remarks.contains("whole number") && remarks.contains("7 is not in the void"));
    let cleared = state.scope.typed(state.s(), Field::With, " ");
    assert!(cleared.unwrap().is_whole());
}

#[test]
fn a_link_that_is_not_understood_says_so() {
    for address in [
        "#6,9,20",
        "#G=6,9,20&tab=why",
        "#g=5-9&i=2&tab=wh",
        "#g=5-9&i=2&view=censu",
    ] {
        let state = at("#g=5-9&i=2").after(Action::Open(address.into()));
        assert!(matches!(state.notice, Notice::DamagedLink(_)), "{address}");
        assert_eq!(state.link(), "#g=5-9&i=2");
    }
    for address in ["?utm_source=mail", "#", "#i=142"] {
        assert_eq!(at(address).notice, Notice::None, "{address}");
    }
}

/// Links that releases have written or promised to read. Add to this file; never change a line.
#[test]
fn frozen_links_open_whole() {
    for line in include_str!("../../../tests/frozen-links.jsonl").lines() {
        let frozen: serde_json::Value = serde_json::from_str(line).unwrap();
        let state = at(frozen["link"].as_str().unwrap());
        let command_of = |name| {
            (state.view == View::Table && state.question.name() == name)
                .then(|| state.question.command())
        };
        let opened = serde_json::json!({
            "link": frozen["link"],
            "generators": state.s().generators(),
            "selection": state.selection.set,
            "tab": state.panel.map_or(format!("{:?}", state.tab), |panel| format!("{panel:?}")),
            "beside_panel": format!("{:?}", state.tab),
            "shown": format!("{:?}", state.shown),
            "free": state.free,
            "guide": state.guide,
            "wide": state.wide,
            "embed": state.embed,
            "challenge": state.challenge.is_some(),
            "by_value": state.drawing.by_value,
            "colour_edges": state.drawing.colour_edges,
            "around": state.drawing.around,
            "scope": state.scope,
            "look": state.look.key(),
            "census": command_of("census"),
            "table": command_of("table"),
            "list": state.question.list,
            "seconds": state.question.seconds,
            "plots": state.plots.fields(),
            "sort": state.sort.column.as_ref().map(|column| (column, state.sort.descending)),
        });
        assert_eq!(state.notice, Notice::None, "{line}");
        for (key, value) in frozen.as_object().unwrap() {
            // A later release may add fields to an object.
            match value.as_object() {
                Some(fields) => (fields.iter())
                    .for_each(|(name, value)| assert_eq!(&opened[key][name], value, "{line}")),
                None => assert_eq!(&opened[key], value, "{key} of {line}"),
            }
        }
    }
}

fn semigroup() -> impl Strategy<Value = Semigroup> {
    let random = (7..26u32, 3..7u32, any::<u64>());
    random.prop_map(|(m, e, seed)| antiatom::families::random(m, e, seed).unwrap())
}

fn question() -> impl Strategy<Value = Question> {
    let texts = || {
        select(&[
            "N_n",
            "<m, km+1..km+m-1>",
            "& = #",
            "3, 5\n4,7 ",
            "1..9",
            "",
        ])
    };
    let (source, seconds) = (select(&table::Source::ALL), select(&table::TIME_LIMITS));
    let ranges = select(&["", "m=2..5, k=1..m", "%"]);
    (source, texts(), texts(), ranges, seconds).prop_map(
        |(source, text, other, ranges, seconds)| Question {
            source,
            value: text.into(),
            list: text.into(),
            multiplicity: other.into(),
            group: other.into(),
            filter: "κ ≥ 2 & t=3 #+%".into(),
            columns: "all, diff(count)".into(),
            seconds,
            ..Question::family(text, ranges)
        },
    )
}

#[test]
fn a_slip_in_the_family_keeps_the_ranges_of_the_letters_that_remain() {
    for (family, ranges, expected) in [
        ("<n, n+1, 2m>", "n=5,7,...,41", "n=5,7,...,41, m=1..6"),
        ("<n, n+1, 2n>", "n=5..40, m=1..6", "n=5..40"),
        ("<n, n+", "n=5..40", "n=5..40"),
        ("<3, k>", "a=3..9, k=1..a", "a=3..9, k=1..a"),
        ("<size, size+1>", "size=2..9", "size=2..9"),
        ("<a, b, c>", "n=1..9", "a=2..12, b=1..6, c=1..6"),
    ] {
        assert_eq!(table::ranges_for(family, ranges), expected, "{family}");
    }
}

fn plots() -> impl Strategy<Value = Choices> {
    let column = prop::option::of(Just("count + 1".to_owned()));
    (select(&plots::Role::ALL), column, any::<Option<bool>>()).prop_map(|(role, column, is_log)| {
        let mut choices = Choices::default();
        choices[role] = plots::Choice { column, is_log };
        choices
    })
}

/// Any action that a link records, other than a click.
fn action() -> impl Strategy<Value = Action> {
    let sort = (
        prop::option::of(select(Column::ALL).prop_map(|c| c.name().to_owned())),
        any::<bool>(),
    );
    prop_oneof![
        semigroup().prop_map(|s| Action::Load(s.into())),
        Just(Action::Enter("{0,700→}".into())),
        Just(Action::Dual),
        select(Tab::ALL.to_vec()).prop_map(Action::Show),
        prop::option::of(select(Panel::ALL.to_vec())).prop_map(Action::Panel),
        select(Look::ALL.to_vec()).prop_map(Action::Look),
        select(Shown::ALL.to_vec()).prop_map(Action::ShowSet),
        select(View::ALL.to_vec()).prop_map(Action::View),
        any::<bool>().prop_map(Action::Free),
        any::<bool>().prop_map(Action::Guide),
        any::<bool>().prop_map(Action::Wide),
        question().prop_map(|question| Action::Ask(question.into())),
        plots().prop_map(Action::Plot),
        sort.prop_map(|(column, descending)| Action::Sort(Sort { column, descending })),
    ]
    .boxed()
}

fn clicked(state: State, place: Index, alone: bool) -> State {
    let void: Vec<u32> = state.s().void().elements().iter().collect();
    if void.is_empty() {
        return state;
    }
    state.after(toggle(*place.get(&void), alone))
}

/// Every way in which the page writes a list.
fn texts_of(listing: &Listing) -> Vec<String> {
    let languages = [Language::Text, Language::Latex, Language::Gap];
    let mut texts: Vec<_> = languages.map(|each| listing.written(each).unwrap()).into();
    if matches!(listing.body, Body::Generators(_) | Body::Elements(_)) {
        let (open, close) = listing.brackets();
        texts.extend([2, 4, 99].map(|most| format!("{open}{}{close}", listing.abridged(most))));
    }
    texts
}

const LINK_PIECES: &str = "#|?|&|g=|&i=|&x=|&at=|&with=|&max-size=|&tab=|help|&guide=1|&view=census|&view=table|&family=|&for=|N_n|&log_y=|&genus=|&list=|&group=|&sort=-|5|7|9|,|-|..|%|%FF|%E2%86%92|{0,|}|+|=|é|4294967296";

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn links_round_trip(steps in prop::collection::vec((action(), any::<Index>(), any::<bool>()), 1..20)) {
        let mut state = at("");
        for (action, place, alone) in steps {
            state = clicked(state.after(action), place, alone);
            let opened = at(&state.link());
            prop_assert_eq!((opened.s(), &opened.selection.set), (state.s(), &state.selection.set));
            prop_assert_eq!(&opened.notice, &Notice::None);
            prop_assert_eq!((opened.view, opened.panel), (state.view, state.panel));
            prop_assert_eq!((opened.free, opened.guide, opened.wide), (state.free, state.guide, state.wide));
            prop_assert_eq!((opened.tab, opened.shown, opened.look), (state.tab, state.shown, state.look));
            if state.view == View::Table {
                prop_assert_eq!(opened.question.fields(), state.question.fields());
                prop_assert_eq!((&opened.sort, &opened.plots), (&state.sort, &state.plots));
            }
        }
    }

    #[test]
    fn undo_and_redo_pass_every_link_in_turn(steps in prop::collection::vec((action(), any::<Index>()), 1..20)) {
        let mut state = at("#g=8-15&max-size=15&with=1&without=6&at=2");
        let mut links = vec![state.link()];
        for (action, place) in steps {
            state = state.after(action);
            // Export is modal, so it must be closed before anything else. That leaves no step.
            if state.panel == Some(Panel::Export) {
                state = state.after(Action::Panel(None));
            }
            links.push(state.link());
            state = clicked(state, place, false);
            links.push(state.link());
        }
        links.dedup();
        for link in links.iter().rev().skip(1) {
            state = state.after(Action::Undo);
            prop_assert_eq!(&state.link(), link);
        }
        for link in &links[1..] {
            state = state.after(Action::Redo);
            prop_assert_eq!(&state.link(), link);
        }
    }

    #[test]
    fn what_is_written_reads_back_or_is_refused(s in semigroup(), place: Index, alone: bool) {
        let state = clicked(at("").after(Action::Load(s.clone().into())), place, alone);
        let t = s.with(&state.selection.set);
        let meanings = [
            (Listing::new("S", Body::Generators(s.generators().into())), Some(s.as_set())),
            (Listing::new("T", Body::Elements(t.clone())), Some(&t)),
            (Listing::new("λ(T)", Body::Partition(t.partition())), Some(&t)),
            (Listing::set("gaps", s.gaps()), Some(s.as_set())),
            (Listing::set("Ap(S)", &s.apery_set()), Some(s.as_set())),
            // These name no numerical set, so any reading of them would be wrong.
            (Listing::set("I", &state.selection.set), None),
            (Listing::set("void", s.void().elements()), None),
            (Listing::set("component", s.void().maximal()), None),
            (Listing::set("PF(S)", s.void().maximal()), None),
            (Listing::set("A(T) ∖ S", s.void().elements()), None),
            (Listing::set("S ∖ A(T)", s.void().elements()), None),
            (Listing::set("I ∩ Z", s.void().elements()), None),
            (Listing::set("B_1", s.void().elements()), None),
            (Listing::set("G", s.void().elements()), None),
            (Listing::set("A", s.void().elements()), None),
            (Listing::set("Z", s.void().elements()), None),
        ];
        for (index, (listing, meaning)) in meanings.iter().enumerate() {
            for text in texts_of(listing) {
                match antiatom::notation::parse(&text) {
                    Ok(read) => prop_assert_eq!(Some(&read.semigroup.with(&read.selection)), *meaning, "{}", text),
                    // A semigroup, a numerical set and a partition are refused only if abridged.
                    Err(error) => prop_assert!(index > 2 || text.contains("more"), "{}: {}", text, error),
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn arbitrary_links_open_a_working_page(
        pieces in prop::collection::vec(select(LINK_PIECES.split('|').collect::<Vec<_>>()), 0..12),
    ) {
        let state = at(&pieces.concat());
        // Punctuation at the very end would be taken for that of a sentence.
        prop_assert_eq!(at(&(state.link() + "&end=1")).link(), state.link());
    }
}
