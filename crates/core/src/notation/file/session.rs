//! A session in GAP, Sage, Python or Macaulay2: commands and their output.
//!
//! Its semigroups are those that the commands build or name. Output counts only if its command is
//! understood, and then it must agree with the rest. Any other command is skipped with its
//! output, as are banners and error messages.

use super::command::{Language, Literal, PRINTING, SETTING_UP, Syntax};
use super::groups::{Groups, Id};
use super::members::members;
use crate::notation::entry::Statement;
use crate::notation::equation::MAX_FORMS;
use crate::notation::head::{Head, leading_name};

use crate::notation::error::quoted;
use crate::notation::scanner::after_prompt;
use crate::notation::token::{Kind, Token, bracketed, span, trimmed};
use crate::notation::vocabulary::{Label, label};
use crate::notation::{Notation, ParseError};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::{ops::Range, sync::Arc};

/// Words in the names of other objects that also have generators or small elements.
const OTHER_OBJECTS: [&str; 5] = ["Ideal", "Affine", "Good", "Group", "Monoid"];

/// What a variable or a command stands for.
#[derive(Clone)]
enum Value {
    Semigroup(Id),
    /// Numbers, which a later command may build a semigroup from.
    List(Range<usize>),
    /// An ideal or the like, made at this place.
    OtherObject(usize),
    /// Perhaps a semigroup, which later output may show.
    Unknown,
}

/// What the output of a command is.
enum Output {
    /// A list or a number that `head` names, of the value of `variable`.
    Answer {
        head: Head,
        of: Value,
        variable: Option<String>,
    },
    /// The value itself.
    Shown {
        value: Value,
        variable: Option<String>,
    },
    /// One list for each of many semigroups.
    Each(Head),
    /// The output of a command that is not understood, and was perhaps assigned to this variable.
    Unknown(Option<String>),
}

/// What the last command built, in case an error message follows.
struct Undo {
    group: Id,
    /// The variable that was assigned, with its earlier value.
    assigned: Option<(String, Value)>,
}

pub(super) struct Session {
    has_prompts: bool,
    /// The last prompt.
    prompt: String,
    variables: HashMap<String, Value>,
    /// The outputs that are still to come, in order.
    expected: VecDeque<Output>,
    undo: Option<Undo>,
    /// The commands whose list no semigroup was built from yet, keyed by where the list starts.
    unused_lists: BTreeMap<usize, Range<usize>>,
    passed_over: usize,
    /// Why a command was skipped, for the error if no semigroup is found.
    reason_to_report: Option<String>,
}

impl Session {
    /// `None` unless the text has a command after a prompt, or is plainly a script.
    pub fn find(text: &str) -> Option<Self> {
        let lines = || {
            text.lines()
                .map(|line| line.trim().trim_start_matches('\u{feff}'))
        };
        let has_prompts = lines()
            .filter_map(after_prompt)
            .any(|command| !command.is_empty());
        let has_gap_assignment = text.contains(":=");
        let is_script = |line: &str| {
            let called = line
                .split_once('(')
                .filter(|(name, _)| name.chars().all(char::is_alphabetic));
            called.is_some_and(|(name, arguments)| {
                let asks = has_gap_assignment && arguments.starts_with(char::is_lowercase) && line.ends_with(';');
                asks || SETTING_UP.contains(&name) || PRINTING.contains(&name)
            }) || line.starts_with("import ")
                || line.starts_with("from ") && line.contains(" import ")
                // Magma's prompt is that of a continued line elsewhere.
                || line.starts_with("> ") && line.ends_with(';')
        };
        (has_prompts || lines().any(is_script)).then(|| Self {
            has_prompts,
            prompt: String::new(),
            variables: HashMap::new(),
            expected: VecDeque::new(),
            undo: None,
            unused_lists: BTreeMap::new(),
            passed_over: 0,
            reason_to_report: None,
        })
    }

    pub fn has_prompts(&self) -> bool {
        self.has_prompts
    }

    pub fn passed_over(&self) -> usize {
        self.passed_over + self.unused_lists.len()
    }

    pub fn record(&mut self, text: &str, record: &[Token], groups: &mut Groups) {
        let has_prompt = record[0].kind == Kind::Prompt;
        if has_prompt {
            self.prompt = text[record[0].place.clone()].into();
        }
        let language = match self.prompt.chars().next() {
            Some('g' | 'b') => Language::Gap,
            Some('i') => Language::Macaulay2,
            _ => Language::Other,
        };
        let syntax = Syntax { text, language };
        // A selection may miss the first prompt, and a notebook's cell has only one.
        let lacks_prompt = self.prompt.is_empty()
            && record[record.len() - 1].kind == Kind::Semicolon
            || self.prompt.starts_with("In") && syntax.assignment(record).is_some();
        if has_prompt || lacks_prompt || !self.has_prompts {
            self.line(syntax, &record[usize::from(has_prompt)..], groups);
        } else if self.prompt.is_empty() && is_plain(record) {
            self.pass_over(|| "the output at its start has no command".into());
        } else {
            self.output(syntax, trimmed(record), groups);
        }
    }

    fn line(&mut self, syntax: Syntax, line: &[Token], groups: &mut Groups) {
        self.expected.clear();
        self.undo = None;
        if syntax.is_block(line) {
            // It may have assigned to any variable that it mentions in that way.
            let words: Vec<_> = syntax.written(line).split_whitespace().collect();
            let loop_variables = words
                .windows(2)
                .filter(|pair| pair[0] == "for")
                .map(|pair| pair[1]);
            let assigned = syntax
                .written(line)
                .split('=')
                .rev()
                .skip(1)
                .filter_map(|left| {
                    left.trim_end_matches([':', ' '])
                        .rsplit([' ', ';', '\n'])
                        .next()
                });
            for variable in loop_variables.chain(assigned) {
                self.forget_list(variable);
                self.variables.remove(variable);
            }
            self.not_understood(syntax, line);
            return;
        }
        let commands = syntax.commands(line);
        for &(command, prints) in &commands {
            let output = self.command(syntax, command, groups);
            self.expected.extend(prints.then_some(output));
            // The output that is still to come is about the value from before an assignment.
            let (left, _) = syntax.assignment(command).unwrap_or_default();
            for name in syntax.identifiers(left) {
                for output in &mut self.expected {
                    if let Output::Answer { variable, .. } | Output::Shown { variable, .. } = output
                    {
                        variable.take_if(|variable| variable == name);
                    }
                }
            }
        }
        self.undo.take_if(|_| commands.len() > 1);
    }

    fn command(&mut self, syntax: Syntax, command: &[Token], groups: &mut Groups) -> Output {
        if command[0]
            .word()
            .is_some_and(|word| SETTING_UP.contains(&word))
        {
            return Output::Unknown(None);
        }
        let (left, right) = syntax.assignment(command).unwrap_or((&[], command));
        let target = syntax.identifier(left).map(String::from);
        let (tokens, before) = (syntax.printed(right), groups.count);
        let (value, output) = match self.value(syntax, tokens, groups) {
            Some(value) => {
                if let (Value::List(list), None) = (&value, syntax.identifier(tokens)) {
                    let statement = if target.is_some() {
                        span(command)
                    } else {
                        list.clone()
                    };
                    self.unused_lists.insert(list.start, statement);
                }
                let variable = syntax.identifier(tokens).map(String::from);
                (value.clone(), Output::Shown { value, variable })
            }
            None => {
                let value = self.guess(syntax, tokens);
                let output = self.question(syntax, tokens, left.is_empty(), groups);
                let output = output.unwrap_or_else(|| {
                    self.not_understood(syntax, command);
                    Output::Unknown(target.clone())
                });
                (value, output)
            }
        };
        // As in `l[1] := 7` or `a, b = b, a`.
        for variable in syntax.identifiers(left).filter(|_| target.is_none()) {
            self.forget_list(variable);
            self.variables.remove(variable);
        }
        let assigned = target.map(|name| {
            let earlier = self.variables.insert(name.clone(), value.clone());
            (name, earlier.unwrap_or(Value::Unknown))
        });
        if let Value::Semigroup(group) = value
            && groups.count > before
        {
            self.undo = Some(Undo { group, assigned });
        }
        if syntax.language == Language::Gap {
            self.variables.insert("last".into(), value);
        }
        output
    }

    /// The value of a variable, a literal, or a semigroup built from a list in a variable.
    fn value(&mut self, syntax: Syntax, tokens: &[Token], groups: &mut Groups) -> Option<Value> {
        if let Some(variable) = syntax.identifier(tokens) {
            return Some(self.variable(variable, groups));
        }
        match syntax.literal(tokens) {
            Some(Literal::List) => Some(Value::List(span(tokens))),
            Some(Literal::Semigroup) => Some(start_all(tokens, groups)),
            None => {
                let call = syntax.call(tokens)?;
                let head = syntax.builder(&call)?;
                match self.variable(syntax.identifier(call.arguments.last()?)?, groups) {
                    Value::List(list) => Some(Value::Semigroup(self.build(list, head, groups))),
                    _ => None,
                }
            }
        }
    }

    fn variable(&self, name: &str, groups: &Groups) -> Value {
        match self.variables.get(name) {
            Some(Value::Semigroup(id)) if !groups.is_open(*id) => Value::Unknown,
            value => value.cloned().unwrap_or(Value::Unknown),
        }
    }

    fn build(&mut self, list: Range<usize>, head: Head, groups: &mut Groups) -> Id {
        self.unused_lists.remove(&list.start);
        groups.start(list, Some(Arc::new(head)))
    }

    /// The value of an expression that we cannot compute: perhaps a semigroup, or surely something
    /// else. In GAP, `[0, 1] + s` is an ideal.
    fn guess(&self, syntax: Syntax, tokens: &[Token]) -> Value {
        let is_other_object = |name: &str| {
            OTHER_OBJECTS
                .iter()
                .any(|word| name.contains(word) && name != "AtomMonoid")
                || matches!(self.variables.get(name), Some(Value::OtherObject(_)))
        };
        let adds = |token: &Token| matches!(token.kind, Kind::Other('+') | Kind::Dash);
        let builds = leading_name(tokens)
            .is_some_and(|(name, _)| matches!(label(&name), Label::Constructor(_)));
        if !builds && (tokens.iter().any(adds) || syntax.identifiers(tokens).any(is_other_object)) {
            Value::OtherObject(span(tokens).start)
        } else {
            Value::Unknown
        }
    }

    /// What a call prints about semigroups, if it is understood.
    fn question(
        &mut self,
        syntax: Syntax,
        tokens: &[Token],
        is_alone: bool,
        groups: &mut Groups,
    ) -> Option<Output> {
        let call = syntax.call(tokens)?;
        let subject = call.arguments[0];
        let may_be_semigroup = matches!(self.guess(syntax, subject), Value::Unknown);
        if let Some(head) = syntax.query_of_each(&call) {
            return may_be_semigroup.then_some(Output::Each(head));
        }
        let Some(head) = syntax.query(&call) else {
            // `WilfNumber(NumericalSemigroup(3, 5))` still builds a semigroup.
            for argument in call.arguments.into_iter().filter(|_| is_alone) {
                if syntax.literal(argument) == Some(Literal::Semigroup) {
                    start_all(argument, groups);
                }
            }
            return None;
        };
        let variable = syntax.identifier(subject).map(String::from);
        // `Partition(sorted(l))` builds something from a list, and asks about no semigroup.
        let is_list = |name| matches!(self.variables.get(name), Some(Value::List(_)));
        let may_be_semigroup = may_be_semigroup && !syntax.identifiers(tokens).any(is_list);
        let of = match self.value(syntax, subject, groups) {
            Some(Value::List(list)) if syntax.language == Language::Macaulay2 => {
                let value = Value::Semigroup(self.build(list, Head::named("generators"), groups));
                self.variables
                    .extend(variable.clone().map(|name| (name, value.clone())));
                value
            }
            Some(value @ (Value::Semigroup(_) | Value::Unknown)) => value,
            // `Gaps(s/2)` names a semigroup only in a session that has no other so far.
            None if may_be_semigroup && groups.count == 0 => Value::Unknown,
            _ => return None,
        };
        Some(Output::Answer { head, of, variable })
    }

    /// If this variable holds a list, forgets it there and in every variable that shares it.
    fn forget_list(&mut self, name: &str) {
        if let Some(Value::List(changed)) = self.variables.get(name).cloned() {
            self.variables
                .retain(|_, value| !matches!(value, Value::List(list) if *list == changed));
        }
    }

    fn not_understood(&mut self, syntax: Syntax, command: &[Token]) {
        // It may have changed a list, as `Add(l, 7)` does. Those of Macaulay2 cannot change.
        for name in syntax
            .identifiers(command)
            .filter(|_| syntax.language != Language::Macaulay2)
        {
            self.forget_list(name);
        }
        // If no semigroup is found, a command that would have built one is the best thing to blame.
        let is_constructor = |name| matches!(label(name), Label::Constructor(_));
        if syntax.identifiers(command).any(is_constructor) {
            self.reason_to_report = None;
        }
        let name = syntax
            .call(command)
            .map_or(syntax.written(command), |call| call.name);
        self.pass_over(|| {
            format!(
                "the command “{:.80}” is not understood",
                name.replace(char::is_control, " ")
            )
        });
    }

    fn pass_over(&mut self, reason: impl FnOnce() -> String) {
        self.passed_over += 1;
        self.reason_to_report.get_or_insert_with(reason);
    }

    fn output(&mut self, syntax: Syntax, tokens: &[Token], groups: &mut Groups) {
        let written = syntax.written(tokens);
        if written.contains("Error")
            || written.contains("error")
            || written.starts_with("Traceback")
        {
            if let Some(Undo { group, assigned }) = self.undo.take() {
                groups.withdraw(group);
                self.variables.extend(assigned);
                self.pass_over(|| "the command that would build one ended in an error".into());
            }
            return self.expected.clear();
        }
        let is_used = match self.expected.pop_front() {
            None => return,
            Some(Output::Unknown(variable)) => {
                // GAP says what kind of thing it has made.
                if let Some(name) = variable {
                    if OTHER_OBJECTS.iter().any(|word| written.contains(word)) {
                        self.variables
                            .insert(name, Value::OtherObject(span(tokens).start));
                    } else if written.contains("umerical semigroup") {
                        self.variables.remove(&name);
                    }
                }
                // There is no telling where this output ends and that of the next command starts.
                return self.expected.clear();
            }
            Some(Output::Each(head)) => members(tokens).is_some_and(|members| {
                let head = Arc::new(head);
                for member in members {
                    groups.start(span(member), Some(head.clone()));
                }
                true
            }),
            Some(Output::Answer { head, of, variable }) => match (head.label, &of) {
                (Label::Invariant(invariant), Value::Unknown) => {
                    return self.pass_over(|| {
                        format!("{} cannot determine a semigroup", invariant.name())
                    });
                }
                _ => is_plain(tokens) && self.add(tokens, Some(head), &of, variable, groups),
            },
            Some(Output::Shown { value, variable }) => match value {
                Value::Semigroup(id) if is_plain(tokens) => {
                    // Sage shows a partition as its parts.
                    let is_partition = groups
                        .get(id)
                        .is_some_and(|group| shows_parts(syntax.text, &group.statements));
                    !is_partition
                        || self.add(
                            tokens,
                            Some(Head::named("partition")),
                            &value,
                            variable,
                            groups,
                        )
                }
                Value::Semigroup(_) | Value::Unknown if says_what_it_is(tokens) => {
                    self.add(tokens, None, &value, variable, groups)
                }
                _ => true,
            },
        };
        if !is_used {
            self.expected.clear();
            self.pass_over(|| format!("the output {} is not understood", quoted(written)));
        }
    }

    /// Adds output to what is known of a value, and says whether it could.
    fn add(
        &mut self,
        tokens: &[Token],
        head: Option<Head>,
        of: &Value,
        variable: Option<String>,
        groups: &mut Groups,
    ) -> bool {
        let (place, head) = (span(tokens), head.map(Arc::new));
        // The output of an earlier command on the same line may have shown the semigroup.
        let shown = variable.as_ref().map(|name| self.variable(name, groups));
        let ((&Value::Semigroup(id), _) | (_, Some(Value::Semigroup(id)))) = (of, shown) else {
            let value = match head {
                Some(head) => Value::Semigroup(groups.start(place, Some(head))),
                None => start_all(tokens, groups),
            };
            self.variables.extend(variable.map(|name| (name, value)));
            return true;
        };
        let group = groups
            .get(id)
            .filter(|group| (1..MAX_FORMS).contains(&group.statements.len()));
        group
            .map(|group| group.statements.push(Statement { place, head }))
            .is_some()
    }

    /// Ends the session. If it built no semigroup and had only lists, returns those, to be read as
    /// plain lists.
    pub fn finish(&mut self, groups: &Groups) -> Result<Vec<Range<usize>>, ParseError> {
        match &self.reason_to_report {
            _ if groups.count > 0 => Ok(Vec::new()),
            None => Ok(std::mem::take(&mut self.unused_lists)
                .into_values()
                .collect()),
            Some(reason) => Err(ParseError::invalid(format!(
                "no semigroup is found in this session, as {reason}; build it from numbers that are written out, or print its generators"
            ))),
        }
    }

    /// Adjusts the places after this many bytes were removed from the start of the window.
    pub fn shift(&mut self, bytes: usize, groups: &Groups) {
        let moved = |place: &Range<usize>| Some(place.start.checked_sub(bytes)?..place.end - bytes);
        self.variables.retain(|_, value| match value {
            Value::Semigroup(id) => groups.is_open(*id),
            Value::List(list) => moved(list).map(|place| *list = place).is_some(),
            Value::OtherObject(at) => at.checked_sub(bytes).map(|place| *at = place).is_some(),
            Value::Unknown => false,
        });
        for (start, command) in std::mem::take(&mut self.unused_lists) {
            match moved(&command) {
                Some(command) => drop(self.unused_lists.insert(start - bytes, command)),
                None => self.pass_over(|| "no command builds one from its lists".into()),
            }
        }
    }
}

/// Starts a group for a semigroup, or for each of a list of them.
fn start_all(tokens: &[Token], groups: &mut Groups) -> Value {
    let Some(members) = members(tokens) else {
        return Value::Semigroup(groups.start(span(tokens), None));
    };
    for member in members {
        groups.start(span(member), None);
    }
    Value::Unknown
}

/// Whether output is one number, or one flat list of them.
fn is_plain(tokens: &[Token]) -> bool {
    let is_item = |token: &Token| {
        matches!(
            token.kind,
            Kind::Number(_) | Kind::Comma | Kind::Dots { short: true }
        )
    };
    match tokens {
        [number] => number.number().is_some(),
        _ => bracketed(tokens).is_some_and(|inside| inside.iter().all(is_item)),
    }
}

/// Whether output gives a semigroup by itself: as a call, an inequality, or elements with an arrow.
fn says_what_it_is(tokens: &[Token]) -> bool {
    let inner = &tokens[tokens
        .iter()
        .take_while(|token| token.nesting() > 0)
        .count()..];
    match leading_name(inner) {
        Some((name, rest)) => {
            let is_call = rest.first().is_some_and(|next| next.nesting() > 0);
            is_call && matches!(label(&name), Label::Constructor(_) | Label::List(_))
                || name.ends_with("satisfying") && tokens[0].kind == Kind::Open('<')
        }
        None => tokens.iter().any(|token| token.kind == Kind::Arrow),
    }
}

/// Whether the statements start with a call of `Partition` or `Core`.
fn shows_parts(text: &str, statements: &[Statement]) -> bool {
    let function = statements
        .first()
        .and_then(|first| text[first.place.clone()].split_once('('));
    function.is_some_and(|(name, _)| {
        matches!(label(name), Label::List(Notation::Partition) | Label::Core)
    })
}
