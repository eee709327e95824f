//! Charts to SVG.

use std::error::Error;

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::chart::{Chart, Mark, Series};
use crate::scale::{Scale, powers_of_ten, round_numbers};

/// Canvas units in a pixel. Plotters rounds to whole units, and lines would look jagged at 1.
const PX: i32 = 4;
const WIDTH: i32 = 980;
const HEIGHT: i32 = 360;
const LEGEND_WIDTH: i32 = 230;
const LEGEND_CHARS: usize = 30;

/// Black, then colours that stay distinct under the common kinds of colour blindness.
const PALETTE: [RGBColor; 9] = [
    RGBColor(20, 20, 20),
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(170, 68, 153),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(140, 86, 75),
    RGBColor(130, 130, 130),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = Result<(), Box<dyn Error>>;

/// An SVG document with `charts` one below another.
pub fn svg(charts: &[Chart]) -> String {
    let rows = charts.len().max(1);
    let height = HEIGHT * rows as i32;
    let mut text = String::new();
    let draw_all = |root: Area| -> Drawn {
        root.fill(&WHITE)?;
        let areas = root.split_evenly((rows, 1));
        charts.iter().zip(&areas).try_for_each(|(chart, area)| draw(chart, area))?;
        Ok(root.present()?)
    };
    let canvas = ((WIDTH * PX) as u32, (height * PX) as u32);
    draw_all(SVGBackend::with_string(&mut text, canvas).into_drawing_area())
        .expect("drawing into a string does no I/O and loads no font");
    let size = |width, height| format!(r#"<svg width="{width}" height="{height}""#);
    text.replacen(
        &size(WIDTH * PX, height * PX),
        &format!(r#"{} stroke-linejoin="round""#, size(WIDTH, height)),
        1,
    )
}

fn draw(chart: &Chart, area: &Area) -> Drawn {
    let height = |y: f64| if chart.log_y { y.log10() } else { y };
    let points = || chart.series.iter().flat_map(|series| &series.points);
    let x_ticks = chart.x_ticks.unwrap_or(round_numbers);
    let y_ticks = if chart.log_y { powers_of_ten } else { round_numbers };
    let x = Scale::around(points().map(|&(x, _)| x), 0.0, x_ticks);
    let y = match chart.y_range {
        Some((low, high)) => Scale::around([low, high].into_iter().map(height), 0.0, y_ticks),
        None => Scale::around(points().map(|&(_, y)| height(y)), 0.04, y_ticks),
    };
    let (low, high) = (y.low, y.high);

    let (left, legend) = area.split_horizontally((WIDTH - LEGEND_WIDTH) * PX);
    let mut axes = ChartBuilder::on(&left)
        .caption(printable(&chart.title, 80), font(19))
        .margin(10 * PX)
        .margin_right(30 * PX)
        .x_label_area_size(42 * PX)
        .y_label_area_size(76 * PX)
        .build_cartesian_2d(x, y)?;
    axes.configure_mesh()
        .x_desc(printable(&chart.x_label, 80))
        .y_desc(printable(&chart.y_label, 40))
        .label_style(font(14))
        .axis_desc_style(font(16))
        .set_all_tick_mark_size(4 * PX)
        .axis_style(BLACK.stroke_width(PX as u32))
        .bold_line_style(BLACK.mix(0.08).stroke_width(PX as u32))
        .draw()?;

    let (mut colours_taken, mut legend_y) = (0, 46 * PX);
    for series in &chart.series {
        let colour = series.colour.unwrap_or_else(|| {
            colours_taken += usize::from(series.mark != Mark::Rule);
            if series.mark == Mark::Rule { 0 } else { colours_taken }
        });
        let colour = PALETTE[colour % PALETTE.len()];
        let points: Vec<_> = series.points.iter().map(|&(x, y)| (x, height(y))).collect();
        let pieces = match series.mark {
            Mark::Line | Mark::Dashed => clip(&points, low, high),
            Mark::Rule => points.iter().map(|&(x, _)| vec![(x, low), (x, high)]).collect(),
            Mark::Band => vec![points.into_iter().filter(|(_, y)| y.is_finite()).collect()],
            Mark::Dots => {
                vec![points.into_iter().filter(|(_, y)| (low..=high).contains(y)).collect()]
            }
        };
        let canvas = axes.plotting_area().use_screen_coord();
        for piece in pieces {
            let piece = piece.iter().map(|point| axes.backend_coord(point)).collect();
            stroke(&canvas, series.mark, piece, colour)?;
        }
        if !series.label.is_empty() {
            legend_entry(&legend, series, legend_y, colour)?;
            legend_y += 20 * PX;
        }
    }
    Ok(())
}

fn stroke(area: &Area, mark: Mark, points: Vec<(i32, i32)>, colour: RGBColor) -> Drawn {
    let pen = colour.stroke_width(PX as u32 + 1);
    let dot = |&centre: &(i32, i32)| area.draw(&Circle::new(centre, 5 * PX / 2, colour.filled()));
    match mark {
        Mark::Dots => points.iter().try_for_each(dot)?,
        _ if points.len() < 2 => points.iter().try_for_each(dot)?,
        Mark::Line => area.draw(&PathElement::new(points, pen))?,
        Mark::Band => area.draw(&Polygon::new(points, colour.mix(0.2).filled()))?,
        Mark::Dashed | Mark::Rule => {
            area.draw(&DashedPathElement::new(points, 6 * PX, 4 * PX, pen))?;
        }
    }
    Ok(())
}

fn legend_entry(area: &Area, series: &Series, y: i32, colour: RGBColor) -> Drawn {
    let (end, half) = (26 * PX, 6 * PX);
    let sample = match series.mark {
        Mark::Dots => vec![(end / 2, y)],
        Mark::Band => vec![(0, y - half), (end, y - half), (end, y + half), (0, y + half)],
        Mark::Rule => vec![(end / 2, y - 8 * PX), (end / 2, y + 8 * PX)],
        Mark::Line | Mark::Dashed => vec![(0, y), (end, y)],
    };
    stroke(area, series.mark, sample, colour)?;
    let style = font(15).pos(Pos::new(HPos::Left, VPos::Center));
    Ok(area.draw_text(&printable(&series.label, LEGEND_CHARS), &style, (end + half, y))?)
}

/// The runs of a line that lie between the heights `low` and `high`.
fn clip(points: &[(f64, f64)], low: f64, high: f64) -> Vec<Vec<(f64, f64)>> {
    if let &[(x, y)] = points {
        return Vec::from_iter((low..=high).contains(&y).then(|| vec![(x, y)]));
    }
    let mut runs: Vec<Vec<(f64, f64)>> = Vec::new();
    for pair in points.windows(2) {
        let (a @ (x0, y0), b @ (x1, y1)) = (pair[0], pair[1]);
        let is_finite = [x0, y0, x1, y1].iter().all(|value| value.is_finite());
        if !is_finite || y0.max(y1) < low || y0.min(y1) > high {
            continue;
        }
        let inside = |end @ (_, height): (f64, f64)| match height.clamp(low, high) {
            y if y == height => end,
            y => (x0 + (x1 - x0) * (y - y0) / (y1 - y0), y),
        };
        match runs.last_mut() {
            Some(run) if run.last() == Some(&inside(a)) => run.push(inside(b)),
            _ => runs.push(vec![inside(a), inside(b)]),
        }
    }
    runs
}

fn font(size: i32) -> TextStyle<'static> {
    ("sans-serif", size * PX).into()
}

/// `text` cut to `limit` characters, without those that XML forbids. Plotters escapes the rest.
fn printable(text: &str, limit: usize) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    let mut kept: String =
        text.chars().take(limit).map(|c| if is_forbidden(c) { ' ' } else { c }).collect();
    if text.chars().count() > limit {
        kept.push('…');
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_cut_where_it_leaves_the_range() {
        let runs = clip(&[(0.0, 0.0), (1.0, 2.0), (2.0, 3.0), (5.0, 0.0)], -1.0, 1.0);
        assert_eq!(runs, [[(0.0, 0.0), (0.5, 1.0)], [(4.0, 1.0), (5.0, 0.0)]]);
    }

    #[test]
    fn labels_stay_text() {
        let chart = Chart::new("<script>", "a&b", "\0").with(Series::line("</svg>", [(0.0, 1.0)]));
        let text = svg(&[chart]);
        assert!(text.contains("&lt;script&gt;") && text.contains("a&amp;b"));
        assert!(!text.contains('\0'));
        assert_eq!(text.matches("</svg>").count(), 1);
    }

    #[test]
    fn degenerate_ranges_are_drawn() {
        let cases =
            [[0.0, 0.0], [f64::MIN, f64::MAX], [1e300, 1e300], [0.0, 5e-324], [f64::NAN; 2]];
        for [a, b] in cases {
            let chart = Chart::new("", "", "").with(Series::line("a", [(a, a), (b, b)]));
            assert!(!svg(&[chart]).contains("NaN"), "from {a} to {b}");
        }
    }
}
