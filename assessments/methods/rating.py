"""A whole bridge's rating factor, posting and verdict, as built and as inspected."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any
from uuid import UUID

import msgspec

from assessments.method import Answer, BridgeMethod, NewResult, answers_of, described
from assessments.methods.prestress import PrestressAnswer
from assessments.rating.analyses import digest_of
from assessments.rating.doubts import needs_of, size_notes, unpassed_checks
from assessments.rating.modelling import UNDER_WAY, BridgeModel, analysis_of, model_of
from assessments.stock import BridgeRecord
from calcs.capacity.checks import Verdict
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.rate import VERSION, shown_factor
from calcs.rating.results import Governing, Rating
from calcs.rating.sheet import rating_sheet
from calcs.rating.structure import Structure
from calcs.sheet import Sheet

KIND = "rating"


class RatingAnswer(Answer, kw_only=True):
    rating_factor: Annotated[
        float | None, described("As inspected, under load model 1 or the footbridge loads.")
    ] = None
    posting_t: Annotated[
        int | None, described("The weight limit. Null: none is needed, or it is not assessed.")
    ] = None
    verdict: Verdict = "incomplete"
    closure: Annotated[bool, described("It carries under 3 t, and should be closed.")] = False
    heaviest_rated_t: Annotated[
        int | None, described("With no posting, none is needed up to this weight.")
    ] = None
    too_heavy: Annotated[list[str], described("The design loads with a factor under 1.")] = []
    governing: Annotated[str | None, described("The member and its check.")] = None
    posting_governed_by: Annotated[str | None, described("The same for the posting.")] = None
    weakened_component: Annotated[
        UUID | None, described("The one whose measured loss governs the posting, if one does.")
    ] = None
    as_built_rating_factor: float | None = None
    as_built_posting_t: int | None = None
    needs: Annotated[list[str], described("What to measure or enter.")] = []
    faults: Annotated[list[str], described("What fails whatever the factor is.")] = []
    model_faults: Annotated[
        list[str], described("Those of them that no component's own check reports.")
    ] = []
    notes: Annotated[list[str], described("Where a component and its member disagree.")] = []
    unchecked: Annotated[list[str], described("What the model leaves out.")] = []
    is_measured: Annotated[bool, described("Measured values have gone into it.")] = False
    damage_is_unsized: Annotated[
        bool, described("Something that a visit found is not yet in the model.")
    ] = False
    digest: Annotated[str, described("It changes whenever anything that went into it does.")] = ""

    def __post_init__(self) -> None:
        if self.not_assessed and not self.needs:
            self.needs = [f"It is not assessed: {self.not_assessed}."]

    @property
    def is_under_way(self) -> bool:
        return self.not_assessed == UNDER_WAY

    @property
    def needs_a_limit(self) -> bool:
        return self.closure or self.posting_t is not None

    @property
    def fingerprint(self) -> str:
        figures = f"{self.rating_factor or 0:.3f} {self.posting_t} {self.closure}"
        return f"{self.verdict} {figures} {self.governing} {len(self.needs)}"

    @property
    def is_bad(self) -> bool:
        return self.verdict != "passes"

    @property
    def posting_advice(self) -> str:
        """What the sign must say, in a sentence."""
        if self.closure:
            return "It should be closed."
        if self.posting_t is not None:
            return f"It needs a weight limit of {self.posting_t} t."
        if self.heaviest_rated_t is None:
            return ""
        if self.needs or self.faults:
            return f"The model alone asks for no weight limit up to {self.heaviest_rated_t} t."
        return f"No weight limit is needed up to {self.heaviest_rated_t} t."

    @property
    def headline(self) -> str:
        """The verdict and the posting together, since a bridge can fail and need no sign."""
        if self.needs_a_limit:
            return self.posting_advice
        if self.faults:
            return "It has a fault, whatever its rating factor is."
        if self.verdict == "incomplete":
            return "The rating is incomplete, and the bridge may carry less."
        if self.verdict == "fails":
            loads = ", ".join(self.too_heavy).lower()
            return f"It falls short of the design traffic ({loads}). {self.posting_advice}".strip()
        return f"It carries the design traffic. {self.posting_advice}".strip()

    @property
    def state(self) -> str:
        """How pages mark it."""
        if self.needs_a_limit or self.faults:
            return "critical"
        return {"passes": "sound", "fails": "warning", "incomplete": "unknown"}[self.verdict]

    def describe(self) -> str:
        factor = shown_factor(self.rating_factor or 0)
        built = shown_factor(self.as_built_rating_factor or 0)
        figure = f"Its rating factor is {factor}"
        if built != factor:
            figure += f", against {built} as built"
        if self.governing:
            figure += f" ({self.governing})"
        sentences = [self.headline, f"{figure}."]
        return " ".join(filter(None, [*sentences, *self.faults, *self.needs[:3]]))


class StoredInputs(msgspec.Struct):
    """What a stored result keeps. Fields may be added, with defaults, but never changed."""

    calculation: str
    structure: dict[str, Any]  # with the authority's factors and vehicles, and the members' states
    rating: Any  # the solver's answer, without its diagrams
    verdict: Verdict
    needs: list[str]
    faults: list[str]
    analysis_digest: str = ""

    def read(self) -> tuple[Structure, Rating]:
        rating = msgspec.convert(self.rating, Rating)
        return (
            STRUCTURES[self.calculation].model_validate(self.structure),
            replace(rating, verdict=self.verdict, needs=self.needs, faults=self.faults),
        )


def _verdict(rating: Rating, needs: list[str], faults: list[str]) -> Verdict:
    """A limit or a fault stands whatever is lacking. A factor under 1 alone does not, since
    "no limit is needed" would then be read as settled.
    """
    inspected = rating.as_inspected
    if inspected.closure or inspected.posting_t is not None or faults:
        return "fails"
    return "incomplete" if needs else rating.verdict


def _in_words(governing: Governing | None) -> str | None:
    return f"{governing.member_name}, {governing.check}" if governing else None


def _weakened_component(
    record: BridgeRecord, model: BridgeModel, governing: Governing | None
) -> UUID | None:
    if governing is None or not model.findings.is_measured:
        return None
    for pk, tie in model.ties.items():
        is_there = any(member.key == governing.member for member in tie.members)
        if (
            is_there
            and tie.is_joint == governing.check.startswith("joint")
            and pk in record.measurements
        ):
            return pk
    return None


def _has_slack_deck(model: BridgeModel, results: Sequence[NewResult]) -> bool:
    """Whether the model is a deck whose component's own check fails its pre-stress."""
    return any(
        answer.verdict == "fails" and pk in model.ties and model.ties[pk].members[0].role == "deck"
        for pk, answer in answers_of(results, PrestressAnswer).items()
    )


def assess(record: BridgeRecord, results: Sequence[NewResult]) -> tuple[RatingAnswer, StoredInputs]:
    model, analysis = model_of(record), analysis_of(record)
    rating, problem = analysis.typed_rating, model.problem
    unpassed = unpassed_checks(record, results)
    incomplete = [check.sentence for check in unpassed if check.is_incomplete]
    of_damage = needs_of(record, model, results)
    needs = list(dict.fromkeys([*rating.needs, *of_damage, *incomplete]))
    faults = [*rating.faults, *(check.sentence for check in unpassed if check.fails_in_strength)]
    inspected = rating.as_inspected
    posted = (load for load in inspected.loads if load.name == inspected.posting_vehicle)
    of_posting = next((load.governing for load in posted), None)
    answer = RatingAnswer(
        rating_factor=inspected.rating_factor,
        posting_t=inspected.posting_t,
        verdict=_verdict(rating, needs, faults),
        closure=inspected.closure,
        heaviest_rated_t=inspected.heaviest_rated_t,
        too_heavy=[
            load.name
            for load in inspected.loads
            if load.kind == "design" and load.rating_factor < 1
        ],
        governing=_in_words(inspected.governing),
        posting_governed_by=_in_words(of_posting),
        weakened_component=_weakened_component(record, model, of_posting),
        as_built_rating_factor=rating.as_built.rating_factor,
        as_built_posting_t=rating.as_built.posting_t,
        needs=needs,
        faults=faults,
        model_faults=[] if _has_slack_deck(model, results) else rating.faults,
        notes=size_notes(record, model),
        unchecked=rating.unchecked,
        is_measured=model.findings.is_measured,
        damage_is_unsized=bool(of_damage),
        digest=digest_of(problem.inputs_digest, needs, faults),
    )
    return answer, StoredInputs(
        problem.calculation,
        problem.structure.entered(),
        analysis.rating,
        answer.verdict,
        needs,
        faults,
        analysis.digest,
    )


def sheet(inputs: dict[str, Any]) -> Sheet:
    return rating_sheet(*msgspec.convert(inputs, StoredInputs).read())


METHOD = BridgeMethod(
    KIND,
    "Load rating",
    VERSION,
    RatingAnswer,
    sheet,
    assess,
    applies=lambda record: bool(record.bridge.structure),
)
