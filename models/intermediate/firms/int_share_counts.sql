-- One row per statement that brings a newer share count. `base_shares` is the count before any
-- split in the price history, so that it can be compared and carried across splits.
with recursive statement_counts as (select * from {{ ref('int_statement_counts') }}),

equity_days as (select * from {{ ref('int_equity_days') }}),

newest as (
    select
        firm_id,
        period_end,
        known_on,
        shares_outstanding,
        is_implied or may_price_receipts is true as is_in_doubt,
        book_equity
    from statement_counts
    qualify
        (period_end, period_months)
        = max((period_end, period_months)) over (partition by firm_id order by known_on)
),

statements as materialized (
    select
        newest.*,
        newest.shares_outstanding / coalesce(at_end.cumulative_split, 1) as if_not_restated,
        newest.shares_outstanding / coalesce(when_known.cumulative_split, 1) as if_restated,
        when_known.shows_splits,
        when_known.last_unexplained_adjustment,
        row_number() over (partition by newest.firm_id order by newest.known_on, newest.shares_outstanding)
            as position
    from newest
    asof left join equity_days as at_end
        on newest.firm_id = at_end.firm_id and newest.period_end >= at_end.date
    asof left join equity_days as when_known
        on newest.firm_id = when_known.firm_id and newest.known_on >= when_known.date
),

-- A whole-ratio jump in the count, in either direction.
restatement_ratios as (
    select
        unnest([ratio, 1 / ratio]) as ratio,
        tolerance
    from {{ ref('split_ratios') }} as split_ratios
    where split_ratios.ratio >= 1.5
),

counts as (
    select
        firm_id,
        position,
        period_end,
        known_on,
        book_equity,
        if_not_restated as base_shares,
        false as anticipates_split,
        if_not_restated <> if_restated or is_in_doubt as is_uncertain
    from statements
    where position = 1

    union all

    select
        steps.firm_id,
        steps.position,
        steps.period_end,
        steps.known_on,
        steps.book_equity,
        steps.base_shares / coalesce(restatement_ratios.ratio, 1) as base_shares,
        restatement_ratios.ratio is not null as anticipates_split,
        restatement_ratios.ratio is not null or steps.is_in_doubt as is_uncertain
    from (
        select
            statements.*,
            counts.base_shares as previous_shares,
            -- A split between period end and publication may or may not be in the count.
            if(
                abs(ln(statements.if_restated / counts.base_shares))
                < abs(ln(statements.if_not_restated / counts.base_shares)),
                statements.if_restated,
                statements.if_not_restated
            ) as base_shares,
            -- A count that doubles with no new equity and no move in prices has been restated for
            -- a split still to come. It is believed only when a second period repeats it.
            statements.shows_splits
            and coalesce(statements.last_unexplained_adjustment <= counts.period_end, true)
            and (not counts.anticipates_split or statements.period_end = counts.period_end)
            and abs(statements.book_equity - counts.book_equity)
            < {{ var('market_cap_jump_threshold') }} * counts.book_equity as may_anticipate_split
        from counts
        inner join statements
            on counts.firm_id = statements.firm_id and counts.position + 1 = statements.position
    ) as steps
    left join restatement_ratios
        on
            steps.may_anticipate_split
            and abs(ln(steps.base_shares / steps.previous_shares / restatement_ratios.ratio))
            <= restatement_ratios.tolerance
)

select
    firm_id,
    known_on,
    period_end,
    base_shares,
    is_uncertain
from counts
