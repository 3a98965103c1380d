### How the language writes numbers, dates and punctuation.

language-name = English
language-name-in-english = English

## Font families for a script other than Latin, Greek and Cyrillic. The first that is installed serves.

language-fonts = { "" }

form-thousands = ,
form-decimal = { "." }

## Patterns of chrono's strftime. %b gives English names only.

form-date-in-sentence = %-d %b %Y %H:%M
form-time-in-list = %Y-%m-%d %H:%M
form-day-in-list = %Y-%m-%d
form-time-in-chart = %-d %b %H:%M

## Lengths of time

form-seconds = { $seconds } s
form-minutes = { $minutes } min { $seconds } s
form-hours = { $hours } h { $minutes } min
form-days = { $days } d { $hours } h

## Punctuation

form-labelled = { $label }: { $text }
form-quoted = “{ $text }”
form-sentence = { $text }.
form-between-items = { ", " }
form-between-clauses = { "; " }
form-between-sentences = { " " }
