//! Pausing, stopping and watching long work.
//!
//! Long algorithms are `async` only so that they can be put down between two steps and taken up again: a browser's
//! worker hears of a cancellation only while it is idle. Nothing here waits for anything, so no runtime is needed.

use serde::Serialize;
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// How far some long work has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    /// An estimate of the share that is done, from 0 to 1.
    pub fraction: f64,
    /// The best value found so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best: Option<f64>,
    /// The best certified lower bound so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<f64>,
}

/// The working side of a [`Task`]. Times are in milliseconds on [`now`].
#[derive(Default)]
pub struct Control {
    pause_at: Cell<f64>,
    stop_at: Cell<f64>,
    progress: Cell<Progress>,
}

impl Control {
    pub fn report(&self, progress: Progress) {
        self.progress.set(progress);
    }

    /// Pauses if the task's slice of time is over. Says whether to go on, or to finish with the best so far.
    pub async fn proceed(&self) -> bool {
        let mut time = now();
        if time >= self.pause_at.get() && time < self.stop_at.get() {
            let mut paused = false;
            std::future::poll_fn(
                |_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending },
            )
            .await;
            time = now();
        }
        time < self.stop_at.get()
    }
}

/// Work that runs in slices of time. Only time spent working counts towards its limit.
pub struct Task<T> {
    control: Rc<Control>,
    time_left: f64,
    work: Pin<Box<dyn Future<Output = T>>>,
    output: Option<T>,
}

impl<T> Task<T> {
    pub fn new<F: Future<Output = T> + 'static>(seconds: Option<f64>, work: impl FnOnce(Rc<Control>) -> F) -> Self {
        let control = Rc::new(Control::default());
        let time_left = seconds.map_or(f64::INFINITY, |seconds| seconds * 1000.0);
        Self { work: Box::pin(work(control.clone())), control, time_left, output: None }
    }

    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        if self.output.is_none() {
            let start = now();
            self.control.pause_at.set(start + milliseconds);
            self.control.stop_at.set(start + self.time_left);
            if let Poll::Ready(output) = self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                self.output = Some(output);
            }
            self.time_left -= now() - start;
        }
        self.output.is_some()
    }

    pub fn progress(&self) -> Progress {
        self.control.progress.get()
    }

    pub fn seconds_left(&self) -> f64 {
        self.time_left / 1000.0
    }

    pub fn stop(&mut self) {
        self.time_left = f64::NEG_INFINITY;
    }

    pub fn finish(mut self) -> T {
        loop {
            self.advance(f64::INFINITY);
            if let Some(output) = self.output.take() {
                return output;
            }
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "wasm")))]
fn now() -> f64 {
    static START: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    START.elapsed().as_secs_f64() * 1000.0
}

#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
fn now() -> f64 {
    use wasm_bindgen::JsCast;
    thread_local! {
        // Windows, workers and Node all have a global `performance`, but no common type for their global object.
        static CLOCK: web_sys::Performance =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_or_default().unchecked_into();
    }
    CLOCK.with(web_sys::Performance::now)
}
