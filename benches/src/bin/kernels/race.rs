//! Times several ways of doing one job, in turn, so that all meet the same machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

use panel_core::__private::with_each_kernel_set;

use crate::Picture;

/// How long a race goes on. Other work on the machine only ever adds time, so the least is the truest.
const DURATION: Duration = Duration::from_secs(2);

/// Runs in a row, so that the later ones find the caches as this entrant leaves them.
const STREAK: usize = 4;

type Convert<'a> = Box<dyn FnMut(&Picture, &mut [u8]) + 'a>;

/// One way of doing the job.
pub struct Entrant<'a> {
    label: String,
    output_len: usize,
    convert: Convert<'a>,
}

impl<'a> Entrant<'a> {
    pub fn new(
        label: impl Into<String>,
        output_len: usize,
        convert: impl FnMut(&Picture, &mut [u8]) + 'a,
    ) -> Self {
        Self { label: label.into(), output_len, convert: Box::new(convert) }
    }

    /// Lowers the time kept under `label`, if one of a streak of runs beats it.
    fn streak(&mut self, label: &str, pictures: &[Picture], out: &mut [u8], times: &mut Vec<Time>) {
        let runs = (0..STREAK).map(|_| {
            let start = Instant::now();
            for (picture, out) in pictures.iter().zip(out.chunks_exact_mut(self.output_len)) {
                (self.convert)(black_box(picture), black_box(out));
            }
            start.elapsed().as_secs_f64()
        });
        let seconds = runs.fold(f64::INFINITY, f64::min);
        match times.iter_mut().find(|time| time.label == label) {
            Some(time) => time.seconds = time.seconds.min(seconds),
            None => times.push(Time { label: label.into(), seconds }),
        }
    }

    fn output(&mut self, picture: &Picture) -> Vec<u8> {
        let mut out = vec![0; self.output_len];
        (self.convert)(picture, &mut out);
        out
    }
}

pub struct Race<'a> {
    pub name: &'static str,
    pub pictures: Vec<Picture>,
    pub ours: Entrant<'a>,
    /// Those with the same label are settings of one peer, and the fastest counts.
    pub peers: Vec<Entrant<'a>>,
    /// Where the peers make the same format, how far a byte of theirs may be from ours.
    pub tolerance: Option<u8>,
}

pub struct Time {
    pub label: String,
    pub seconds: f64,
}

#[derive(Default)]
pub struct Times {
    /// One for each set of kernels. The first is the one that users get.
    pub ours: Vec<Time>,
    pub peers: Vec<Time>,
    copy: Vec<Time>,
}

impl Times {
    pub fn all(&self) -> impl Iterator<Item = &Time> {
        self.ours.iter().chain(&self.peers).chain(&self.copy)
    }
}

impl Race<'_> {
    pub fn pixels(&self) -> usize {
        self.pictures.iter().map(|picture| picture.width * picture.height).sum()
    }

    pub fn run(&mut self) -> Times {
        self.check_outputs();
        let Self { pictures, ours, peers, .. } = self;
        let mut copy =
            Entrant::new("", pictures[0].rgb.len(), |picture, out| out.copy_from_slice(&picture.rgb));
        let longest =
            peers.iter().chain([&*ours, &copy]).map(|entrant| entrant.output_len).max().unwrap_or(0);
        let mut out = vec![0; longest * pictures.len()];
        let (mut times, start) = (Times::default(), Instant::now());
        for round in 0.. {
            with_each_kernel_set(|set| {
                // The plain kernels would take most of the time, and are only there for scale.
                if set != "plain" || round % 16 == 0 {
                    ours.streak(&format!("{}, {set}", ours.label), pictures, &mut out, &mut times.ours);
                }
            });
            for peer in &mut *peers {
                peer.streak(&peer.label.clone(), pictures, &mut out, &mut times.peers);
            }
            copy.streak("memcpy of the input", pictures, &mut out, &mut times.copy);
            if start.elapsed() > DURATION {
                break;
            }
        }
        times.ours.reverse();
        times
    }

    /// A time counts only if the work was done.
    fn check_outputs(&mut self) {
        let picture = &self.pictures[0];
        let ours = self.ours.output(picture);
        with_each_kernel_set(|set| {
            assert!(self.ours.output(picture) == ours, "{}: {set} differs", self.name)
        });
        let Some(tolerance) = self.tolerance else { return };
        // The yuv crate's fast mode takes a pair's chroma from one pixel, so make the two alike.
        let pairs = picture.rgb.as_chunks::<6>().0.iter().flat_map(|&[r, g, b, ..]| [r, g, b, r, g, b]);
        let picture = &Picture { rgb: pairs.collect(), ..*picture };
        let ours = self.ours.output(picture);
        for peer in &mut self.peers {
            let distance = peer.output(picture).iter().zip(&ours).map(|(a, b)| a.abs_diff(*b)).max();
            assert!(distance <= Some(tolerance), "{}: {} is {distance:?} away", self.name, peer.label);
        }
    }
}
