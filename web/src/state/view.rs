//! The parts of the page that can be open.

use antiatom::export::Spelling;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Explorer,
    Table,
}

impl View {
    pub const ALL: [Self; 2] = [Self::Explorer, Self::Table];

    pub fn label(self) -> &'static str {
        match self {
            Self::Explorer => "Explorer",
            Self::Table => "Table",
        }
    }
}

/// A view of S and the selection, beside the diagrams.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Sets,
    Triangles,
    Algorithm,
    Line,
    Partitions,
    Why,
    Nearby,
}

impl Tab {
    pub const ALL: [Self; 7] = [
        Self::Sets,
        Self::Triangles,
        Self::Algorithm,
        Self::Line,
        Self::Partitions,
        Self::Why,
        Self::Nearby,
    ];

    /// Its name in the link.
    pub fn key(self) -> &'static str {
        match self {
            Self::Sets => "sets",
            Self::Triangles => "triangles",
            Self::Algorithm => "algorithm",
            Self::Line => "line",
            Self::Partitions => "partitions",
            Self::Why => "why",
            Self::Nearby => "nearby",
        }
    }
}

/// How the Sets tab shows each set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Spelled(Spelling),
    Gallery,
}

impl Default for Look {
    fn default() -> Self {
        Self::Spelled(Spelling::Minimal)
    }
}

impl Look {
    pub const ALL: [Self; 5] = [
        Self::Spelled(Spelling::Minimal),
        Self::Spelled(Spelling::Selection),
        Self::Spelled(Spelling::Set),
        Self::Spelled(Spelling::Partition),
        Self::Gallery,
    ];

    /// Its name in the link.
    pub fn key(self) -> &'static str {
        match self {
            Self::Spelled(spelling) => spelling.name(),
            Self::Gallery => "gallery",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Spelled(Spelling::Minimal) => "minimal elements",
            Self::Spelled(Spelling::Selection) => "selections I",
            Self::Spelled(Spelling::Set) => "sets T",
            Self::Spelled(_) => "partitions",
            Self::Gallery => "Young diagrams",
        }
    }
}

/// T, or a set that is derived from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shown {
    #[default]
    T,
    Dual,
    Atoms,
}

impl Shown {
    pub const ALL: [Self; 3] = [Self::T, Self::Dual, Self::Atoms];

    /// Its name in the link.
    pub fn key(self) -> &'static str {
        match self {
            Self::T => "t",
            Self::Dual => "dual",
            Self::Atoms => "atoms",
        }
    }
}

/// What the header opens. A link names it in a `tab` key of its own, after that of the tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Examples,
    Export,
    Help,
}

impl Panel {
    pub const ALL: [Self; 3] = [Self::Examples, Self::Export, Self::Help];

    pub fn key(self) -> &'static str {
        match self {
            Self::Examples => "examples",
            Self::Export => "export",
            Self::Help => "help",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Examples => "Examples",
            Self::Export => "Export",
            Self::Help => "Help",
        }
    }
}
