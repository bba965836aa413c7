{% test all_finite(model) %}

    select * from {{ model }}
    where greatest(unpack(
        if(list_contains(['DOUBLE', 'FLOAT'], typeof(columns(*))), isfinite(try_cast(columns(*) as double)) = false, false)
    ))

{% endtest %}
