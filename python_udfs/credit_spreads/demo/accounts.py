"""A demo firm's balance sheet and cash flows, quarter by quarter, around its debt."""

import numpy as np

from credit_spreads.demo.profiles import Profile
from credit_spreads.demo.truth import FIXED_COST_SHARE
from credit_spreads.pricing.arrays import Floats, Mask

Items = dict[str, Floats]
TAX_RATE = 0.25


def simulate_accounts(
    rng: np.random.Generator, profile: Profile, debt: Floats, in_crisis: Mask, interest_pct: Floats
) -> tuple[Items, Items]:
    """Stocks and flows. Fixed costs follow the firm's trend and the rest follows revenue."""
    quarter = np.arange(debt.size)
    assets = 1.3 * debt / profile.usual_leverage * rng.uniform(0.9, 1)
    liabilities = 1.15 * debt
    short_term_debt = rng.uniform(0.1, 0.3) * debt
    current_liabilities = short_term_debt + 0.1 * debt
    strength = 1 - profile.usual_notch / 19
    stocks = {
        "short_term_debt": short_term_debt,
        "long_term_debt": debt - short_term_debt,
        "total_liabilities": liabilities,
        "current_liabilities": current_liabilities,
        "total_assets": assets,
        "current_assets": current_liabilities * (0.8 + strength),
        "cash": current_liabilities * (0.1 + 0.4 * strength),
        "book_equity": assets - liabilities,
        "retained_earnings": (assets - liabilities) * (strength - 0.2),
    }

    trend = rng.uniform(0.14, 0.22) * np.exp(
        np.polyval(np.polyfit(quarter, np.log(assets), 1), quarter)
    )
    revenue = trend * rng.lognormal(0, 0.06, debt.size) * (1 - 0.12 * in_crisis)
    cost_ratio = 0.95 - 0.13 * strength
    cash_expense = cost_ratio * (FIXED_COST_SHARE * trend + (1 - FIXED_COST_SHARE) * revenue)
    cash_expense += rng.normal(0, 0.003, debt.size) * trend
    capex = 0.06 * trend * rng.lognormal(0, 0.1, debt.size)
    receivables_decrease = rng.normal(0, 0.01, debt.size) * trend
    interest = debt * interest_pct / 400
    ebitda = revenue - cash_expense + capex
    ebit = ebitda - 0.06 * trend
    taxes = TAX_RATE * np.maximum(ebit - interest, 0)
    deferred = 0.15 * taxes
    flows = {
        "revenue": revenue,
        "ebit": ebit,
        "ebitda": ebitda,
        "interest_expense": interest,
        "income_taxes": taxes,
        "deferred_taxes": deferred,
        "receivables_decrease": receivables_decrease,
        "working_capital_increase": -receivables_decrease,
        "operating_cash_flow": ebitda + receivables_decrease - interest - (taxes - deferred),
        "capex": capex,
    }
    return stocks, flows
