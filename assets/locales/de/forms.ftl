### Model-written and unreviewed. It follows ../en/forms.ftl; see glossary.md.

language-name = Deutsch
language-name-in-english = German

## Font families for a script other than Latin, Greek and Cyrillic

language-fonts = { "" }

form-thousands = { "." }
form-decimal = ,

## Patterns of chrono's strftime

form-date-in-sentence = %d.%m.%Y, %H:%M
form-time-in-list = %d.%m.%Y %H:%M
form-day-in-list = %d.%m.%Y
form-time-in-chart = %d.%m. %H:%M

## Lengths of time

form-seconds = { $seconds } Sek.
form-minutes = { $minutes } Min. { $seconds } Sek.
form-hours = { $hours } Std. { $minutes } Min.
form-days = { $days } Tg. { $hours } Std.

## Punctuation

form-labelled = { $label }: { $text }
form-quoted = „{ $text }“
form-sentence = { $text }.
form-between-items = { ", " }
form-between-clauses = { "; " }
form-between-sentences = { " " }
