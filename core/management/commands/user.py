from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction

from core import services
from core.management.base import KingpostCommand, add_authority, chosen_authority
from core.models import Role, User


class Command(KingpostCommand):
    help = "Give a person a role in an authority. For a new person, prints a generated password."

    def add_arguments(self, parser: CommandParser) -> None:
        create = parser.add_subparsers(dest="action", required=True).add_parser("create")
        create.add_argument("username", metavar="NAME")
        roles = [role for role in Role.values if role != Role.DEVICE]
        create.add_argument("--role", required=True, choices=roles)
        create.add_argument("--email", default="", help="Engineers and admins get alerts here.")
        add_authority(create)

    @transaction.atomic
    def run(self, **options: Any) -> None:
        authority = chosen_authority(options["authority"])
        user = User.objects.filter(username=options["username"]).first()
        if user is None:
            user, answer = services.create_user(options["username"], options["email"])
        else:
            user.email = options["email"] or user.email
            services.save(user)
            answer = f"{user} keeps their password, and is now {options['role']} in {authority}."
        services.grant(user, authority, options["role"])
        self.stdout.write(answer)
