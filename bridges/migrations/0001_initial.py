import uuid

import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models

import bridges.models.bridge
import core.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Bridge",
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
                ("code", models.CharField(max_length=64, validators=[core.validators.one_line])),
                ("name", models.CharField(max_length=200)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("planned", "Planned"),
                            ("in_service", "In Service"),
                            ("restricted", "Restricted"),
                            ("closed", "Closed"),
                            ("retired", "Retired"),
                        ],
                        default="in_service",
                        help_text="A retired bridge keeps its records, but is no longer assessed.",
                        max_length=20,
                    ),
                ),
                ("owner", models.CharField(blank=True, max_length=200)),
                ("road", models.CharField(blank=True, max_length=200)),
                ("crosses", models.CharField(blank=True, max_length=200)),
                ("location", models.CharField(blank=True, max_length=200)),
                (
                    "latitude",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-90),
                            django.core.validators.MaxValueValidator(90),
                        ],
                    ),
                ),
                (
                    "longitude",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(-180),
                            django.core.validators.MaxValueValidator(180),
                        ],
                    ),
                ),
                (
                    "material",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("timber", "Timber"),
                            ("steel", "Steel"),
                            ("concrete", "Concrete"),
                            ("prestressed_concrete", "Prestressed Concrete"),
                            ("timber_concrete", "Timber Concrete"),
                            ("masonry", "Masonry"),
                            ("other_metal", "Other Metal"),
                            ("other", "Other"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "system",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("stress_laminated_deck", "Stress Laminated Deck"),
                            ("slab", "Slab"),
                            ("beam", "Beam"),
                            ("box_girder", "Box Girder"),
                            ("frame", "Frame"),
                            ("truss", "Truss"),
                            ("arch", "Arch"),
                            ("suspension", "Suspension"),
                            ("cable_stayed", "Cable Stayed"),
                            ("movable", "Movable"),
                            ("culvert", "Culvert"),
                            ("other", "Other"),
                        ],
                        max_length=30,
                        verbose_name="structural system",
                    ),
                ),
                (
                    "use",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("road", "Road"),
                            ("rail", "Rail"),
                            ("foot", "Foot"),
                            ("other", "Other"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "year_built",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1000),
                            django.core.validators.MaxValueValidator(2200),
                        ],
                    ),
                ),
                (
                    "design_life_years",
                    models.IntegerField(
                        blank=True,
                        help_text="Empty means the authority's.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(1000),
                        ],
                    ),
                ),
                (
                    "span_count",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                    ),
                ),
                (
                    "span_m",
                    models.FloatField(
                        blank=True,
                        help_text="The longest span.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                    ),
                ),
                (
                    "length_m",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(200000),
                        ],
                    ),
                ),
                (
                    "deck_width_m",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000),
                        ],
                    ),
                ),
                (
                    "deck_material",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("timber", "Timber"),
                            ("steel", "Steel"),
                            ("concrete", "Concrete"),
                            ("prestressed_concrete", "Prestressed Concrete"),
                            ("timber_concrete", "Timber Concrete"),
                            ("masonry", "Masonry"),
                            ("other_metal", "Other Metal"),
                            ("other", "Other"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "daily_traffic",
                    models.IntegerField(
                        blank=True,
                        help_text="Vehicles a day, both directions.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000),
                        ],
                    ),
                ),
                (
                    "heavy_traffic_percent",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(100),
                        ],
                    ),
                ),
                (
                    "traffic_year",
                    models.IntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1900),
                            django.core.validators.MaxValueValidator(2200),
                        ],
                    ),
                ),
                (
                    "detour_km",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                    ),
                ),
                (
                    "climate_zone",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("a", "a (66 days a year)"),
                            ("b", "b (60 days a year)"),
                            ("c", "c (55 days a year)"),
                            ("d", "d (49 days a year)"),
                            ("e", "e (43 days a year)"),
                            ("f", "f (37 days a year)"),
                            ("g", "g (32 days a year)"),
                            ("h", "h (26 days a year)"),
                            ("i", "i (20 days a year)"),
                            ("k", "k (15 days a year)"),
                            ("m", "m (9 days a year)"),
                        ],
                        help_text="From the DuraTB map of Europe.",
                        max_length=1,
                    ),
                ),
                (
                    "reference_dose_days",
                    models.FloatField(
                        blank=True,
                        help_text="D_E0. Takes precedence over the zone.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0.1),
                            django.core.validators.MaxValueValidator(366),
                        ],
                    ),
                ),
                (
                    "inspection_interval_months",
                    models.IntegerField(
                        blank=True,
                        help_text="The bridge's own, if it has one.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(600),
                        ],
                    ),
                ),
                (
                    "last_inspected_on",
                    models.DateField(
                        blank=True,
                        help_text="The last principal inspection in your earlier register.",
                        null=True,
                        validators=[core.validators.not_in_future],
                    ),
                ),
                ("rated_on", models.DateField(editable=False, null=True)),
                (
                    "condition",
                    models.CharField(
                        choices=[("good", "Good"), ("fair", "Fair"), ("poor", "Poor")],
                        editable=False,
                        max_length=4,
                        null=True,
                    ),
                ),
                (
                    "register_date",
                    models.DateField(
                        editable=False,
                        help_text="The age of the NBI file that the facts are from.",
                        null=True,
                    ),
                ),
                ("simulated", models.BooleanField(default=False, help_text="Its data is made up.")),
                ("notes", models.TextField(blank=True, max_length=20000)),
                (
                    "extra",
                    models.JSONField(
                        blank=True, default=dict, help_text="Your own fields, by name."
                    ),
                ),
                ("updated_at", models.DateTimeField(auto_now=True)),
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
                    "weather_station",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        help_text="With no zone or dose: the bridge whose weather sensors stand for this one.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Component",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("code", models.CharField(max_length=64, validators=[core.validators.one_line])),
                ("name", models.CharField(max_length=200)),
                (
                    "kind",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("superstructure", "Superstructure"),
                            ("deck", "Deck"),
                            ("beam", "Beam"),
                            ("cross_beam", "Cross Beam"),
                            ("truss_member", "Truss Member"),
                            ("arch", "Arch"),
                            ("hanger", "Hanger"),
                            ("bracing", "Bracing"),
                            ("connection", "Connection"),
                            ("prestressing", "Prestressing"),
                            ("bearing", "Bearing"),
                            ("substructure", "Substructure"),
                            ("abutment", "Abutment"),
                            ("pier", "Pier"),
                            ("railing", "Railing"),
                            ("cladding", "Cladding"),
                            ("surfacing", "Surfacing"),
                            ("joint", "Joint"),
                            ("drainage", "Drainage"),
                            ("other", "Other"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "material",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("timber", "Timber"),
                            ("steel", "Steel"),
                            ("concrete", "Concrete"),
                            ("prestressed_concrete", "Prestressed Concrete"),
                            ("timber_concrete", "Timber Concrete"),
                            ("masonry", "Masonry"),
                            ("other_metal", "Other Metal"),
                            ("other", "Other"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "quantity",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000000.0),
                        ],
                    ),
                ),
                (
                    "quantity_unit",
                    models.CharField(
                        blank=True,
                        choices=[("each", "each"), ("m", "m"), ("m2", "m²"), ("m3", "m³")],
                        max_length=4,
                    ),
                ),
                (
                    "width_mm",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000.0),
                        ],
                    ),
                ),
                (
                    "depth_mm",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1000000.0),
                        ],
                    ),
                ),
                (
                    "replacement_value",
                    models.FloatField(
                        blank=True,
                        help_text="In your currency. Weights the health index.",
                        null=True,
                        validators=[
                            core.validators.finite,
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(10000000000000.0),
                        ],
                    ),
                ),
                (
                    "installed_on",
                    models.DateField(
                        blank=True,
                        help_text="Empty means the first day of the year in which the bridge was built.",
                        null=True,
                        validators=[core.validators.plausible_date],
                    ),
                ),
                ("durability", models.JSONField(blank=True, null=True)),
                ("fatigue", models.JSONField(blank=True, null=True)),
                (
                    "capacity",
                    models.JSONField(
                        blank=True,
                        help_text="The inputs of each capacity check, under its name.",
                        null=True,
                    ),
                ),
                (
                    "assumed",
                    models.BooleanField(
                        default=False,
                        help_text="The inputs are a template's, and no engineer has confirmed them.",
                    ),
                ),
                ("updated_at", models.DateTimeField(auto_now=True)),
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
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="components",
                        to="bridges.bridge",
                    ),
                ),
                (
                    "parent",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="parts",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "ordering": ["code", "id"],
            },
        ),
        migrations.CreateModel(
            name="ConditionRating",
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
                ("rated_on", models.DateField(validators=[core.validators.not_in_future])),
                (
                    "source",
                    models.CharField(
                        choices=[("inspection", "Inspection"), ("register", "Register")],
                        default="register",
                        max_length=10,
                    ),
                ),
                ("register_date", models.DateField(editable=False, null=True)),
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
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="history",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["-rated_on", "source", "id"],
            },
        ),
        migrations.CreateModel(
            name="Document",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("title", models.CharField(blank=True, max_length=200)),
                ("file", models.FileField(upload_to=bridges.models.bridge._stored_name)),
                ("file_name", models.CharField(editable=False, max_length=255)),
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
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="documents",
                        to="bridges.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Replacement",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("replaced_on", models.DateField(validators=[core.validators.not_in_future])),
                ("previous_installed_on", models.DateField(editable=False, null=True)),
                (
                    "cost",
                    models.FloatField(
                        blank=True,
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replacements",
                        to="bridges.component",
                    ),
                ),
            ],
            options={
                "ordering": ["-replaced_on", "id"],
            },
        ),
        migrations.AddIndex(
            model_name="bridge",
            index=models.Index(
                condition=models.Q(("weather_station__isnull", False)),
                fields=["weather_station"],
                name="bridge_weather_station",
            ),
        ),
        migrations.AddConstraint(
            model_name="bridge",
            constraint=models.UniqueConstraint(fields=("authority", "code"), name="bridge_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bridge",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'bridge', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="f70738d8e62798f530ffa66b19dfbb52ce519faa",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_633e7",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="bridges_bridge",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bridge",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'bridge', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="ae29f9a9053a5c2cbf03474bce3612a5157503d5",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_99467",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="bridges_bridge",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bridge",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'bridge', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="22bf4e265a7703c85171be65ab92454ab19793df",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_2af2d",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="bridges_bridge",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="component",
            constraint=models.UniqueConstraint(fields=("bridge", "code"), name="component_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="component",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'component', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="895a68e615448cb63229568c37420fbfd0b1e802",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_a56cb",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="bridges_component",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="component",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'component', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="121cd0a22ee5a7535899027990fd2fc6bfdd1d7e",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_9da94",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="bridges_component",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="component",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'component', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="f093325bdfad932d229b10f78bfe7eca9f61415b",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_2238b",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="bridges_component",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="conditionrating",
            constraint=models.UniqueConstraint(
                fields=("bridge", "rated_on", "source"), name="rating_date"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="conditionrating",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'rating', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="5c7db7ecb15cc6c5cf7072cc911971b88eb3fd01",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_666c8",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="bridges_conditionrating",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="conditionrating",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'rating', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="16932bdd355507d913365e8ae079f13b53d38ae2",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_1a85b",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="bridges_conditionrating",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="conditionrating",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'rating', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="066ad2977f4525d254dbc990003eb2bfeb06e617",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_5a5ea",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="bridges_conditionrating",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="document",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'document', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="7e70ae39c511cf2c8344bf42e9edb4b66548659e",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_ebae3",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="bridges_document",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="document",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'document', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="c74e5d6c516dcd941f44fc74e7f3e2c47aec8697",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_05265",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="bridges_document",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="document",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'document', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="909cf66dc48023c65d87e12302c436d98224a88c",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_e7218",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="bridges_document",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="replacement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_created",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'replacement', n.id, 'created',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM new_rows n;\n    RETURN NULL;\n",
                    hash="58ac906ee6aa015794e44cc3ec2fd436c2f0d985",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_audit_created_2be11",
                    referencing="REFERENCING NEW TABLE AS new_rows ",
                    table="bridges_replacement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="replacement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'replacement', n.id, 'deleted',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), jsonb_strip_nulls(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[])\n    FROM old_rows n;\n    RETURN NULL;\n",
                    hash="25c7d09a886aff153e4694340d64d5002a2b5a30",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_audit_deleted_e5222",
                    referencing="REFERENCING OLD TABLE AS old_rows ",
                    table="bridges_replacement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="replacement",
            trigger=pgtrigger.compiler.Trigger(
                name="audit_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    INSERT INTO core_auditentry (authority_id, subject, object_id, action, actor, changes)\n    SELECT n.authority_id, 'replacement', n.id, 'changed',\n        coalesce(nullif(current_setting('kingpost.actor', true), ''), 'system'), d\n    FROM new_rows n JOIN old_rows o USING (id), LATERAL (\n        SELECT jsonb_object_agg(key, jsonb_build_object('old', was.value, 'new', now.value)) AS d\n        FROM jsonb_each(to_jsonb(n) - '{id,authority_id,created_at,updated_at,id}'::text[]) now JOIN jsonb_each(to_jsonb(o)) was USING (key)\n        WHERE now.value <> was.value\n    ) changed WHERE d IS NOT NULL;\n    RETURN NULL;\n",
                    hash="075dc546cdf57563c1257592332d96d4c6d42874",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_audit_changed_3a15c",
                    referencing="REFERENCING OLD TABLE AS old_rows  NEW TABLE AS new_rows ",
                    table="bridges_replacement",
                    when="AFTER",
                ),
            ),
        ),
    ]
