//! The table of bit sets. A search is compiled once for each row that it uses.

/// Evaluates an expression in which the given name is the smallest type of bit set that fits F.
///
/// ```text
/// at_width!(s.largest_gap, B => Box::new(Tree::<B>::new(s)))
/// ```
///
/// Each row adds to the size of the page. So only the main count and its leaves use `every` row.
macro_rules! at_width {
    (every, $frobenius:expr, $name:ident => $body:expr) => {
        match $frobenius / 64 + 1 {
            1 => at_width!(@words 1, $name => $body),
            3 => at_width!(@words 3, $name => $body),
            6..=16 => at_width!(@words 16, $name => $body),
            _ => at_width!($frobenius, $name => $body),
        }
    };
    (@words $words:literal, $name:ident => $body:expr) => {{
        type $name = $crate::count::search::bits::Fixed<$words>;
        $body
    }};
    ($frobenius:expr, $name:ident => $body:expr) => {
        match $frobenius / 64 + 1 {
            ..=2 => at_width!(@words 2, $name => $body),
            3..=5 => at_width!(@words 5, $name => $body),
            _ => {
                type $name = $crate::NumberSet;
                $body
            }
        }
    };
}

pub(crate) use at_width;
