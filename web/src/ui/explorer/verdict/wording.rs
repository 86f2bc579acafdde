//! The verdict in words, as marked text.

use antiatom::{Condition, Repair, Semigroup, Verdict};

/// Why T is or is not associated, from the definition of an atom and with no theorem.
pub fn plain_reason(s: &Semigroup, verdict: &Verdict, is_empty: bool) -> String {
    if let Some((x, y)) = verdict.broken_cover {
        let g = y - x;
        return format!(
            "$@{x} ∈ T$ but ${x} + {g} = @{y} ∉ T$, so ${g} ∈ S$ is no [atom] of $T$ and $A(T) ≠ S$."
        );
    }
    if let Some(&Condition { p, .. }) = first_failure(verdict) {
        return format!("$@{p} + T ⊆ T$, so @{p} is an [atom] of $T$ and $A(T) ≠ S$.");
    }
    match &verdict.conditions[..] {
        _ if is_empty => "Nothing is added, so $T = S$ and $A(T) = S$.".into(),
        [only] => format!(
            "{}, so @{} is no [atom] of $T$, and $A(T) = S$.",
            escape(s, only),
            only.p
        ),
        _ => "Each number in $I$ sends some element of $T$ to a [gap], so none is an [atom], and $A(T) = S$."
            .into(),
    }
}

pub fn first_failure(verdict: &Verdict) -> Option<&Condition> {
    verdict.conditions.iter().find(|each| !each.holds())
}

/// A sum x + P with x in T and x + P outside it. In an associated set, x is F − P or comes from a
/// triangle.
fn escape(s: &Semigroup, condition: &Condition) -> String {
    let p = condition.p;
    let x = match condition.triangle {
        Some(triangle) if !condition.conjugate_in_set => triangle.x,
        _ => conjugate(s, p),
    };
    format!("$@{p} + @{x} = @{} ∉ T$", p + x)
}

/// One P against the three reasons of Theorem 3.9.
pub fn condition(s: &Semigroup, condition: &Condition) -> String {
    let (p, conjugate, double) = (condition.p, conjugate(s, condition.p), 2 * condition.p);
    if !condition.holds() {
        return format!(
            "$P = @{p}$ fails: $F − P = @{conjugate} ∉ I$, no [triangle] is satisfied, $2P = {double} ∈ S$."
        );
    }
    if condition.holds_only_by_double() {
        return format!("$P = @{p}$ passes [only by $2P ∉ S$|only by 2P]; it is still an atom.");
    }
    let mut reasons = Vec::new();
    if condition.conjugate_in_set {
        reasons.push(format!("$F − P = @{conjugate} ∈ I$"));
    }
    if let Some(t) = condition.triangle {
        reasons.push(format!(
            "[triangle] $(@{p}, @{}, @{})$ is satisfied",
            t.x, t.y
        ));
    }
    if condition.double_not_in_semigroup {
        reasons.push(format!("$2P = {double} ∉ S$"));
    }
    format!("$P = @{p}$: {}.", reasons.join("; "))
}

/// The result of Theorem 3.9, in one line.
pub fn theorem_3_9(verdict: &Verdict) -> String {
    if let Some((x, y)) = verdict.broken_cover {
        return format!("$I$ is no [order ideal]: it holds @{x} but not @{y}.");
    }
    let failures = verdict.conditions.iter().filter(|each| !each.holds());
    let outcome = match (verdict.conditions.len(), failures.count()) {
        (0, _) => " with no [pseudo-Frobenius] number".into(),
        (_, 0) => ", and each [$P$|pseudo-Frobenius] in it passes".into(),
        (_, 1) => ", but one [$P$|pseudo-Frobenius] in it fails".into(),
        (_, many) => format!(", but ${many}$ numbers [$P$|pseudo-Frobenius] in it fail"),
    };
    format!("$I$ is an [order ideal]{outcome}.")
}

/// The result of Theorem 3.6, in one line.
pub fn theorem_3_6(s: &Semigroup, verdict: &Verdict) -> String {
    match verdict.unpaired {
        _ if !verdict.ideal => "Only an order ideal can be [self-dual].".into(),
        Some(x) => format!(
            "Not [self-dual]: $@{x} ∈ I$, $F − {x} = @{} ∉ I$.",
            conjugate(s, x)
        ),
        None => "$I$ is [self-dual]: it holds $F − x$ with each $x$.".into(),
    }
}

pub fn repair(repair: Repair) -> String {
    match repair {
        Repair::AddConjugate(x) => format!("Add @{x}"),
        Repair::Remove(p) => format!("Remove @{p}"),
        Repair::Satisfy(triangle) => format!("Satisfy ${triangle}$"),
    }
}

fn conjugate(s: &Semigroup, x: u32) -> u32 {
    let conjugate = s.void().conjugate(x);
    conjugate.expect("a verdict names only elements of the void")
}
