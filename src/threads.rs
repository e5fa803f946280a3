//! Sharing work between threads, where there are any. No result depends on how many there are.

use std::sync::LazyLock;

/// Each thread keeps its own tables, and more than this gain little.
const MOST_THREADS: usize = 4;

/// How many threads to use. `BATON_THREADS` overrides the number of cores.
pub fn available() -> usize {
    static COUNT: LazyLock<usize> = LazyLock::new(|| {
        let asked = std::env::var("BATON_THREADS").ok().and_then(|count| count.parse().ok());
        asked.or_else(|| Some(std::thread::available_parallelism().ok()?.get())).unwrap_or(1).clamp(1, MOST_THREADS)
    });
    if cfg!(target_family = "wasm") { 1 } else { *COUNT }
}

/// Does `work` on all `parts` at once.
pub fn each<Part: Send>(parts: &mut [Part], work: impl Fn(&mut Part) + Sync) {
    match parts {
        [own, others @ ..] if !others.is_empty() && cfg!(not(target_family = "wasm")) => std::thread::scope(|scope| {
            for part in others {
                scope.spawn(|| work(part));
            }
            work(own);
        }),
        _ => parts.iter_mut().for_each(work),
    }
}
