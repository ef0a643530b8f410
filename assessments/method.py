"""What every stored assessment has: a typed answer, a way to work it out, and a sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Generic, TypeVar
from uuid import UUID

import msgspec

from calcs.sheet import Sheet
from web.templatetags.figures import percent, predicted, years

if TYPE_CHECKING:
    from assessments.stock import BridgeRecord, ComponentRecord


def described(text: str) -> msgspec.Meta:
    """For a field of an answer. The API's schema shows the text."""
    return msgspec.Meta(description=text)


class Answer(msgspec.Struct, kw_only=True):
    """Stored as JSON, so a field is never renamed or dropped, and each has a default."""

    template: ClassVar[str] = "assessments/answer.html"
    left_out_when_null: ClassVar[tuple[str, ...]] = ()  # of the API's answer

    not_assessed: Annotated[str | None, described("The reason, if there is no answer.")] = None

    @property
    def years_left(self) -> float | None:
        """For lists of remaining lives."""
        return None

    @property
    def due_on(self) -> date | None:
        """The date that lists sort by."""
        return None

    @property
    def fingerprint(self) -> str:
        """When this differs, the answer counts as changed and the result's history keeps it."""
        raise NotImplementedError

    def describe(self) -> str:
        """An assessed answer in a sentence or two, for pages, the PDF and the command."""
        raise NotImplementedError

    @property
    def summary(self) -> str:
        return f"Not assessed: {self.not_assessed}." if self.not_assessed else self.describe()

    @property
    def is_bad(self) -> bool:
        """Whether pages mark it."""
        return False


class LifeAnswer(Answer, kw_only=True):
    template: ClassVar[str] = "assessments/life.html"

    remaining_years: Annotated[float | None, described("Null: no expiry.")] = None
    expires_on: date | None = None
    assumed: Annotated[bool, described("No engineer has confirmed the inputs.")] = False

    @property
    def years_left(self) -> float | None:
        return self.remaining_years

    @property
    def due_on(self) -> date | None:
        return self.expires_on

    @property
    def share_used(self) -> float | None:
        raise NotImplementedError

    def describe(self) -> str:
        used = "" if self.share_used is None else f"{percent(self.share_used)} used. "
        if self.remaining_years == 0:
            return f"{used}By calculation its life ended in {predicted(self.expires_on)}."
        if self.remaining_years is None:
            return f"{used}No expiry."
        return f"{used}Remaining life: {years(self.remaining_years)}."


A = TypeVar("A", bound=Answer)


@dataclass(frozen=True)
class Method(Generic[A]):
    """`sheet` gets back, as JSON, the inputs that `assess` returned beside its answer."""

    kind: str
    label: str
    version: str
    answer: type[A]
    sheet: Callable[[dict[str, Any]], Sheet]


@dataclass(frozen=True)
class ComponentMethod(Method[A]):
    applies: Callable[["ComponentRecord"], bool]
    assess: Callable[["BridgeRecord", "ComponentRecord"], tuple[A, Any]]


@dataclass(frozen=True)
class BridgeMethod(Method[A]):
    """It runs after the components' methods, and is given their results."""

    assess: Callable[["BridgeRecord", Sequence["NewResult"]], tuple[A, Any]]
    applies: Callable[["BridgeRecord"], bool] = lambda record: True


@dataclass(slots=True)
class NewResult:
    """A result as the job holds it, before it is stored."""

    method: Method[Any]
    component_id: UUID | None
    answer: Answer
    inputs: Any = None


def answers_of(results: Sequence[NewResult], kind: type[A]) -> dict[UUID | None, A]:
    """The answers of one type, by component."""
    return {r.component_id: r.answer for r in results if isinstance(r.answer, kind)}
