-- Each draw is a hash of its keys, so the folder is the same on every run.
create macro draw(a, b, c) as (hash(a || '/' || b || '/' || c) % 1000003) / 1000003;

-- A further two years of share prices come first, for the volatility.
create table calendar as
select date, row_number() over (order by date) - 501 as day
from (select (date '2012-02-06' + n::integer) as date from range(-(getvariable('days') * 7 // 10) - 700, 9000) as t (n))
where isodow(date) < 6
qualify day < getvariable('days');

create table bonds as
select
    n as bond,
    n // getvariable('bonds_per_firm') as firm,
    getvariable('cusips')[n + 1] as cusip,
    getvariable('ratings')[firm % 3 + 1] as rating,
    0.001 * (1 + n % 7) as bid_ask,
    getvariable('spreads')[firm % 3 + 1] + getvariable('price_of_cost') * 100 * bid_ask as spread_bps,
    make_date((select year(max(date)) from calendar) + 3 + n % 5, 6, 15) as maturity
from range(len(getvariable('cusips'))) as t (n);

create table firms as select distinct firm, 20000 + firm as permco, 30000 + firm as permno from bonds;

create table middles as
select
    bond, cusip, date, day, bid_ask,
    bond_clean_price(date + if(isodow(date) > 3, 4, 2), maturity, 0.05, 0.03 + spread_bps / 1e4, 2, '30/360') as middle
from bonds, calendar
where day >= 0;

-- Customers buy and sell equal sizes, so a day's mean price is its middle.
create view trades as
select
    cusip, date,
    date >= date '2012-02-06' as is_new,
    4 * (bond * getvariable('trades_per_day') + k) + 1 as number,
    time '09:00' + to_minutes(k::integer) as time,
    hash(bond, day, k // 2, 1) % 100 as luck,
    case
        when k < 2 or luck < 48 then 'customer' when luck < 94 then 'dealer' when luck < 96 then 'corrected'
        when luck < 98 then 'cancelled' when luck < 99 then 'reversed' else 'when_issued'
    end as kind,
    if(k % 2 = 0, 'S', 'B') as side,
    1000 * (getvariable('trades_per_day') * (1 + hash(bond, day, k // 2) % 99) + if(kind = 'dealer', k, k // 2 * 2))
        as size,
    round(middle * (1 + if(kind = 'dealer', 0, if(side = 'S', bid_ask, -bid_ask) / 2)), 4) as price
from middles, range(getvariable('trades_per_day')) as t (k);

create view true_prices as
select cusip, date, weighted_avg(price, size) as price, count(*) as trade_count, sum(size) as volume
from trades
where kind in ('customer', 'dealer', 'corrected')
group by all;

-- What each kind of trade sends: its number's offset, whether it is right, and the codes of each regime.
create table patterns as
from (values
    ('customer', 0, true, 'T', 'T', null, null),
    ('dealer', 0, true, 'T', 'T', 'S', null), ('dealer', 1, true, 'T', 'T', 'B', null),
    ('corrected', 0, false, 'T', 'T', null, null), ('corrected', 0, false, null, 'C', null, null),
    ('corrected', 1, true, 'W', 'R', null, null),
    ('cancelled', 0, false, 'T', 'T', null, null), ('cancelled', 0, false, null, 'X', null, null),
    ('cancelled', 1, false, 'C', null, null, null),
    ('reversed', 0, false, 'T', 'T', null, null), ('reversed', 2, false, 'T', 'Y', null, 'R'),
    ('when_issued', 0, false, 'T', 'T', null, null)
) as t (kind, step, is_right, old_status, new_status, dealer_side, as_of);

create view trace_enhanced as
select
    cusip as cusip_id, 'SYN' || cusip as bond_sym_id, date as trd_exctn_dt, time as trd_exctn_tm,
    date + if(as_of is null or (date + 7 >= date '2012-02-06') <> is_new, 0, 7) as trd_rpt_dt,
    time + to_seconds(30 + step) as trd_rpt_tm,
    number + step as msg_seq_nb,
    if(is_new, new_status, old_status) as trc_st,
    if(kind = 'when_issued', 'Y', 'N') as wis_fl, 'N' as cmsn_trd,
    size as entrd_vol_qt, round(price + if(is_right, 0, 7), 4) as rptd_pr, null::double as yld_pt, as_of as asof_cd,
    if(is_new, null, '000') as days_to_sttl_ct, if(is_new, null, '@') as sale_cndtn_cd,
    coalesce(dealer_side, side) as rpt_side_cd, if(kind = 'dealer', 'D', 'C') as cntra_mp_id,
    null as spcl_trd_fl, 'S1' as trdg_mkt_cd, 'Y' as dissem_fl,
    if(trc_st in ('W', 'R', 'Y') or (trc_st = 'C' and not is_new), number, null) as orig_msg_seq_nb,
    if(is_new, date + 3, null) as stlmnt_dt, null as lckd_in_ind, null as pr_trd_dt
from trades join patterns using (kind)
where trc_st is not null;

create view fisd_issues as
select
    1000 + bond as issue_id, 500 + firm as issuer_id, 'SYNTHETIC FUNDING ' || firm || ' LLC' as prospectus_issuer_name,
    cusip as complete_cusip, maturity, 'SEN' as security_level, 'F' as coupon_type, 5 as coupon,
    2 as interest_frequency, '30/360' as day_count_basis, date '1999-06-15' as dated_date, 500000 as offering_amt,
    if(bond % 2 = 0, 'Y', 'N') as redeemable, 'N' as putable, 'N' as convertible, 'N' as foreign_currency
from bonds;

create view fisd_redemption as
select 1000 + bond as issue_id, 'Y' as callable, 'Y' as make_whole from bonds where bond % 2 = 0;

create view fisd_ratings as
select 1000 + bond as issue_id, 'SPR' as rating_type, date '1999-06-15' as rating_date, rating from bonds;

create view bond_link as
with taken as (select date from calendar where day = getvariable('days') // 2)
select
    cusip, permno, permco, date '1999-06-15' as link_startdt,
    if(bond = getvariable('bonds_per_firm'), taken.date - 1, date '2030-12-31') as link_enddt
from bonds join firms using (firm), taken
union all
select cusip, 30000, 20000, taken.date, date '2030-12-31' from bonds, taken where bond = getvariable('bonds_per_firm');

-- A gvkey has the digits of the next firm's PERMNO, so that neither may pass for the other.
create view ccm_link as
select
    lpad((permno + 1)::varchar, 6, '0') as gvkey, 'P' as LINKPRIM, 'LC' as LINKTYPE, permno as LPERMNO,
    permco as LPERMCO, '19900101' as LINKDT, 'E' as LINKENDDT
from firms;

create view crsp_daily as
with classes as (from firms union all select firm, permco, 90000 from firms where firm = 0),
days as (
    select *, 0.07 * (draw(firm, day, 'return') - 0.5) as change from classes, calendar
)
select
    permno, permco, date as dlycaldt,
    round(50 * exp(sum(change) over (partition by permno order by date)), 6) as dlyprc,
    round(exp(change) - 1, 8) as dlyret, round(100000 * dlyprc, 2) as dlycap, 100000 as shrout
from days;

create view compustat as
select
    lpad((permno + 1)::varchar, 6, '0') as gvkey, make_date(year, 12, 31) as datadate, 'INDL' as indfmt,
    'USD' as curcd, 500 as dlc, 2000 + firm as dltt, 5000 as lt, 9000 as "at", 120 as xint, 80 as dvc
from firms, (select distinct year(date) as year from calendar);

create view treasury as select date as observation_date, 3 as DGS1, 3 as DGS10 from calendar;
