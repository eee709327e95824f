//! A line of any length in bounded memory.

#[derive(Clone, Copy, PartialEq)]
struct Point {
    x: f64,
    y: f64,
}

/// Between this many buckets and twice as many: about one a pixel.
const BUCKETS: usize = 600;

/// Collects the points of a line, in order, and keeps the lowest and highest of each run, so that
/// no spike is lost.
#[derive(Clone, Default)]
pub struct Trace {
    buckets: Vec<[Point; 2]>,
    /// A bucket covers `2^halvings` points.
    halvings: u32,
    count: u64,
    /// The first point and the last.
    ends: Option<[Point; 2]>,
}

impl Trace {
    /// Adds the next point.
    pub fn push(&mut self, x: f64, y: f64) {
        let point = Point { x, y };
        if self.count >> self.halvings == 2 * BUCKETS as u64 {
            self.buckets = self.buckets.chunks(2).map(|pair| merge(pair[0], pair[1])).collect();
            self.halvings += 1;
        }
        match self.buckets.get_mut((self.count >> self.halvings) as usize) {
            Some(bucket) => *bucket = merge(*bucket, [point; 2]),
            None => self.buckets.push([point; 2]),
        }
        self.ends.get_or_insert([point; 2])[1] = point;
        self.count += 1;
    }

    /// The points kept, from left to right.
    pub fn points(&self) -> Vec<(f64, f64)> {
        let ordered = |&[a, b]: &[Point; 2]| if a.x <= b.x { [a, b] } else { [b, a] };
        let [first, last] = [0, 1].map(|end| self.ends.map(|ends| ends[end]));
        let middle = self.buckets.iter().flat_map(ordered);
        let mut points: Vec<_> = first.into_iter().chain(middle).chain(last).collect();
        points.dedup();
        points.into_iter().map(|point| (point.x, point.y)).collect()
    }
}

impl FromIterator<(f64, f64)> for Trace {
    fn from_iter<I: IntoIterator<Item = (f64, f64)>>(points: I) -> Self {
        let mut trace = Self::default();
        points.into_iter().for_each(|(x, y)| trace.push(x, y));
        trace
    }
}

fn merge([low, high]: [Point; 2], [other_low, other_high]: [Point; 2]) -> [Point; 2] {
    [
        if other_low.y < low.y { other_low } else { low },
        if other_high.y > high.y { other_high } else { high },
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_line_keeps_its_spikes_in_few_points() {
        let height = |k| match k {
            77_777 => 5.0,
            77_778 => -3.0,
            _ => 0.0,
        };
        let points = (0..200_000).map(|k| (f64::from(k), height(k))).collect::<Trace>().points();
        assert!(points.len() <= 4 * BUCKETS + 2);
        assert_eq!(points.last(), Some(&(199_999.0, 0.0)));
        assert!(points.contains(&(77_777.0, 5.0)) && points.contains(&(77_778.0, -3.0)));
        assert!(points.is_sorted_by(|a, b| a.0 < b.0));
    }
}
