"""Keeps people's saved views, and whether the first steps are still shown."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from core import services
from core.access import Access, restrict
from core.errors import Refused
from core.models import Authority, Role, User
from kingpost.models import FirstStepsEnded, SavedView

MOST_VIEWS = 20  # of one person on one list


def views_for(user: User, access: Access | None) -> QuerySet[SavedView]:
    return restrict(SavedView.objects.filter(Q(user=user) | Q(shared=True)), access)


def may_remove(view: SavedView, user: User, access: Access) -> bool:
    return view.user_id == user.pk or (view.shared and access.may(Role.ADMIN))


@transaction.atomic
def save_view(user: User, access: Access, *, page: str, name: str, **choices: Any) -> SavedView:
    """A name that the person has already used on that list is saved over."""
    if choices.get("shared") and not access.may(Role.ENGINEER):
        raise PermissionDenied
    User.objects.select_for_update(no_key=True).get(pk=user.pk)  # a double click saves one view
    own = SavedView.objects.filter(authority=access.authority, user=user, page=page)
    if own.exclude(name=name).count() >= MOST_VIEWS:
        message = _("You can keep %(most)s views of one list. Remove one first.")
        raise Refused(message % {"most": MOST_VIEWS})
    own.filter(name=name).delete()
    return services.save(
        SavedView(authority=access.authority, user=user, page=page, name=name, **choices)
    )


def remove_view(view: SavedView, user: User, access: Access) -> None:
    if not may_remove(view, user, access):
        raise PermissionDenied
    services.delete(view)


def end_first_steps(authority: Authority) -> None:
    FirstStepsEnded.objects.get_or_create(authority=authority)
