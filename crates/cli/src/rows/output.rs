//! Standard output, a stream such as a pipe, or a file that appears only once it is complete.

use crate::Out;
use crate::failure::catch_interrupts;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

const BUFFER_BYTES: usize = 1 << 16;

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

pub enum Output<'a> {
    Stdout(&'a mut Out),
    /// A device, a named pipe, or a descriptor that the shell opened. It is never replaced.
    Stream(BufWriter<File>),
    /// A temporary file, the *draft*, which is renamed to `path` when it is complete. It is in the
    /// same folder, so that the rename is atomic. It is hidden, so that `part*` does not match one
    /// that a killed process left.
    File {
        draft: BufWriter<NamedTempFile>,
        path: PathBuf,
    },
}

/// The number of the open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for.
fn descriptor(path: &Path) -> Option<OsString> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let links = std::iter::successors(std::path::absolute(path).ok(), follow);
    links.take(MAX_LINKS).find_map(|link| {
        let folder = fs::canonicalize(link.parent()?).ok()?;
        let is_of_system = folder.starts_with("/proc") || folder == Path::new("/dev/fd");
        (is_of_system && folder.ends_with("fd")).then_some(link.file_name()?.into())
    })
}

fn with_name(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

/// Gives a draft the mode and the group of the file that it will replace.
fn copy_access(old: &fs::Metadata, draft: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only a member of the group may do this.
        let _ = fchown(draft, None, Some(old.gid()));
    }
    // Some file systems have one fixed mode, and refuse to set any.
    if draft.metadata()?.permissions() != old.permissions() {
        draft.set_permissions(old.permissions())?;
    }
    Ok(())
}

impl<'a> Output<'a> {
    pub fn new(path: Option<&Path>, stdout: &'a mut Out) -> io::Result<Self> {
        let Some(path) = path.filter(|&path| path != Path::new("-")) else {
            return Ok(Self::Stdout(stdout));
        };
        let is_device = fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir());
        match descriptor(path) {
            Some(number) if number == "1" => Ok(Self::Stdout(stdout)),
            None if !is_device => Self::file(path),
            _ => match File::options().append(true).open(path) {
                Ok(stream) => Ok(Self::Stream(BufWriter::with_capacity(BUFFER_BYTES, stream))),
                Err(error) => Err(with_name(path, error)),
            },
        }
    }

    /// Refuses anything but a regular file, or a path for a new one.
    pub fn file(path: &Path) -> io::Result<Self> {
        Self::draft(path).map_err(|error| with_name(path, error))
    }

    fn draft(path: &Path) -> io::Result<Self> {
        let is_descriptor = descriptor(path).is_some();
        // A link is written through.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let old = fs::symlink_metadata(&path).ok();
        let is_special = is_descriptor || old.as_ref().is_some_and(|old| !old.is_file());
        let is_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        let (Some(folder), Some(name), false) =
            (path.parent(), path.file_name(), is_special || is_folder)
        else {
            return Err(io::Error::other("it is not a regular file"));
        };
        // A signal must not leave the draft behind.
        catch_interrupts();
        let draft = tempfile::Builder::new()
            .prefix(&format!(".{}.", name.display()))
            .suffix(".partial")
            // Unlike a temporary file, it gets the permissions of any new file.
            .make_in(folder, |draft| File::create_new(draft))?;
        if let Some(old) = &old {
            copy_access(old, draft.as_file())?;
        }
        let draft = BufWriter::with_capacity(BUFFER_BYTES, draft);
        Ok(Self::File { draft, path })
    }

    pub fn is_file(&self) -> bool {
        matches!(self, Self::File { .. })
    }

    /// Puts the file in place. Without this call its draft is deleted.
    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Stdout(out) => out.flush(),
            Self::Stream(mut stream) => stream.flush(),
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
            Self::Stream(stream) => stream,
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
