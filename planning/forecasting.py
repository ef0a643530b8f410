"""Fits the Markov models to an authority's rating history, and applies them to its bridges."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from typing import Any
from uuid import UUID

import numpy as np

from bridges.models import RATINGS, Bridge
from calcs.dates import YEAR_DAYS
from calcs.durability.moisture import Floats
from calcs.inputs import NotAssessed
from calcs.planning import markov
from calcs.planning.pace import Terms, paced_years
from core.validators import today
from planning.models import Forecast
from planning.rating_history import ELEMENTS, LOWEST, Rated, Ratings, Sample, samples_of

YEARS_AHEAD = 30
_NOT_FITTED = "needs a rating history"
_LEAST_GAIN = 0.002  # of the error; a smaller gain is a draw, and the simpler model stays
_WITHOUT_TERMS = {"terms": None, "back_test_without_terms": None, "back_test_with_terms": None}


def fit_models(authority_ids: Sequence[UUID]) -> None:
    for pk in authority_ids:
        fits = {element: _fit(sample) for element, sample in samples_of(pk).items()}
        Forecast.objects.update_or_create(authority_id=pk, defaults={"fits": fits})


def _fit(sample: Sample) -> dict[str, Any]:
    fit: dict[str, Any] = {"pairs": len(sample.pairs), "rates": None, "not_assessed": None}
    fit |= {"back_test": None, "not_tested": None, **_WITHOUT_TERMS}
    fitted_on, tested_on = sample[~sample.is_for_test], sample[sample.is_for_test]
    try:
        fit["rates"] = markov.fit(sample.pairs)
        plain = markov.back_test(fitted_on.pairs, tested_on.pairs)
    except NotAssessed as error:
        fit["not_tested" if fit["rates"] else "not_assessed"] = str(error)
        return fit
    fit["back_test"] = fit["back_test_without_terms"] = plain
    with suppress(NotAssessed):  # too few pairs for the terms
        terms = _terms(fitted_on)
        tried = markov.back_test(_paced(fitted_on, terms), _paced(tested_on, terms))
        fit["back_test_with_terms"] = tried
        if tried["rmse"] < (1 - _LEAST_GAIN) * plain["rmse"]:
            terms = _terms(sample)
            rates = markov.fit(_paced(sample, terms))
            fit |= {"terms": terms._asdict(), "rates": rates, "back_test": tried}
    return fit


def _terms(sample: Sample) -> Terms:
    return markov.fit_terms(sample.pairs, sample.age_years, sample.gap)


def _paced(sample: Sample, terms: Terms) -> markov.Pairs:
    return markov.paced(sample.pairs, sample.age_years, sample.gap, terms)


class Outlook:
    """The chances on the last day of each year, if nothing is repaired."""

    def __init__(self, authority_id: UUID, years: Sequence[int] = ()) -> None:
        self.authority_id = authority_id
        self.stored = Forecast.objects.filter(authority=authority_id).first()
        stored = self.stored.fits if self.stored else {}
        self.fits: dict[str, Any] = {name: _WITHOUT_TERMS | fit for name, fit in stored.items()}
        self.years = years or range(today().year, today().year + YEARS_AHEAD + 1)

    def why_not(self) -> str | None:
        return self.fits[LOWEST]["not_assessed"] if self.fits else _NOT_FITTED

    def _years_since(self, rated: Ratings, element: str) -> Floats:
        """[bridge, year], at the pace that the element's rates are for."""
        ends = np.array([date(year, 12, 31).toordinal() for year in self.years])
        years = (ends - rated.day[:, None]) / YEAR_DAYS
        if terms := self.fits[element]["terms"]:
            age, gap = rated.age_years[:, None], rated.gaps(element)[:, None]
            return paced_years(years, age, gap, Terms(**terms))
        return np.asarray(years)

    def chance_of_poor(self, bridges: Sequence[Rated]) -> Floats:
        """[bridge, year]. With no model, a rating stays as it is."""
        rated = Ratings.of(bridges)
        lowest = np.nan_to_num(rated.of_element(LOWEST))[:, None]
        chances = np.where(lowest <= 4, np.ones(len(self.years)), 0.0)
        if not self.why_not():
            since = self._years_since(rated, LOWEST)
            for material in set(rated.material.tolist()):
                rates = markov.rates_for(self.fits[LOWEST]["rates"], material)
                own = rated.material == material
                chances[own] = markov.chance_of_poor(rates, lowest[own], since[own])
        return np.asarray(chances)

    def of_bridge(self, bridge: Bridge) -> dict[str, Any]:
        day = bridge.rated_on
        answer: dict[str, Any] = {"rated_on": day, "years": [], "pooled": None, "back_test": None}
        if day is None:
            return answer | {"not_assessed": "needs a condition rating"}
        if reason := self.why_not():
            return answer | {"not_assessed": reason}
        own = [Rated.of(bridge, day)]
        rated, poor, expected = Ratings.of(own), self.chance_of_poor(own)[0], {}
        for element in ELEMENTS:
            [rating] = rated.of_element(element)
            if not np.isnan(rating) and (rates := self.fits[element]["rates"]):
                [since] = self._years_since(rated, element)
                usual = markov.rates_for(rates, bridge.material)
                expected[element] = markov.expected_rating(usual, rating, since)
        return answer | {
            "not_assessed": None,
            "pooled": bridge.material not in self.fits[LOWEST]["rates"],
            "back_test": self.fits[LOWEST]["back_test"],
            "years": [
                {
                    "year": year,
                    "chance_of_poor": float(poor[at]),
                    "expected_ratings": {name: float(r[at]) for name, r in expected.items()},
                }
                for at, year in enumerate(self.years)
            ],
        }

    def of_stock(self) -> dict[str, Any]:
        rated = [] if self.why_not() else self._rated_in_use()
        poor = self.chance_of_poor(rated).sum(axis=0).tolist()
        return {
            "fitted_at": self.stored.fitted_at if self.stored else None,
            "not_assessed": self.why_not(),
            "models": [{"element": name, **self.fits[name]} for name in ELEMENTS if self.fits],
            "rated_bridges": len(rated),
            "years": [
                {"year": year, "expected_poor": count, "share": count / len(rated)}
                for year, count in zip(self.years, poor, strict=True)
                if rated
            ],
        }

    def _rated_in_use(self) -> list[Rated]:
        """Each rating counts from the start of its month."""
        bridges = Bridge.objects.filter(authority=self.authority_id, rated_on__isnull=False)
        in_use = bridges.exclude(status__in=["planned", "retired"]).order_by()
        facts = ("material", "rated_on", "year_built", "year_reconstructed", *RATINGS)
        return [
            Rated(material, day.replace(day=1), built, rebuilt, ratings)
            for material, day, built, rebuilt, *ratings in in_use.values_list(*facts)
        ]
