//! What a chart shows.

use crate::Ticks;

/// A titled pair of labelled axes, with a legend of its series.
pub struct Chart {
    pub(crate) title: String,
    pub(crate) x_label: String,
    pub(crate) y_label: String,
    pub(crate) series: Vec<Series>,
    pub(crate) x_ticks: Option<Ticks>,
    pub(crate) y_range: Option<(f64, f64)>,
    pub(crate) log_y: bool,
}

impl Chart {
    /// An empty chart whose axes will fit its series.
    pub fn new(title: impl ToString, x_label: impl ToString, y_label: impl ToString) -> Self {
        Self {
            title: title.to_string(),
            x_label: x_label.to_string(),
            y_label: y_label.to_string(),
            series: Vec::new(),
            x_ticks: None,
            y_range: None,
            log_y: false,
        }
    }

    /// Draws `series` over those added before.
    pub fn with(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    /// Labels the horizontal axis with something other than round numbers, such as dates.
    pub fn x_ticks(mut self, ticks: Ticks) -> Self {
        self.x_ticks = Some(ticks);
        self
    }

    /// Fixes the vertical range. Lines are cut where they leave it.
    pub fn y_range(mut self, low: f64, high: f64) -> Self {
        self.y_range = Some((low, high));
        self
    }

    /// Makes the vertical axis logarithmic. Values that are not positive are left out.
    pub fn log_y(mut self) -> Self {
        self.log_y = true;
        self
    }
}

/// One entry of a chart. An empty label keeps it out of the legend.
pub struct Series {
    pub(crate) label: String,
    pub(crate) mark: Mark,
    /// For a band, its outline.
    pub(crate) points: Vec<(f64, f64)>,
    pub(crate) colour: Option<usize>,
}

/// How the points of a series are drawn.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Line,
    Dashed,
    Dots,
    Band,
    Rule,
}

impl Series {
    /// A solid line, broken at values that are not finite.
    pub fn line(label: impl ToString, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Mark::Line, points)
    }

    /// A dashed line.
    pub fn dashed(label: impl ToString, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Mark::Dashed, points)
    }

    /// A dot at each point.
    pub fn dots(label: impl ToString, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Mark::Dots, points)
    }

    /// The shaded area between two lines.
    pub fn band(
        label: impl ToString,
        lower: impl IntoIterator<Item = (f64, f64)>,
        upper: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let upper: Vec<_> = upper.into_iter().collect();
        Self::new(label, Mark::Band, lower.into_iter().chain(upper.into_iter().rev()))
    }

    /// A dashed vertical line at `x`.
    pub fn rule(label: impl ToString, x: f64) -> Self {
        Self::new(label, Mark::Rule, [(x, f64::NAN)])
    }

    /// Takes this colour of the palette and not the next free one. Colour 0 is black.
    pub fn colour(mut self, index: usize) -> Self {
        self.colour = Some(index);
        self
    }

    fn new(label: impl ToString, mark: Mark, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self { label: label.to_string(), mark, points: points.into_iter().collect(), colour: None }
    }
}
