### Model-written and unreviewed. It follows ../en/forms.ftl; see glossary.md.

language-name = Español
language-name-in-english = Spanish

## Font families for a script other than Latin, Greek and Cyrillic

language-fonts = { "" }

form-thousands = { "." }
form-decimal = ,

## Patterns of chrono's strftime

form-date-in-sentence = %d/%m/%Y, %H:%M
form-time-in-list = %d/%m/%Y %H:%M
form-day-in-list = %d/%m/%Y
form-time-in-chart = %d/%m %H:%M

## Lengths of time

form-seconds = { $seconds } s
form-minutes = { $minutes } min { $seconds } s
form-hours = { $hours } h { $minutes } min
form-days = { $days } d { $hours } h

## Punctuation

form-labelled = { $label }: { $text }
form-quoted = «{ $text }»
form-sentence = { $text }.
form-between-items = { ", " }
form-between-clauses = { "; " }
form-between-sentences = { " " }
