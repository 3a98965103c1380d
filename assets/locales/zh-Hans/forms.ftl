### Model-written and unreviewed. It follows ../en/forms.ftl; see glossary.md.

language-name = 简体中文
language-name-in-english = Simplified Chinese

## Font families for a script other than Latin, Greek and Cyrillic

language-fonts = Microsoft YaHei UI, Microsoft YaHei, PingFang SC, Noto Sans CJK SC, Noto Sans SC, Source Han Sans SC, WenQuanYi Micro Hei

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
form-hours = { $hours } 小时 { $minutes } 分
form-days = { $days } 天 { $hours } 小时

## Punctuation

form-labelled = { $label }：{ $text }
form-quoted = “{ $text }”
form-sentence = { $text }。
form-between-items = 、
form-between-clauses = ；
form-between-sentences = { "" }
