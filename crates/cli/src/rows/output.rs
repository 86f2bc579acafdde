//! Standard output, or a file that appears only once it is complete.

use crate::Out;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

pub enum Output<'a> {
    Stdout(&'a mut Out),
    /// The draft is beside its path, so that renaming it is atomic, and hidden, so that `part*`
    /// does not match one that a killed process left.
    File {
        draft: BufWriter<NamedTempFile>,
        path: PathBuf,
    },
}

impl<'a> Output<'a> {
    pub fn new(path: Option<&Path>, stdout: &'a mut Out) -> io::Result<Self> {
        match path {
            Some(path) if path != Path::new("-") => Self::file(path),
            _ => Ok(Self::Stdout(stdout)),
        }
    }

    pub fn file(path: &Path) -> io::Result<Self> {
        let named =
            |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", path.display()));
        Self::draft(path).map_err(named)
    }

    fn draft(path: &Path) -> io::Result<Self> {
        // A link is written through, and a device such as /dev/null is never replaced.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let is_special = fs::symlink_metadata(&path).is_ok_and(|found| !found.is_file());
        let is_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        let (Some(folder), Some(name), false) =
            (path.parent(), path.file_name(), is_special || is_folder)
        else {
            return Err(io::Error::other("it is not a regular file"));
        };
        let draft = tempfile::Builder::new()
            .prefix(&format!(".{}.", name.display()))
            .suffix(".partial")
            // Unlike a temporary file, it gets the permissions of any new file.
            .make_in(folder, |draft| File::create_new(draft))?;
        let draft = BufWriter::with_capacity(1 << 16, draft);
        Ok(Self::File { draft, path })
    }

    pub fn is_file(&self) -> bool {
        matches!(self, Self::File { .. })
    }

    /// Puts the file in place. Without this call its draft is deleted.
    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Stdout(out) => out.flush(),
            Self::File { draft, path } => {
                let draft = draft.into_inner()?;
                draft.as_file().sync_all()?;
                draft.persist(path)?;
                Ok(())
            }
        }
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stdout(out) => out,
            Self::File { draft, .. } => draft,
        }
    }
}

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}
