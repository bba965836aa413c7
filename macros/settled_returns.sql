{# Three columns from `log_return`, over a window of a firm's days that have one. A bad price counts on its own day,
   when it looks like a crash, and later days see one move across it. So a figure as of a day takes the settled
   returns up to it, and that day's unsettled one. #}
{% macro settled_returns(days) -%}
    log_return + if(undoes_bad_price, lag(log_return) over {{ days }}, 0) as own_return,
    if(lead(undoes_bad_price) over {{ days }}, 0, 1) * own_return as settled_return,
    own_return - settled_return as unsettled_return
{%- endmacro %}
