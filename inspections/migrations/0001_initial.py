import uuid

import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models

import core.validators
import inspections.models.visit


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bridges", "0001_initial"),
        ("core", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Defect",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "deficiency",
                    models.CharField(
                        choices=[
                            ("brown_rot", "Brown Rot"),
                            ("white_rot", "White Rot"),
                            ("soft_rot", "Soft Rot"),
                            ("staining", "Staining"),
                            ("checks", "Checks"),
                            ("splitting", "Splitting"),
                            ("weathering", "Weathering"),
                            ("swelling", "Swelling"),
                            ("shrinkage", "Shrinkage"),
                            ("plant_growth", "Plant or moss growth"),
                            ("loose_parts", "Loose parts or fasteners"),
                            ("flaking_paint", "Flaking Paint"),
                            ("decay", "Decay of unknown type"),
                            ("corrosion", "Corrosion"),
                            ("fatigue_crack", "Fatigue Crack"),
                            ("leak", "Leak"),
                            ("impact", "Impact"),
                            ("scour", "Scour"),
                            ("lamination_slip", "Lamination Slip"),
                            ("vegetation", "Vegetation"),
                            ("other", "Other"),
                        ],
                        max_length=20,
                    ),
                ),
                ("location", models.CharField(blank=True, max_length=200)),
                (
                    "severity",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("low", "Low"),
                            ("medium", "Medium"),
                            ("high", "High"),
                            ("critical", "Critical"),
                        ],
                        help_text="As last rated.",
                        max_length=10,
                    ),
                ),
                ("recommended_action", models.CharField(blank=True, max_length=500)),
                ("opened_on", models.DateField()),
                ("last_seen_on", models.DateField()),
                ("closed_on", models.DateField(null=True)),
                (
                    "findings",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.UUIDField(), help_text="Oldest first.", size=None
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
                        related_name="defects",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "component",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="defects",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "ordering": ["-opened_on", "id"],
            },
        ),
        migrations.CreateModel(
            name="Inspection",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "deck_rating",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(9),
                        ],
                    ),
                ),
                (
                    "superstructure_rating",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(9),
                        ],
                    ),
                ),
                (
                    "substructure_rating",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(9),
                        ],
                    ),
                ),
                (
                    "culvert_rating",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(9),
                        ],
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("routine", "Routine"),
                            ("principal", "Principal"),
                            ("special", "Special"),
                        ],
                        max_length=10,
                    ),
                ),
                ("inspected_at", models.DateTimeField(validators=[core.validators.not_in_future])),
                (
                    "inspected_on",
                    models.DateField(editable=False, help_text="In the authority's time zone."),
                ),
                ("inspector", models.CharField(blank=True, max_length=200)),
                ("weather", models.CharField(blank=True, max_length=200)),
                ("note", models.TextField(blank=True, max_length=20000)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("approved", "Approved"),
                            ("returned", "Returned"),
                        ],
                        default="draft",
                        editable=False,
                        max_length=10,
                    ),
                ),
                ("submitted_by", models.TextField(blank=True, editable=False)),
                ("submitted_at", models.DateTimeField(editable=False, null=True)),
                ("approved_by", models.TextField(blank=True, editable=False)),
                ("approved_at", models.DateTimeField(editable=False, null=True)),
                ("return_reason", models.TextField(blank=True, editable=False)),
                ("version", models.PositiveIntegerField(default=1, editable=False)),
                (
                    "first_digest",
                    models.CharField(
                        blank=True,
                        editable=False,
                        help_text="Of the content as first sent.",
                        max_length=64,
                    ),
                ),
                ("updated_at", models.DateTimeField(auto_now=True)),
                (
                    "amends",
                    models.ForeignKey(
                        blank=True,
                        help_text="An approved inspection. Once this one is approved, it counts in its place.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="amendments",
                        to="inspections.inspection",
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="inspections",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["-inspected_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="Finding",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("position", models.PositiveIntegerField(default=0, editable=False)),
                (
                    "location",
                    models.CharField(
                        blank=True, help_text="Where on the component.", max_length=200
                    ),
                ),
                ("note", models.TextField(blank=True, max_length=20000)),
                (
                    "deficiency",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("brown_rot", "Brown Rot"),
                            ("white_rot", "White Rot"),
                            ("soft_rot", "Soft Rot"),
                            ("staining", "Staining"),
                            ("checks", "Checks"),
                            ("splitting", "Splitting"),
                            ("weathering", "Weathering"),
                            ("swelling", "Swelling"),
                            ("shrinkage", "Shrinkage"),
                            ("plant_growth", "Plant or moss growth"),
                            ("loose_parts", "Loose parts or fasteners"),
                            ("flaking_paint", "Flaking Paint"),
                            ("decay", "Decay of unknown type"),
                            ("corrosion", "Corrosion"),
                            ("fatigue_crack", "Fatigue Crack"),
                            ("leak", "Leak"),
                            ("impact", "Impact"),
                            ("scour", "Scour"),
                            ("lamination_slip", "Lamination Slip"),
                            ("vegetation", "Vegetation"),
                            ("other", "Other"),
                        ],
                        help_text="Empty if nothing is wrong.",
                        max_length=20,
                    ),
                ),
                (
                    "severity",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("low", "Low"),
                            ("medium", "Medium"),
                            ("high", "High"),
                            ("critical", "Critical"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "decay_rating",
                    models.IntegerField(
                        blank=True,
                        choices=[
                            (0, "0 sound"),
                            (1, "1 slight"),
                            (2, "2 moderate"),
                            (3, "3 severe"),
                            (4, "4 failed"),
                        ],
                        help_text="EN 252.",
                        null=True,
                    ),
                ),
                (
                    "moisture_percent",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(300),
                        ],
                    ),
                ),
                (
                    "quantity_cs1",
                    models.FloatField(
                        blank=True,
                        help_text="In condition state 1 (good), in the component's unit.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                (
                    "quantity_cs2",
                    models.FloatField(
                        blank=True,
                        help_text="Fair.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                (
                    "quantity_cs3",
                    models.FloatField(
                        blank=True,
                        help_text="Poor.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                (
                    "quantity_cs4",
                    models.FloatField(
                        blank=True,
                        help_text="Severe.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                ("recommended_action", models.CharField(blank=True, max_length=500)),
                (
                    "resolved",
                    models.BooleanField(
                        default=False,
                        help_text="Closes the open defect with this component, deficiency and location.",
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
                    "component",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty means the bridge as a whole.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="bridges.component",
                    ),
                ),
                (
                    "inspection",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="inspections.inspection",
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="Measurement",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("position", models.PositiveIntegerField(default=0, editable=False)),
                (
                    "location",
                    models.CharField(
                        blank=True, help_text="Where on the component.", max_length=200
                    ),
                ),
                ("note", models.TextField(blank=True, max_length=20000)),
                (
                    "method",
                    models.CharField(
                        choices=[
                            ("pin_moisture", "Pin moisture"),
                            ("sounding", "Sounding: share that rings hollow"),
                            ("probing", "Probing: penetration"),
                            ("drilling", "Drilling: sound depth"),
                            ("coring", "Coring: sound depth"),
                            ("micro_drill", "Micro-drill: sound depth"),
                            ("stress_wave", "Stress-wave time"),
                            ("rod_force", "Rod force"),
                            ("crack_width", "Crack width"),
                            ("cupping", "Cupping"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "value",
                    models.FloatField(
                        help_text="In the method's unit.",
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-1000000.0),
                            django.core.validators.MaxValueValidator(1000000.0),
                        ],
                    ),
                ),
                (
                    "face",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("top", "Top"),
                            ("bottom", "Bottom"),
                            ("left", "Left"),
                            ("right", "Right"),
                        ],
                        help_text="That a probe or drill entered.",
                        max_length=6,
                    ),
                ),
                (
                    "depth_mm",
                    models.FloatField(
                        blank=True,
                        help_text="Of a pin.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(5000),
                        ],
                    ),
                ),
                (
                    "temperature_c",
                    models.FloatField(
                        blank=True,
                        help_text="Of the wood.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-90),
                            django.core.validators.MaxValueValidator(90),
                        ],
                    ),
                ),
                (
                    "uncorrected",
                    models.BooleanField(
                        default=False,
                        help_text="The moisture meter did not correct for this temperature.",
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
                    "component",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty means the bridge as a whole.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="bridges.component",
                    ),
                ),
                (
                    "inspection",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="inspections.inspection",
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="Photo",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("caption", models.CharField(blank=True, max_length=500)),
                ("digest", models.CharField(editable=False, max_length=64)),
                (
                    "original",
                    models.FileField(
                        editable=False, upload_to=inspections.models.visit._stored_name
                    ),
                ),
                (
                    "image",
                    models.FileField(
                        editable=False, upload_to=inspections.models.visit._stored_name
                    ),
                ),
                (
                    "thumbnail",
                    models.FileField(
                        editable=False, upload_to=inspections.models.visit._stored_name
                    ),
                ),
                ("width", models.PositiveIntegerField(editable=False)),
                ("height", models.PositiveIntegerField(editable=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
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
                    "finding",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="photos",
                        to="inspections.finding",
                    ),
                ),
                (
                    "inspection",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="photos",
                        to="inspections.inspection",
                    ),
                ),
            ],
            options={
                "ordering": ["created_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="Repair",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("place", models.TextField()),
                ("repaired_on", models.DateField()),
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="repairs",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["repaired_on", "id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="inspection",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,first_digest,version}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="bf8365cf662e8569815740288815a6626357f8ed",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_d3899",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="inspections_inspection",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="inspection",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,first_digest,version}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="f7566965b2e6409a702f6e6c6a37a50949ce6d3e",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_4645f",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="inspections_inspection",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="inspection",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'inspection', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,first_digest,version}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="a738e9f753959370fcfcddc25f0a50e2be09295b",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_44b2e",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="inspections_inspection",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="inspection",
            trigger=pgtrigger.compiler.Trigger(
                name="approved_is_final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (OLD.\"status\" = 'approved')",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="fb8243bb74ee3ae60045124838d9a4b0ce2fbae7",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_approved_is_final_5a530",
                    table="inspections_inspection",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="finding",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'finding', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="94cf811d02cce9d5e0b058828292dd0fae5bcb66",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_cb2e2",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="inspections_finding",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="finding",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'finding', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="fcda7c5eafc3cff6c2c98d759d24ec43b4447f73",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_b76bc",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="inspections_finding",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="finding",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'finding', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="339f34a9c9bed9b484e4d502b1ba9e6b47ace56e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_fc594",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="inspections_finding",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="finding",
            trigger=pgtrigger.compiler.Trigger(
                name="approved_is_final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n            IF EXISTS (SELECT FROM inspections_inspection WHERE status = 'approved'\n                AND id = coalesce(OLD.inspection_id, NEW.inspection_id)) THEN\n                RAISE EXCEPTION 'An approved inspection cannot be changed';\n            END IF;\n            RETURN coalesce(NEW, OLD);\n        ",
                    hash="191275272572b73540c80d6784c93c2095b855f3",
                    operation="INSERT OR UPDATE OR DELETE",
                    pgid="pgtrigger_approved_is_final_77aff",
                    table="inspections_finding",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="measurement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'measurement', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="c1bcf6ae9cb5f9e06867d70f01a048562487d5c0",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_20556",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="inspections_measurement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="measurement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'measurement', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="55d6230cbc6495cc0e26f7398352536b8ab7e8f2",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_dfad2",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="inspections_measurement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="measurement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'measurement', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="fc29b1b9dbecf07956faca11ae432750c7bc9a0a",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_50278",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="inspections_measurement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="measurement",
            trigger=pgtrigger.compiler.Trigger(
                name="approved_is_final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n            IF EXISTS (SELECT FROM inspections_inspection WHERE status = 'approved'\n                AND id = coalesce(OLD.inspection_id, NEW.inspection_id)) THEN\n                RAISE EXCEPTION 'An approved inspection cannot be changed';\n            END IF;\n            RETURN coalesce(NEW, OLD);\n        ",
                    hash="c5df2b18de09490661b36b0382d48837e5fb609f",
                    operation="INSERT OR UPDATE OR DELETE",
                    pgid="pgtrigger_approved_is_final_7a90d",
                    table="inspections_measurement",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="photo",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'photo', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="70b63d54097251c84e821f4f93711cb204702477",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_2a423",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="inspections_photo",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="photo",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'photo', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="b65606fc38e80f3e87619a9581c6b09f3ed9a8ed",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_c0802",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="inspections_photo",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="photo",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'photo', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="1bea639d8803b274abc33ac98d7e32951a0619ec",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_76c65",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="inspections_photo",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="repair",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'repair', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="192ef8f643ad98e044d35ad24f9e7eb3b1dad6a8",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_ed363",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="inspections_repair",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="repair",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'repair', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="a0bb1da8028d8b422d55a9664f3f51f18bbe3391",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_5fc47",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="inspections_repair",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="repair",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'repair', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="2d40da3f444f4b988c06b2f17d7d44041f4d412b",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_024fe",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="inspections_repair",
                    when="AFTER",
                ),
            ),
        ),
    ]
