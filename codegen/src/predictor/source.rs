//! Fills a frame, in which `@key@` stands for a part of the model.

use quote::{format_ident, quote};

use super::Predictor;
use super::layout::{Layout, Record, Value};
use crate::emit::source::{format, rust_name};
use crate::emit::{c, is_plain, rust};
use crate::{Error, Graph};

const C_FRAME: &str = include_str!("frame.c");
const RUST_FRAME: &str = include_str!("frame.rs.in");

impl Predictor {
    /// A C99 file whose names start with `name`.
    pub fn c_file(&self, name: &str) -> Result<String, Error> {
        if !is_plain(name) {
            return Err(Error::Name(name.into()));
        }
        self.fill(Speller { name, is_rust: false })
    }

    /// A Rust module that declares the struct `name`. It has no inner attributes, so it also serves
    /// for `include!`.
    pub fn rust_file(&self, name: &str) -> Result<String, Error> {
        rust_name(name)?;
        let code = RUST_FRAME.lines().filter_map(|line| line.split("//").next());
        let mut words = code.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()));
        if words.any(|word| word == name) {
            return Err(Error::NameTaken(name.into()));
        }
        self.fill(Speller { name, is_rust: true })
    }

    /// Goes over the frame once, so that nothing in a user's names is taken for a key.
    fn fill(&self, speller: Speller) -> Result<String, Error> {
        let (layout, is_rust) = (Layout::new(self)?, speller.is_rust);
        let mut functions = String::new();
        for (number, shape) in layout.shapes.iter().enumerate() {
            for (job, graph) in shape.graphs()? {
                functions += &speller.function(job, number, &graph);
            }
        }
        let steps = || layout.shapes.iter().map(|shape| &shape.step);
        let has_date = self.inputs.iter().any(|input| input.column.is_none());
        let only_if = |is_so: bool, rust: &str, c: &str| {
            String::from(if !is_so {
                ""
            } else if is_rust {
                rust
            } else {
                c
            })
        };
        let part = |key: &str| match key {
            "name" => speller.name.to_owned(),
            "NAME" => speller.name.to_uppercase(),
            "header" => self.header(has_date),
            "names" => format!("{:?}", self.columns),
            "date_argument" => only_if(has_date, "date, ", "date, "),
            "date_parameter" => only_if(has_date, "date: f64, ", "double date, "),
            "no_date" => only_if(
                !has_date,
                "        let date = 0.0_f64;\n",
                "    const double date = 0.0;\n",
            ),
            "anchor" if is_rust => format!("{:?}", self.ahead.map(|ahead| ahead.1)),
            "anchor" => self.ahead.map_or("-1".to_owned(), |ahead| ahead.1.to_string()),
            "largest_step" => format!("{:?}", self.largest_step),
            "largest_log" => format!("{:?}", self.largest_log),
            "outside" => format!("{:?}", self.outside),
            "reach" => format!("{:?}", self.reach),
            "half" => format!("{:?}", self.half),
            "column_count" => self.columns.len().to_string(),
            "input_count" => layout.inputs.len().to_string(),
            "letter_count" => layout.letters.len().to_string(),
            "word_count" => layout.words.len().to_string(),
            "member_count" => layout.members.len().to_string(),
            "table_count" => (1 + usize::from(layout.has_lags)).to_string(),
            "most_letters" => steps().map(|step| step.letters()).fold(1, usize::max).to_string(),
            "depth" => steps().map(|step| step.depth()).fold(1, usize::max).to_string(),
            "inputs" => speller.records("Input", &layout.inputs),
            "letters" => speller.records("Letter", &layout.letters),
            "words" => speller.records("Word", &layout.words),
            "members" => speller.records("Member", &layout.members),
            "functions" => functions.clone(),
            _ => unreachable!("the frame has the unknown key {key}"),
        };
        let frame = if is_rust { RUST_FRAME } else { C_FRAME }.replace("\r\n", "\n");
        let pieces = frame.split('@').enumerate();
        Ok(pieces
            .map(|(k, piece)| if k % 2 == 0 { piece.to_owned() } else { part(piece) })
            .collect())
    }

    /// Line comments. Names are quoted and escaped, so none can end a line or continue one.
    fn header(&self, has_date: bool) -> String {
        let later = self.ahead.map(|(horizon, _)| format!(", {horizon} later in the unit of dt"));
        let unit = match &self.time_unit {
            Some(unit) => format!("the unit {unit:?}"),
            None => "the unit of the times that the model was fitted on".to_owned(),
        };
        let mut lines = vec![
            format!("Predicts {:?}{}.", self.target, later.unwrap_or_default()),
            format!("dt is the time since the row before, in {unit}."),
        ];
        if has_date {
            lines.push("date is in days since 1970, with the time of day as its fraction.".into());
        }
        lines.push("A row has these values, where NaN holds the last one:".into());
        lines.extend(self.columns.iter().enumerate().map(|(k, name)| format!("    {k}: {name:?}")));
        lines.iter().map(|line| format!("// {line}\n")).collect()
    }
}

/// What differs between the languages.
#[derive(Clone, Copy)]
struct Speller<'a> {
    name: &'a str,
    is_rust: bool,
}

impl Speller<'_> {
    /// The entries of an array of the struct `kind`, one a line.
    fn records(self, kind: &str, records: &[Record]) -> String {
        let line = |record: &Record| {
            let fields = record.iter().map(|(field, value)| match self.is_rust {
                true => format!("{field}: {}", self.value(value)),
                false => format!(".{field} = {}", self.value(value)),
            });
            let fields = fields.collect::<Vec<_>>().join(", ");
            match self.is_rust {
                true => format!("    {kind} {{ {fields} }},\n"),
                false => format!("    {{{fields}}},\n"),
            }
        };
        records.iter().map(line).collect()
    }

    fn value(self, value: &Value) -> String {
        match value {
            Value::Count(count) => count.to_string(),
            Value::Number(number) => format!("{number:?}"),
            Value::Flag(flag) => flag.to_string(),
            Value::Variant(kind, variant) if self.is_rust => format!("{kind}::{variant}"),
            Value::Variant(_, variant) => format!("{}_{variant}", self.name).to_uppercase(),
            Value::Function(job, shape) if self.is_rust => format!("{job}_{shape}"),
            Value::Function(job, shape) => format!("{}_{job}_{shape}", self.name),
        }
    }

    fn function(self, job: &'static str, shape: usize, graph: &Graph) -> String {
        let name = self.value(&Value::Function(job, shape));
        let (written, read) = (&graph.arrays[0].name, graph.arrays[1..].iter().map(|it| &it.name));
        if self.is_rust {
            let (name, written) = (format_ident!("{name}"), format_ident!("{written}"));
            let (read, body) = (read.map(|it| format_ident!("{it}")), rust::statements(graph, &[]));
            let item = quote! {
                #[allow(unused_variables)]
                fn #name(#written: &mut [f64], #(#read: &[f64]),*) { let a = Scalar; #body }
            };
            return format!("\n{}", format(item));
        }
        let read: String = read.map(|array| format!(", const double *{array}")).collect();
        format!(
            "\nstatic void {name}(double *restrict {written}{read})\n{{\n{}}}\n",
            c::statements(graph)
        )
    }
}
