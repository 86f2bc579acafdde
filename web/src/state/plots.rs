//! The settings of the plots of a table, which the link stores.

use std::ops::{Index, IndexMut};

/// An axis or colour scale to which a column can be assigned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Across,
    Up,
    Bars,
    Heat,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Across, Self::Up, Self::Bars, Self::Heat];

    /// The keys in the link of its column, and of its scale.
    fn keys(self) -> [&'static str; 2] {
        match self {
            Self::Across => ["plot_x", "log_x"],
            Self::Up => ["plot_y", "log_y"],
            Self::Bars => ["plot_bars", "log_bars"],
            Self::Heat => ["plot_heat", "log_heat"],
        }
    }
}

/// The user's choice for one role. Where a field is `None`, the plot uses its default.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    pub column: Option<String>,
    pub is_log: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choices([Choice; Role::ALL.len()]);

impl Choices {
    /// `field` gives the value of a key of the link.
    pub fn read<'a>(field: impl Fn(&str) -> Option<&'a str>) -> Self {
        Self(Role::ALL.map(|role| {
            let [column, scale] = role.keys();
            Choice {
                column: field(column).map(String::from),
                is_log: field(scale).map(|value| value == "1"),
            }
        }))
    }

    pub fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = Vec::new();
        for role in Role::ALL {
            let ([column_key, scale_key], choice) = (role.keys(), &self[role]);
            fields.extend(choice.column.clone().map(|column| (column_key, column)));
            fields.extend(
                choice
                    .is_log
                    .map(|log| (scale_key, u8::from(log).to_string())),
            );
        }
        fields
    }
}

impl Index<Role> for Choices {
    type Output = Choice;

    fn index(&self, role: Role) -> &Choice {
        &self.0[role as usize]
    }
}

impl IndexMut<Role> for Choices {
    fn index_mut(&mut self, role: Role) -> &mut Choice {
        &mut self.0[role as usize]
    }
}
