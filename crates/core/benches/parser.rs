//! Does the parser take time in proportion to the text? Seeded random motifs are repeated to two
//! lengths, and the slowest and the least proportional are printed.

use antiatom::notation::Reader;
use std::time::Instant;

const PIECES: &str = "1|2|3|101|,|, | |;|:|..|…|-|->|^|{|}|[|]|(|)|<|>|\\|\\\n|\\mathbb{|_|=|\"|\t|gaps |\
    S|N|x|Gaps(S)|List(|gap> |.|+|\n|\n|∪|∖|#|#g=|%3D|&amp;|?|[3,5]|3,5\n|{\"gens\":|a,gens\n";
const MOTIFS: usize = 2_000;
const SHORT: usize = 10_000;
const FACTOR: usize = 10;

fn milliseconds(text: &str) -> f64 {
    let once = |_| {
        let start = Instant::now();
        std::hint::black_box(Reader::new().max_work(1 << 20).read(text).is_ok());
        1e3 * start.elapsed().as_secs_f64()
    };
    (0..2).map(once).fold(f64::MAX, f64::min)
}

fn main() {
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let mut random = oorandom::Rand32::new(1);
    let mut some = |most: u32| -> String {
        let length = random.rand_range(1..most + 1);
        let piece = |_| pieces[random.rand_range(0..pieces.len() as u32) as usize];
        (0..length).map(piece).collect()
    };
    let mut rows = Vec::new();
    for _ in 0..MOTIFS {
        let (start, motif, end) = (some(2), some(4), some(2));
        let text = |bytes: usize| format!("{start}{}{end}", motif.repeat(bytes / motif.len()));
        let (short, long) = (
            milliseconds(&text(SHORT)),
            milliseconds(&text(FACTOR * SHORT)),
        );
        rows.push((long, long / short, format!("{start:?} {motif:?} {end:?}")));
    }
    rows.sort_by(|a, b| b.0.total_cmp(&a.0));
    println!("The slowest of {MOTIFS} texts of {} bytes:", FACTOR * SHORT);
    for (time, growth, motif) in &rows[..5] {
        println!("{time:.1} ms, {growth:.1} times that of a text {FACTOR} times shorter: {motif}");
    }
}
