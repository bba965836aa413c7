with altman as (select * from {{ ref('fct_altman_scores') }}),

-- Each notch takes the probabilities that are nearer to its default rate than to any other.
bands as (
    select
        notch,
        coalesce((default_rate + lag(default_rate) over (order by notch)) / 2, 0) as from_probability
    from {{ ref('one_year_default_rates') }}
),

shadow as (
    select
        firm_id,
        date,
        if(count(score) = count(*), sum(weight * score), null) as score,
        'lacks ' || string_agg(factor, ', ' order by factor) filter (where factors.score is null)
            as no_rating_reason
    from {{ ref('fct_shadow_rating_factors') }} as factors
    group by firm_id, date
),

results as (
    select
        *,
        'shadow' as model,
        if(score > 20, 20, round(score)) as notch
    from shadow
    union all by name
    select
        model,
        firm_id,
        date,
        z_score as score,
        default_probability,
        if(z_score is null, 'lacks a ratio; see fct_altman_scores', null) as no_rating_reason
    from altman
    union all by name
    select
        'altman_z_fitted' as model,
        altman.firm_id,
        altman.date,
        fitted.fitted_notch as score,
        if(fitted.fitted_notch is null, null, least(greatest(round(fitted.fitted_notch), 1), 20)) as notch,
        case
            when altman.z_score is null then 'lacks a ratio; see fct_altman_scores'
            when fitted.fitted_notch is null then 'too few other firms have had both a rating and a score'
        end as no_rating_reason
    from altman
    left join {{ ref('int_fitted_notches') }} as fitted on altman.firm_id = fitted.firm_id and altman.date = fitted.date
    where altman.model = 'altman_z'
    union all by name
    select
        'merton_dd' as model,
        firm_id,
        date,
        distance_to_default as score,
        default_probability,
        if(default_probability is null, status, null) as no_rating_reason
    from {{ ref('fct_distance_to_default') }}
    union all by name
    select
        'fitted' as model,
        points.firm_id,
        points.date,
        case
            when fits.firm_id is null then 'lacks two ratios of the accounts or the shares'
            when fits.firm_count < {{ var('fitted_rating_min_firms') }} then 'too few other firms have had a rating'
        end as no_rating_reason,
        if(no_rating_reason is null, fits.fitted_notch, null) as score,
        {{ bounded('round(score)', 1, 20) }} as notch
    from {{ ref('int_rating_points') }} as points
    left join {{ ref('int_rating_fits') }} as fits on points.firm_id = fits.firm_id and points.date = fits.date
),

marked as (
    select
        *,
        {{ is_in_default('results') }} as is_in_default
    from results
),

rated as (
    select
        results.* exclude (notch, no_rating_reason),
        if(is_in_default, 'the firm is in default', results.no_rating_reason) as no_rating_reason,
        if(is_in_default, null, coalesce(results.notch, if(results.default_probability is null, null, bands.notch)))
        ::integer as notch
    from marked as results
    asof left join bands on results.default_probability >= bands.from_probability
)

select
    rated.model,
    rated.firm_id,
    rated.date,
    points.is_month_end,
    points.is_issue_date,
    rated.score,
    rated.default_probability,
    notches.rating as implied_rating,
    notches.rating_bucket as implied_bucket,
    rated.notch as implied_notch,
    points.agency_rating,
    points.agency_notch,
    if(
        rated.model = 'shadow' and points.euro_rate is null,
        'fx_rates has no rate from ' || points.currency || ' to EUR',
        rated.no_rating_reason
    ) as no_rating_reason
from rated
inner join {{ ref('int_rating_points') }} as points on rated.firm_id = points.firm_id and rated.date = points.date
left join {{ ref('rating_notches') }} as notches on rated.notch = notches.notch
order by rated.model, rated.firm_id, rated.date
