//! What the converter shows for one typed or pasted address.

use super::{Fault, Form, Problem, Reading, TypedAddress, escape, suspicion};
use crate::text::lexical::{Typed, strip_prefix_ignore_case};

#[derive(Clone, Debug)]
pub struct Conversion {
    pub form: Form,
    /// The best reading, even of an invalid input.
    pub address: Option<String>,
    /// Ranges point into the input.
    pub problems: Vec<Problem>,
}

/// A ready line for one of the places that RFC 6533 §3 tells apart.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Usage {
    pub place: &'static str,
    pub form: &'static str,
    pub line: String,
}

impl Conversion {
    pub fn of(input: &str) -> Self {
        let input = input.trim_ascii_end();
        let parameter = orcpt_value(input);
        let typed = Typed::parse(parameter.unwrap_or_else(|| without_field_name(input)));
        let labelled = typed.is("utf-8") || typed.is("rfc822") || typed.label.is_none();
        let text = if labelled { typed.text } else { input };
        let offset = input.len() - text.len();
        // On the wire, an rfc822 ORCPT is RFC 3461 xtext (§4.2). In a field it is not.
        if parameter.is_some() && typed.is("rfc822") && text.contains('+') {
            let whole = offset..input.len();
            let decoded = escape::rfc3461_decode(text);
            let mut conversion = Self::read(decoded.as_deref().unwrap_or(text), 0);
            conversion.problems.iter_mut().for_each(|problem| problem.range = whole.clone());
            if decoded.is_none() {
                conversion.problems.push(Problem { range: whole, fault: Fault::MalformedXtext });
            }
            return conversion;
        }
        Self::read(text, offset)
    }

    fn read(text: &str, offset: usize) -> Self {
        let reading = Reading::of(text);
        let advice = reading.decoded.as_deref().map(suspicion::inspect).unwrap_or_default();
        let advice = advice.into_iter().map(|problem| reading.locate(text, problem));
        let problems = reading.problems.iter().cloned().chain(advice).map(|problem| problem.shifted(offset)).collect();
        Self { form: reading.form, address: reading.decoded.filter(|address| !address.is_empty()), problems }
    }

    /// For input that was not UTF-8, in which U+FFFD stands for the bytes that were lost.
    pub fn reject_replacement_character(&mut self, input: &str) {
        let lost = input.match_indices('\u{FFFD}').next();
        self.problems.extend(lost.map(|(at, mark)| Problem { range: at..at + mark.len(), fault: Fault::NotUtf8 }));
    }

    pub fn is_valid(&self) -> bool {
        self.problems.iter().all(|problem| problem.fault.is_advice())
    }

    pub fn in_form(&self, form: Form) -> Option<String> {
        self.address.as_deref().map(match form {
            Form::Address => str::to_owned,
            Form::Unitext => escape::unitext,
            Form::Xtext => escape::xtext,
        })
    }

    /// The proxy address to add to a mailbox, so that mail to an `IMCEAEX-` address reaches it again.
    pub fn x500(&self) -> Option<String> {
        super::x500::decode(self.address.as_deref()?)
    }

    /// Empty unless the best reading is a mailbox.
    pub fn usages(&self) -> Vec<Usage> {
        let Some(address) = self.address.as_deref().filter(|address| super::mailbox::validate(address).is_ok()) else {
            return Vec::new();
        };
        let (native, unitext, xtext) =
            (TypedAddress::native(address), escape::unitext(address), escape::xtext(address));
        let usage = |place, form: Form, line| Usage { place, form: form.name(), line };
        // RFC 6533 §3: with nothing to escape, unitext is the address itself.
        let with_smtputf8 = if unitext == address { Form::Address } else { Form::Unitext };
        let mut usages = vec![
            usage("ORCPT, server with SMTPUTF8", with_smtputf8, format!("ORCPT=utf-8;{unitext}")),
            usage("ORCPT, server without SMTPUTF8", Form::Xtext, format!("ORCPT=utf-8;{xtext}")),
            usage("Classic status part", Form::Xtext, format!("Final-Recipient: utf-8; {xtext}")),
            usage("Global status part", Form::Address, format!("Final-Recipient: utf-8; {native}")),
            usage("Header of a UTF-8 message", Form::Address, format!("Original-Recipient: utf-8; {native}")),
        ];
        if address.is_ascii() {
            let line = format!("ORCPT=rfc822;{}", escape::rfc3461_encode(address));
            usages.push(Usage { place: "ORCPT, any server", form: "RFC 3461 xtext", line });
        }
        usages
    }
}

/// What follows `ORCPT=`, alone or at the end of a RCPT command.
fn orcpt_value(input: &str) -> Option<&str> {
    let input = input.trim_ascii_start();
    let parameter = match strip_prefix_ignore_case(input, "RCPT TO:") {
        Some(command) => command.rsplit(' ').next()?,
        None => input,
    };
    strip_prefix_ignore_case(parameter, "ORCPT=")
        .filter(|value| Typed::parse(value).label.is_some() || !value.contains(';'))
}

fn without_field_name(input: &str) -> &str {
    let is_name = |name: &str| !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'-');
    input.split_once(':').filter(|(name, _)| is_name(name.trim_ascii())).map_or(input, |(_, value)| value)
}
