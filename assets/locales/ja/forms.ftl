### Model-written and unreviewed. It follows ../en/forms.ftl; see glossary.md.

language-name = 日本語
language-name-in-english = Japanese

## Font families for a script other than Latin, Greek and Cyrillic

language-fonts = Yu Gothic UI, Meiryo, Hiragino Sans, Noto Sans CJK JP, Noto Sans JP, Source Han Sans JP, IPAexGothic

form-thousands = ,
form-decimal = { "." }

## Patterns of chrono's strftime

form-date-in-sentence = %Y年%-m月%-d日 %H:%M
form-time-in-list = %Y/%m/%d %H:%M
form-day-in-list = %Y/%m/%d
form-time-in-chart = %-m月%-d日 %H:%M

## Lengths of time

form-seconds = { $seconds } 秒
form-minutes = { $minutes } 分 { $seconds } 秒
form-hours = { $hours } 時間 { $minutes } 分
form-days = { $days } 日 { $hours } 時間

## Punctuation

form-labelled = { $label }：{ $text }
form-quoted = 「{ $text }」
form-sentence = { $text }。
form-between-items = 、
form-between-clauses = 、
form-between-sentences = { "" }
