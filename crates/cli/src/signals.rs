//! Handles Ctrl-C and SIGTERM, which is how a scheduler ends a job. SIGHUP is left alone, so that
//! `nohup` works.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Once};
use std::{thread, time::Duration};

/// By convention, a process that a signal ends exits with this status plus the signal's number.
const KILLED: i32 = 128;

/// How long the command may take to stop after SIGTERM. Slurm allows 30 seconds by default.
const GRACE: Duration = Duration::from_secs(20);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static TERMINATED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, both signals only cancel the work. So the command can still save a checkpoint, print
/// its bounds and delete its temporary files. A second Ctrl-C exits at once. A second SIGTERM does
/// not, since `timeout` sends two.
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

/// Exits some time after SIGTERM. A command that is blocked on a pipe never checks for cancellation,
/// but `kill` must still end it.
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
