//! Finds the connected components of a poset, one at a time.

use super::bits::Bits;
use super::meter::Meter;
use super::order::Relations;
use crate::count::StopReason;

pub(crate) enum Component<B> {
    /// An element that is related to no other. Most components are.
    Isolated(u32),
    Connected {
        least: u32,
        elements: B,
    },
}

/// Removes the component of the least element from `rest`, and returns it. `None` if `rest` is empty.
#[inline(always)]
pub(crate) fn take_component<B: Bits>(
    rest: &mut B,
    order: &impl Relations<B>,
    meter: &mut Meter,
) -> Result<Option<Component<B>>, StopReason> {
    let Some(least) = rest.first() else {
        return Ok(None);
    };
    meter.step(1)?;
    let above = order.above(least, rest);
    // Nothing is below the least element, so it is isolated if nothing is above it.
    if above.last() == Some(least) {
        rest.remove(least);
        return Ok(Some(Component::Isolated(least)));
    }
    let elements = grow(above, rest, order, meter)?;
    rest.remove_all(&elements);
    Ok(Some(Component::Connected { least, elements }))
}

/// The elements of `within` that are connected to one of `seeds`.
pub(crate) fn connected_to<B: Bits>(
    seeds: B,
    within: &B,
    order: &impl Relations<B>,
    meter: &mut Meter,
) -> Result<B, StopReason> {
    let above = closure::<true, B>(seeds, within, order, meter)?;
    grow(above, within, order, meter)
}

/// [`connected_to`] for `seeds` that are closed upward in `within`.
#[inline(always)]
fn grow<B: Bits>(
    seeds: B,
    within: &B,
    order: &impl Relations<B>,
    meter: &mut Meter,
) -> Result<B, StopReason> {
    let mut rest = within.minus(&seeds);
    let mut found = seeds;
    // Close downward and upward in turn. Only the elements that the last step found can lead to new
    // ones.
    while !found.is_empty() && !rest.is_empty() {
        found = closure::<false, B>(found, within, order, meter)?.and(&rest);
        rest.remove_all(&found);
        found = closure::<true, B>(found, within, order, meter)?.and(&rest);
        rest.remove_all(&found);
    }
    Ok(within.minus(&rest))
}

/// The cost of one shift of a long bit set, in steps.
const WIDE_SHIFT_STEPS: u32 = 4;

/// The upward closure of `seeds` in `within` if `UP`, and otherwise the downward closure.
#[inline(always)]
fn closure<const UP: bool, B: Bits>(
    mut seeds: B,
    within: &B,
    order: &impl Relations<B>,
    meter: &mut Meter,
) -> Result<B, StopReason> {
    let mut reached = B::default();
    while let Some(x) = if UP { seeds.first() } else { seeds.last() } {
        if B::WIDE {
            meter.step(WIDE_SHIFT_STEPS)?;
        }
        let related = if UP {
            order.above(x, within)
        } else {
            order.below(x, within)
        };
        reached.add_all(&related);
        seeds.remove_all(&related);
    }
    Ok(reached)
}
