import uuid

import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import core.validators
import planning.models.budget
import planning.models.work


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bridges", "0001_initial"),
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Forecast",
            fields=[
                (
                    "authority",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="core.authority",
                    ),
                ),
                ("fitted_at", models.DateTimeField(auto_now=True)),
                (
                    "fits",
                    models.JSONField(
                        help_text="By element: its rates and back-test, or why it has none."
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Scenario",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("name", models.CharField(max_length=100, validators=[core.validators.one_line])),
                (
                    "first_year",
                    models.IntegerField(
                        default=planning.models.budget.this_year,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(2000),
                            django.core.validators.MaxValueValidator(2900),
                        ],
                    ),
                ),
                (
                    "budgets",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.FloatField(
                            validators=[
                                core.validators.finite,
                                django.core.validators.MinValueValidator(0),
                                django.core.validators.MaxValueValidator(100000000000000.0),
                            ]
                        ),
                        help_text="One amount for each year, in your currency.",
                        size=30,
                    ),
                ),
                (
                    "carry_over",
                    models.BooleanField(
                        default=False, help_text="What a year does not spend can be spent later."
                    ),
                ),
                (
                    "time_limit_seconds",
                    models.IntegerField(
                        default=60,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(600),
                        ],
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "solved_at",
                    models.DateTimeField(
                        editable=False, help_text="Empty while it waits.", null=True
                    ),
                ),
                ("adopted_at", models.DateTimeField(editable=False, null=True)),
                ("outcome", models.JSONField(editable=False, null=True)),
                (
                    "authority",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.authority",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="UnitRate",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "material",
                    models.CharField(
                        help_text="As components name it: `norway_spruce`, or more broadly `timber`. `rehabilitation`, per m² of deck, prices the work on a poor bridge.",
                        max_length=60,
                        validators=[core.validators.one_line],
                    ),
                ),
                (
                    "unit",
                    models.CharField(
                        choices=[("each", "each"), ("m", "m"), ("m2", "m²"), ("m3", "m³")],
                        max_length=4,
                    ),
                ),
                (
                    "price",
                    models.FloatField(
                        blank=True,
                        help_text="In your currency.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                (
                    "co2_production_kg",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000000.0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                        verbose_name="kg CO2e, production (A1–A3)",
                    ),
                ),
                (
                    "co2_construction_kg",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000000.0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                        verbose_name="kg CO2e, construction (A4–A5)",
                    ),
                ),
                (
                    "co2_end_of_life_kg",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000000.0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                        verbose_name="kg CO2e, end of life (C1–C4)",
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True, help_text="Where the figures are from.", max_length=200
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
            ],
            options={
                "ordering": ["material", "unit"],
            },
        ),
        migrations.CreateModel(
            name="WorkItem",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("title", models.CharField(max_length=300)),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("replace", "Replace"),
                            ("repair", "Repair"),
                            ("restress", "Re-stress"),
                            ("rehabilitate", "Rehabilitate"),
                            ("care", "Care"),
                            ("investigate", "Investigate"),
                        ],
                        default="repair",
                        help_text="Decides what completing it does.",
                        max_length=20,
                    ),
                ),
                (
                    "priority",
                    models.CharField(
                        choices=[
                            ("low", "Low"),
                            ("medium", "Medium"),
                            ("high", "High"),
                            ("critical", "Critical"),
                        ],
                        default="medium",
                        help_text="Critical work comes first.",
                        max_length=10,
                    ),
                ),
                (
                    "due_on",
                    models.DateField(
                        blank=True,
                        help_text="Empty means now.",
                        null=True,
                        validators=[core.validators.plausible_date],
                    ),
                ),
                (
                    "planned_year",
                    models.IntegerField(
                        blank=True,
                        help_text="Giving it a year plans it.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1900),
                            django.core.validators.MaxValueValidator(2999),
                        ],
                    ),
                ),
                (
                    "cost",
                    models.FloatField(
                        blank=True,
                        help_text="Empty means the estimate.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000000000.0),
                        ],
                    ),
                ),
                ("note", models.TextField(blank=True, max_length=20000)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("proposed", "Proposed"),
                            ("planned", "Planned"),
                            ("completed", "Completed"),
                            ("dismissed", "Dismissed"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="proposed",
                        editable=False,
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True, editable=False)),
                (
                    "evidence",
                    models.TextField(
                        blank=True, editable=False, help_text="The page that shows why."
                    ),
                ),
                (
                    "estimate",
                    models.FloatField(
                        editable=False, help_text="From your values and rates.", null=True
                    ),
                ),
                (
                    "needed",
                    models.BooleanField(
                        default=True, editable=False, help_text="Its reason still holds."
                    ),
                ),
                (
                    "adopted",
                    models.BooleanField(
                        default=False,
                        editable=False,
                        help_text="A scenario chose its year, and another may move it.",
                    ),
                ),
                ("completed_on", models.DateField(editable=False, null=True)),
                (
                    "actual_cost",
                    models.FloatField(
                        blank=True,
                        editable=False,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000000000.0),
                        ],
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("subject", models.TextField(blank=True, editable=False)),
                (
                    "causes",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(),
                        blank=True,
                        default=list,
                        editable=False,
                        size=None,
                    ),
                ),
                ("undo", models.JSONField(blank=True, default=dict, editable=False)),
                (
                    "assignee",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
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
                    models.ForeignKey(
                        on_delete=planning.models.work.drop_only_proposals,
                        related_name="work",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=planning.models.work.drop_only_proposals,
                        related_name="work",
                        to="bridges.component",
                    ),
                ),
                (
                    "replacement",
                    models.OneToOneField(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="bridges.replacement",
                    ),
                ),
            ],
            options={
                "ordering": ["due_on", "id"],
            },
        ),
        migrations.CreateModel(
            name="ScenarioLine",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "year",
                    models.IntegerField(help_text="Empty if it stays in the backlog.", null=True),
                ),
                ("cost", models.FloatField(null=True)),
                ("critical", models.BooleanField()),
                ("risk", models.FloatField(help_text="Over all the years, if it is never done.")),
                ("why", models.TextField(blank=True, help_text="Why it is not done sooner.")),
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
                    "scenario",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lines",
                        to="planning.scenario",
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="scenario_lines",
                        to="planning.workitem",
                    ),
                ),
            ],
            options={
                "ordering": ["year", "-critical", "-risk", "id"],
            },
        ),
        migrations.CreateModel(
            name="Care",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "task",
                    models.CharField(
                        choices=[
                            ("cleaning", "Cleaning"),
                            ("vegetation", "Vegetation"),
                            ("paint", "Paint"),
                            ("sheltered_paint", "Sheltered paint"),
                            ("restressing", "Restressing"),
                            ("deck_renewal", "Deck renewal"),
                            ("railing_renewal", "Railing renewal"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "base_years",
                    models.FloatField(
                        blank=True,
                        help_text="Empty means DuraTB's interval.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0.1),
                            django.core.validators.MaxValueValidator(200),
                        ],
                    ),
                ),
                (
                    "climate_factor",
                    models.FloatField(
                        default=1.0,
                        help_text="f1. Under 1 shortens the interval.",
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0.1),
                            django.core.validators.MaxValueValidator(10),
                        ],
                    ),
                ),
                (
                    "salt_factor",
                    models.FloatField(
                        default=1.0,
                        help_text="f2.",
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0.1),
                            django.core.validators.MaxValueValidator(10),
                        ],
                    ),
                ),
                (
                    "traffic_factor",
                    models.FloatField(
                        default=1.0,
                        help_text="f3, for road bridges only.",
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0.1),
                            django.core.validators.MaxValueValidator(10),
                        ],
                    ),
                ),
                (
                    "cost",
                    models.FloatField(
                        blank=True,
                        help_text="Each time. For a renewal, empty means the component's.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000000000.0),
                        ],
                    ),
                ),
                (
                    "co2_kg",
                    models.FloatField(
                        blank=True,
                        help_text="Each time.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000000000.0),
                        ],
                        verbose_name="kg CO2e",
                    ),
                ),
                (
                    "last_done_on",
                    models.DateField(
                        blank=True,
                        help_text="Empty means when it was new.",
                        null=True,
                        validators=[core.validators.not_in_future],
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
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="care",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="care",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "verbose_name": "recurring care",
                "verbose_name_plural": "recurring care",
                "ordering": ["bridge_id", "task", "id"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("bridge", "component", "task"),
                        name="care_once",
                        nulls_distinct=False,
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="care",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'care', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="77fbe955e70845130f1ae9f99df0a810527486fd",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_d544f",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="planning_care",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="care",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'care', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="ed6226b3aa550fc04f27602fe93a4516044b6539",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_f2d47",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="planning_care",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="care",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'care', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="9b0f01dde547ec8f3f040fd9169953f98fb2fbb5",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_0bed5",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="planning_care",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scenario",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'scenario', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,outcome}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="35927ade9d370e0b2cd9381994e2b0c8f337ba7d",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_09f37",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="planning_scenario",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scenario",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'scenario', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,outcome}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="92c65c3e4925ee13b01065b534389dd61581338b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_ca688",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="planning_scenario",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scenario",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'scenario', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,outcome}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="d688c6ef3d19e09ccb8d807ab51744d81648c837",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_cd5ae",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="planning_scenario",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="unitrate",
            constraint=models.UniqueConstraint(
                fields=("authority", "material", "unit"), name="one_rate_each"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitrate",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'unit rate', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="e7d191ce5fd8dc698695373c26ad944f046101ba",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_e5c76",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="planning_unitrate",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitrate",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'unit rate', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="b9dbe04373c653da592a168edb1c7cf010e6193b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_1c761",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="planning_unitrate",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitrate",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'unit rate', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="05e28de55b2cf2b5b74ff178971397b9dd76421c",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_21cd7",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="planning_unitrate",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="workitem",
            index=models.Index(
                fields=["authority", "state", "due_on"], name="planning_wo_authori_1d6ac9_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="workitem",
            constraint=models.UniqueConstraint(
                condition=models.Q(
                    ("state__in", ["proposed", "planned"]), models.Q(("subject", ""), _negated=True)
                ),
                fields=("bridge", "subject"),
                name="proposed_once",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="workitem",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'work item', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,subject,causes,undo,reason,evidence}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="50ea3873cf2b234b397883147b9cb28049d084ef",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_59621",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="planning_workitem",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="workitem",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'work item', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,subject,causes,undo,reason,evidence}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="5e62301590913661c8329dcf4d5eec1dca685076",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_72681",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="planning_workitem",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="workitem",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'work item', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,subject,causes,undo,reason,evidence}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="cbcd1895beb1e1074d1110e40abd8dfa6df478c7",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_8aa27",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="planning_workitem",
                    when="AFTER",
                ),
            ),
        ),
    ]
