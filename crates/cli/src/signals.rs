//! Ctrl-C, and SIGTERM, with which a scheduler ends a job. SIGHUP is left alone, so that `nohup` works.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Once};
use std::{thread, time::Duration};

/// A shell gives a process that a signal killed this status, plus the signal's number.
const KILLED: i32 = 128;

/// How long the command may take to stop after SIGTERM. Slurm allows 30 seconds by default.
const GRACE: Duration = Duration::from_secs(20);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static TERMINATED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Makes both signals stop the work as a time limit does, so that it can save a checkpoint, say
/// what it has proven and delete its drafts. A second Ctrl-C ends the command at once. A second
/// SIGTERM does not, as `timeout` sends two.
pub fn catch_interrupts() {
    static CAUGHT: Once = Once::new();
    CAUGHT.call_once(|| {
        // If one of these fails, that signal ends the command as it ends any other.
        let _ = flag::register_conditional_shutdown(SIGINT, KILLED + SIGINT, INTERRUPTED.clone());
        let _ = flag::register(SIGINT, INTERRUPTED.clone());
        let _ = flag::register(SIGTERM, TERMINATED.clone());
        let _ = thread::Builder::new().spawn(exit_after_grace);
    });
}

/// A command that is waiting on a pipe never looks at the flag, and `kill` must still end it.
fn exit_after_grace() {
    while !TERMINATED.load(Relaxed) {
        thread::sleep(Duration::from_secs(1));
    }
    thread::sleep(GRACE);
    std::process::exit(KILLED + SIGTERM);
}

pub fn was_interrupted() -> bool {
    INTERRUPTED.load(Relaxed) || TERMINATED.load(Relaxed)
}
