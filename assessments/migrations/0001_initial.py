import uuid

import django.contrib.postgres.functions
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import core.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bridges", "0001_initial"),
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Arrangement",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "override_due_on",
                    models.DateField(
                        blank=True,
                        help_text="Empty: as calculated.",
                        null=True,
                        validators=[core.validators.plausible_date],
                    ),
                ),
                ("override_reason", models.CharField(blank=True, max_length=500)),
                ("overridden", models.JSONField(default=dict, editable=False)),
                (
                    "assignee",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "bridge",
                    models.OneToOneField(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="arrangement",
                        to="bridges.bridge",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="PastResult",
            fields=[
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("service_life", "Service Life"),
                            ("fatigue", "Fatigue"),
                            ("capacity", "Capacity"),
                            ("prestress", "Pre-stress"),
                            ("inspection", "Inspection"),
                        ],
                        max_length=20,
                    ),
                ),
                ("as_of", models.DateField()),
                ("method_version", models.CharField(max_length=20)),
                (
                    "not_assessed",
                    models.TextField(blank=True, help_text="The reason, if there is no answer."),
                ),
                ("remaining_years", models.FloatField(null=True)),
                (
                    "expires_on",
                    models.DateField(help_text="For an inspection, the day it is due.", null=True),
                ),
                (
                    "gist",
                    models.TextField(
                        help_text="What must differ for the answer to count as changed."
                    ),
                ),
                ("answer", models.JSONField()),
                ("inputs", models.JSONField()),
                (
                    "id",
                    models.UUIDField(
                        db_default=django.contrib.postgres.functions.RandomUUID(),
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "bridge",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "ordering": ["-as_of", "id"],
            },
        ),
        migrations.CreateModel(
            name="Plan",
            fields=[
                (
                    "bridge",
                    models.OneToOneField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="plan",
                        serialize=False,
                        to="bridges.bridge",
                    ),
                ),
                ("as_of", models.DateField(db_index=True)),
                ("not_assessed", models.TextField(blank=True)),
                ("next_inspection_due", models.DateField(null=True, verbose_name="principal due")),
                (
                    "calculated_due",
                    models.DateField(help_text="Before an engineer's override.", null=True),
                ),
                ("governed_by", models.TextField(blank=True)),
                ("governing_rule", models.CharField(blank=True, max_length=30)),
                ("governing_component", models.CharField(blank=True, max_length=64)),
                ("next_routine_due", models.DateField(null=True, verbose_name="routine due")),
                ("last_principal_on", models.DateField(null=True)),
                ("last_visit_on", models.DateField(null=True)),
                ("advice", models.JSONField(default=list)),
                ("shortest_life_years", models.FloatField(null=True)),
                ("unassessed_count", models.IntegerField(default=0)),
                (
                    "authority",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
            ],
            options={
                "verbose_name": "inspection plan",
                "verbose_name_plural": "inspection plan",
                "ordering": ["next_inspection_due", "bridge_id"],
            },
        ),
        migrations.CreateModel(
            name="Result",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("service_life", "Service Life"),
                            ("fatigue", "Fatigue"),
                            ("capacity", "Capacity"),
                            ("prestress", "Pre-stress"),
                            ("inspection", "Inspection"),
                        ],
                        max_length=20,
                    ),
                ),
                ("as_of", models.DateField()),
                ("method_version", models.CharField(max_length=20)),
                (
                    "not_assessed",
                    models.TextField(blank=True, help_text="The reason, if there is no answer."),
                ),
                ("remaining_years", models.FloatField(null=True)),
                (
                    "expires_on",
                    models.DateField(help_text="For an inspection, the day it is due.", null=True),
                ),
                (
                    "gist",
                    models.TextField(
                        help_text="What must differ for the answer to count as changed."
                    ),
                ),
                ("answer", models.JSONField()),
                ("inputs", models.JSONField()),
                (
                    "authority",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
                (
                    "bridge",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "verbose_name": "remaining life",
                "verbose_name_plural": "remaining lives",
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="arrangement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection plan', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="d738ae333ade25b5e4a4edc31631a38c38c53103",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_177f8",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="assessments_arrangement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="arrangement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection plan', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="17a1eadd500d4dce2408d2cc967ad2bdc525a94f",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_2ceb2",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="assessments_arrangement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="arrangement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection plan', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="4aa6ef6ce4297f5ed15f70b352d73c56594defee",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_aab52",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="assessments_arrangement",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="plan",
            index=models.Index(
                fields=["authority", "next_inspection_due", "bridge"],
                name="assessments_authori_1b9f62_idx",
            ),
        ),
        migrations.AddIndex(
            model_name="result",
            index=models.Index(
                fields=["authority", "expires_on"], name="assessments_authori_5ce6ed_idx"
            ),
        ),
    ]
